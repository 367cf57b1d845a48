//! Affine spaces of pairs, and the linear equations that one binary digit of the sums puts on them.

use std::ops::Range;

use crate::WordPair;
use crate::gf2::{Affine, ones};
use crate::vector::{Kernel, Vector};

/// The pairs that come from `origin` by negating the entries marked in any of at most 64 `flips`.
#[derive(Clone, Debug)]
pub(in crate::search) struct Flat {
    pub(in crate::search) origin: WordPair,
    pub(in crate::search) flips: Vec<WordPair>,
}

#[inline(always)]
pub(super) fn flipped(pair: WordPair, flip: WordPair) -> WordPair {
    WordPair { a: pair.a ^ flip.a, b: pair.b ^ flip.b, ..pair }
}

/// The binary digit of S(`shift`) that has the value `place`.
#[inline(always)]
pub(super) fn digit(pair: WordPair, shift: usize, place: i32) -> bool {
    pair.sum(shift) & place != 0
}

impl Flat {
    /// `pair` after the flips that the bits of `choice` select.
    #[inline(always)]
    pub(in crate::search) fn moved(&self, mut pair: WordPair, choice: u64) -> WordPair {
        for index in ones(choice) {
            pair = flipped(pair, self.flips[index]);
        }
        pair
    }

    /// One of the 2^`count` equal parts of the space. It may have had more than 64 flips.
    pub(in crate::search) fn part(mut self, count: usize, index: u128) -> Self {
        for (bit, flip) in self.flips.drain(..count).enumerate() {
            if index >> bit & 1 == 1 {
                self.origin = flipped(self.origin, flip);
            }
        }
        self
    }
}

/// Finds the pairs at which a digit, affine on the space, is 0 at all the shifts.
pub(super) struct Narrowing<'a> {
    pub(super) flat: &'a Flat,
    pub(super) shifts: Range<usize>,
    pub(super) place: i32,
}

impl Kernel for Narrowing<'_> {
    type Output = Option<Flat>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Option<Flat> {
        let Self { flat, shifts, place } = self;
        assert!(flat.flips.len() <= 64, "a space has too many flips to be solved");
        let mut choices = Affine::whole(crate::word_pair::low_bits(flat.flips.len()) as u64);
        for shift in shifts {
            let at_origin = digit(flat.origin, shift, place);
            let mut row = 0;
            for (index, &flip) in flat.flips.iter().enumerate() {
                row |= u64::from(digit(flipped(flat.origin, flip), shift, place) != at_origin) << index;
            }
            if !choices.impose(row, at_origin) {
                return None;
            }
        }
        let nothing = WordPair::new(0, 0, flat.origin.length);
        let flips = choices.basis().iter().map(|&choice| flat.moved(nothing, choice)).collect();
        Some(Flat { origin: flat.moved(flat.origin, choices.origin()), flips })
    }
}
