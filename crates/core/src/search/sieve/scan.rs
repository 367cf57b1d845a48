//! The scan of a space on which one binary digit of each S(t) is quadratic.
//!
//! The coefficients of those digits are read off from the points that have at most two flips.
//! `quadratic` finds the points where they vanish, and each of those is checked exactly.

use super::Sieve;
use super::flat::{Flat, digit, flipped};
use super::quadratic::{Block, Polynomials, TESTS, Tests};
use crate::WordPair;
use crate::gf2::ones;
use crate::search::Sink;
use crate::search::cells::scramble;
use crate::search::tally::Tally;
use crate::vector::{Kernel, Vector};

/// A space with fewer flips is checked point by point, whatever the width of the register.
const LEAST_FLIPS: usize = 8;

/// Finds the hits in a space on which the digit `place` of each sum is quadratic.
pub(super) struct Scan<'a, 'sink> {
    pub(super) sieve: &'a Sieve,
    pub(super) flat: &'a Flat,
    pub(super) place: i32,
    pub(super) tally: &'a mut Tally<'sink>,
    pub(super) report: &'a dyn Fn(WordPair, &mut dyn Sink),
}

impl Scan<'_, '_> {
    #[inline(always)]
    fn polynomials(&self) -> Polynomials {
        let Flat { origin, flips } = self.flat;
        let mut all = Polynomials { constant: 0, linear: [0; 64], products: [[0; 64]; 64] };
        for (index, shift) in self.sieve.shifts().enumerate() {
            // Some equations are empty or repeat others, so those past the first go into many tests.
            let tests = if index < TESTS { 1 << index } else { scramble(index as u128) as Tests };
            let at_origin = digit(*origin, shift, self.place);
            all.constant ^= tests * Tests::from(at_origin);
            let mut changes = [false; 64];
            for (i, &flip) in flips.iter().enumerate() {
                let once = flipped(*origin, flip);
                let at_once = digit(once, shift, self.place);
                changes[i] = at_once ^ at_origin;
                all.linear[i] ^= tests * Tests::from(changes[i]);
                for (j, &other) in flips[..i].iter().enumerate() {
                    let at_twice = digit(flipped(once, other), shift, self.place);
                    all.products[i][j] ^= tests * Tests::from(at_twice ^ at_once ^ changes[j]);
                }
            }
        }
        all
    }

    #[inline(always)]
    fn check(&mut self, pair: WordPair) -> Option<()> {
        self.tally.witness(pair);
        if self.sieve.admits(pair) {
            (self.report)(pair, self.tally.sink);
        }
        self.tally.spend(1)
    }
}

impl Kernel for Scan<'_, '_> {
    type Output = Option<()>;

    #[inline(always)]
    fn run<V: Vector>(mut self) -> Option<()> {
        let flat = self.flat;
        if flat.flips.len() < LEAST_FLIPS {
            for choice in 0..1 << flat.flips.len() {
                self.check(flat.moved(flat.origin, choice))?;
            }
            return Some(());
        }
        let polynomials = self.polynomials();
        let mut block = Block::<V>::new(&polynomials, flat.flips.len());
        for step in 0..1u64 << flat.flips.len().saturating_sub(Block::<V>::FLIPS) {
            self.tally.spend(8)?;
            let failed = block.advance(step);
            let mut all_failed = failed[0];
            for register in failed {
                all_failed = all_failed & register;
            }
            if !(!all_failed).any() {
                continue;
            }
            let mut passed = [0; 64];
            for (register, words) in failed.into_iter().zip(passed.chunks_exact_mut(V::WORDS)) {
                (!register).store(words);
            }
            let walked = flat.moved(flat.origin, (step ^ step >> 1) << Block::<V>::FLIPS);
            // A small space does not fill the block.
            let words = 1 << (flat.flips.len().min(Block::<V>::FLIPS) - 6);
            for (word, &lanes) in passed[..words].iter().enumerate() {
                for lane in ones(lanes) {
                    self.check(flat.moved(walked, (64 * word + lane) as u64))?;
                }
            }
        }
        Some(())
    }
}
