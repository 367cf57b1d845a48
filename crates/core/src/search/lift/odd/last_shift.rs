//! The shift m, whose terms join only tied signs. S(m) is thus a function of the support, and
//! more than half of the supports fail on it before any elimination.

use super::coordinates::{DIMENSION, Points, planes};
use crate::gf2::parity;
use crate::vector::Vector;

/// A possible term of S(m) / 4, as the codes of its presence and its sign.
#[derive(Clone, Copy)]
pub(super) struct Term {
    pub(super) is_present: u16,
    pub(super) is_negative: u16,
}

/// For each byte, the indices of its set bits.
const SET_BITS: [[u16; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut index = 0;
    while index < 256 * 8 {
        let (byte, bit) = (index / 8, index % 8);
        if byte >> bit & 1 == 1 {
            table[byte][(byte & ((1usize << bit) - 1)).count_ones() as usize] = bit as u16;
        }
        index += 1;
    }
    table
};

const MOST_POINTS: usize = 2 << DIMENSION;

/// Room for every point of two spaces, and for the writes and reads that overshoot the last.
pub(super) type Queue = [u16; MOST_POINTS + 1024];

pub(super) struct LastShift<V> {
    /// Lane `i` holds the point `i`.
    first_points: Points<V>,
    at_first_points: Vec<[V; 2]>,
    /// One bit for each point.
    passed: Vec<u64>,
}

impl<V: Vector> LastShift<V> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        let mut points = [0; 512];
        for lane in 0..V::LANES {
            points[Points::<V>::place(lane)] = lane as u16;
        }
        let mut first_points = Points::new();
        first_points.load(&planes(&points), V::fill(true));
        Self { first_points, at_first_points: Vec::new(), passed: Vec::new() }
    }

    /// Finds the points at which the terms sum to a multiple of 8.
    #[inline(always)]
    pub(super) fn test(&mut self, terms: &[Term], dimension: usize) {
        self.at_first_points.clear();
        for term in terms {
            let values = [self.first_points.evaluate(term.is_present), self.first_points.evaluate(term.is_negative)];
            self.at_first_points.push(values);
        }
        let points = 1usize << dimension;
        self.passed.clear();
        for first in (0..points).step_by(V::LANES) {
            let [mut ones, mut twos, mut fours] = [V::splat(0); 3];
            for (term, [is_present, is_negative]) in terms.iter().zip(&self.at_first_points) {
                let is_present = *is_present ^ V::fill(parity(u64::from(term.is_present) & first as u64));
                let is_negative = *is_negative ^ V::fill(parity(u64::from(term.is_negative) & first as u64));
                let carry = is_present & (ones ^ is_negative);
                fours = fours ^ (carry & (twos ^ is_negative));
                (ones, twos) = (ones ^ is_present, twos ^ carry);
            }
            let mut passed = (!(ones | twos | fours)).to_words();
            if points < 64 {
                passed[0] &= (1 << points) - 1;
            }
            self.passed.extend_from_slice(&passed[..points.div_ceil(64).min(V::WORDS)]);
        }
    }

    /// Adds those points, marked with `tag`, to the `count` in the queue. Returns the new count.
    #[inline(always)]
    pub(super) fn append_passed(&self, tag: u16, queue: &mut Queue, mut count: usize) -> usize {
        let mut base = [tag; 8];
        for word in &self.passed {
            for byte in word.to_le_bytes() {
                let indices = SET_BITS[usize::from(byte)];
                let slots = &mut queue[count % MOST_POINTS..][..8];
                for slot in 0..8 {
                    slots[slot] = base[slot] + indices[slot];
                    base[slot] += 8;
                }
                count += byte.count_ones() as usize;
            }
        }
        count
    }
}
