//! Passes the supports of one class vector through ever finer sieves.
//!
//! Two level-1 spaces wait in one queue, so that they can fill a vector between them.

use super::coordinates::{self, CONSTANT, Codes, Frame, Points, SECOND_SPACE};
use super::last_shift::{LastShift, Queue, Term};
use super::rows::{BLOCK, Rows};
use crate::gf2::{Matrix, ones, parity};
use crate::search::lift::plain::{END_E, END_F, Ties};
use crate::search::lift::{Lift, Support};
use crate::vector::Vector;

/// Rows beyond the number of unknowns. Each halves the survivors, so the coarse sieve leaves less
/// than a vector's worth for the fine one, and that leaves little but solutions.
const COARSE_SPARE_ROWS: usize = 6;
const FINE_SPARE_ROWS: usize = 14;

struct Space {
    symmetric: bool,
    frame: Frame,
    side_codes: Vec<u16>,
    tie_codes: Vec<u16>,
}

pub(super) struct Sieves<V> {
    m: usize,
    c: u64,
    spaces: [Space; 2],
    waiting_spaces: usize,
    queue: Box<Queue>,
    waiting_points: usize,
    last_terms: Vec<Term>,
    last_shift: LastShift<V>,
    points: [Points<V>; 2],
    rows: Rows<V>,
    matrix: Matrix<V>,
}

impl<V: Vector> Sieves<V> {
    #[inline(always)]
    pub(super) fn new(lift: &Lift) -> Self {
        let m = lift.quads + 1;
        let space =
            || Space { symmetric: false, frame: [0; 16], side_codes: vec![0; m - 1], tie_codes: vec![0; m / 2] };
        Self {
            m,
            c: 0,
            spaces: [space(), space()],
            waiting_spaces: 0,
            queue: Box::new([0; _]),
            waiting_points: 0,
            last_terms: Vec::new(),
            last_shift: LastShift::new(),
            points: [Points::new(), Points::new()],
            rows: Rows::new(m),
            matrix: Matrix::new((m - 1).next_multiple_of(BLOCK), m / 2),
        }
    }

    /// No space may be waiting.
    #[inline(always)]
    pub(super) fn set_classes(&mut self, c: u64) {
        self.c = c;
        self.rows.set_classes(c);
    }

    #[inline(always)]
    pub(super) fn is_full(&self) -> bool {
        self.waiting_spaces == self.spaces.len()
    }

    /// Queues the points of a space that pass at the last shift.
    #[inline(always)]
    pub(super) fn add_space(&mut self, ties: &Ties, symmetric: bool, origin: u64, basis: &[u64]) {
        let space = &mut self.spaces[self.waiting_spaces];
        (space.symmetric, space.frame) = (symmetric, coordinates::frame(origin, basis));
        let codes = Codes::new(space.frame);
        for (quad, code) in space.side_codes.iter_mut().enumerate() {
            *code = codes.of_bit(quad);
        }
        self.last_terms.clear();
        for (inner, code) in space.tie_codes.iter_mut().enumerate() {
            let tie = ties.at(symmetric, inner + 1);
            *code = u16::from(tie.constant) * CONSTANT;
            for (bit, vector) in space.frame.iter().enumerate() {
                *code ^= u16::from(parity(tie.mask & vector)) << bit;
            }
            let outer = self.m - 2 - inner;
            if (self.c >> inner ^ self.c >> outer) & 1 == 0 {
                let is_present = space.side_codes[inner] ^ space.side_codes[outer];
                self.last_terms.push(Term { is_present, is_negative: *code });
            }
        }
        if symmetric {
            let [e, f] = [END_E, END_F].map(|end| codes.of_bit(end.trailing_zeros() as usize));
            self.last_terms.push(Term { is_present: e ^ f ^ CONSTANT, is_negative: e });
        }
        let tag = self.waiting_spaces as u16 * SECOND_SPACE;
        self.waiting_spaces += 1;
        self.waiting_points = V::apart(
            #[inline(always)]
            || {
                self.last_shift.test(&self.last_terms, basis.len());
                self.last_shift.append_passed(tag, &mut self.queue, self.waiting_points)
            },
        );
    }

    /// Empties the queue. Returns all its supports that can hold a pair, and a few others.
    #[inline(always)]
    pub(super) fn survivors(&mut self, lift: &Lift) -> impl Iterator<Item = Support> {
        let m = self.m;
        // If m is even, alternation keeps the support and changes the first sign, so that may be 0.
        let skipped = usize::from(m.is_multiple_of(2));
        let mut end = self.waiting_points;
        (self.waiting_spaces, self.waiting_points) = (0, 0);
        for spare_rows in [COARSE_SPARE_ROWS, FINE_SPARE_ROWS] {
            let rows = (m / 2 - skipped + spare_rows).min(m - 1);
            let (mut kept, mut next) = (0, 0);
            // What fits in one vector with the coarse survivors goes straight to the fine sieve.
            while next < end && (spare_rows == FINE_SPARE_ROWS || kept + end - next > V::LANES) {
                let mut batch = [0; 512];
                batch[..V::LANES].copy_from_slice(&self.queue[next..][..V::LANES]);
                let count = (end - next).min(V::LANES);
                self.write_rows(&batch, rows);
                let passed = self.matrix.sieve(rows, skipped).to_words();
                for (word, &bits) in passed[..V::WORDS].iter().enumerate() {
                    for bit in ones(bits) {
                        let place = Points::<V>::place(64 * word + bit);
                        // A lane past the count holds no point, and the next survivor overwrites it.
                        self.queue[kept] = batch[place];
                        kept += usize::from(place < count);
                    }
                }
                next += count;
            }
            self.queue.copy_within(next..end, kept);
            end = kept + end - next;
        }
        self.queue[..end].iter().map(|&point| {
            let space = &self.spaces[usize::from(point & SECOND_SPACE != 0)];
            let sides = ones((point | CONSTANT).into()).fold(0, |sides, bit| sides ^ space.frame[bit]);
            lift.odd_support(self.c, space.symmetric, sides)
        })
    }

    #[inline(always)]
    fn write_rows(&mut self, batch: &[u16], rows: usize) {
        let [first, second] = &self.spaces;
        let [of_first, of_second] = &mut self.points;
        let planes = coordinates::planes::<V>(batch);
        let in_second = planes[SECOND_SPACE.ilog2() as usize];
        if in_second.any() && (!in_second).any() {
            of_first.load(&planes, !in_second);
            of_second.load(&planes, in_second);
            self.rows.set_points(
                #[inline(always)]
                |quad| of_first.evaluate(first.side_codes[quad]) ^ of_second.evaluate(second.side_codes[quad]),
                #[inline(always)]
                |column| of_first.evaluate(first.tie_codes[column]) ^ of_second.evaluate(second.tie_codes[column]),
            );
        } else {
            let space = if in_second.any() { second } else { first };
            of_first.load(&planes, V::fill(true));
            self.rows.set_points(
                #[inline(always)]
                |quad| of_first.evaluate(space.side_codes[quad]),
                #[inline(always)]
                |column| of_first.evaluate(space.tie_codes[column]),
            );
        }
        V::apart(
            #[inline(always)]
            || self.rows.write(rows, &mut self.matrix),
        );
    }
}
