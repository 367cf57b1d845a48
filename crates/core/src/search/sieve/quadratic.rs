//! The zeros of quadratic equations over GF(2), by trying every point, a register full at a time.
//!
//! The equations say that one binary digit of each S(t) is 0. Their coefficients are read off from
//! the points that have at most two flips. The first flips of the space number the lanes, and a
//! Gray code walks the others. The change that a flip makes to a quadratic function is affine: a
//! part that depends on the lane alone, which is tabulated, and a constant. Between two uses of a
//! flip just one later flip is made, so one xor keeps that constant up to date.

use super::Sieve;
use super::flat::{Flat, digit, flipped};
use crate::WordPair;
use crate::gf2::ones;
use crate::search::Sink;
use crate::search::cells::scramble;
use crate::search::tally::Tally;
use crate::vector::{Kernel, Vector};

/// This many sums of the equations are tested. The few points that pass are checked exactly.
const TESTS: usize = 16;

/// One bit for each test.
type Tests = u16;

/// A space with fewer flips is checked point by point, whatever the width of the register.
const LEAST_FLIPS: usize = 10;

/// Each bit of a nibble spread over a word.
const SPREAD: [[u64; 4]; 16] = {
    let mut table = [[0; 4]; 16];
    let mut index = 0;
    while index < 64 {
        table[index / 4][index % 4] = ((index as u64 / 4) >> (index % 4) & 1).wrapping_neg();
        index += 1;
    }
    table
};

#[inline(always)]
fn spread<V: Vector>(bits: Tests, test: usize) -> V {
    V::splat(SPREAD[usize::from(bits >> (test / 4 * 4) & 15)][test % 4])
}

/// The lanes whose number has the given bit.
#[inline(always)]
fn lanes_with<V: Vector>(bit: usize) -> V {
    let word = |index: usize| match bit.checked_sub(6) {
        None => !(u64::MAX / ((1 << (1 << bit)) + 1)),
        Some(high) => (index as u64 >> high & 1).wrapping_neg(),
    };
    V::load(&std::array::from_fn::<u64, 8, _>(word))
}

/// For each test, the linear function of the lane's number that has these coefficients.
#[inline(always)]
fn linear<V: Vector>(coefficients: &[Tests]) -> [V; TESTS] {
    let mut values = [V::splat(0); TESTS];
    for (bit, &coefficient) in coefficients.iter().enumerate() {
        let lanes = lanes_with(bit);
        for (test, value) in values.iter_mut().enumerate() {
            *value = value.xor_and(lanes, spread(coefficient, test));
        }
    }
    values
}

/// Finds the hits in a space on which the digit `place` of each sum is quadratic.
pub(super) struct Scan<'a, 'sink> {
    pub(super) sieve: &'a Sieve,
    pub(super) flat: &'a Flat,
    pub(super) place: i32,
    pub(super) tally: &'a mut Tally<'sink>,
    pub(super) report: &'a dyn Fn(WordPair, &mut dyn Sink),
}

/// The tests as polynomials in the flips.
struct Polynomials {
    constant: Tests,
    linear: [Tests; 64],
    /// Row i holds the coefficients of the products of flip i with earlier flips.
    products: [[Tests; 64]; 64],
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
        let lane_bits = 6 + V::WORDS.ilog2() as usize;
        let Polynomials { mut constant, linear: mut changes, products } = self.polynomials();
        let mut values = linear::<V>(&changes[..lane_bits]);
        for (bit, row) in products[..lane_bits].iter().enumerate() {
            for (value, partners) in values.iter_mut().zip(linear(&row[..bit])) {
                *value = value.xor_and(lanes_with(bit), partners);
            }
        }
        let mut lane_changes = Vec::new();
        for flip in lane_bits..flat.flips.len() {
            lane_changes.push(linear::<V>(&products[flip][..lane_bits]));
            // The Gray code first makes a flip when the one before it alone is in force.
            changes[flip] ^= if flip > lane_bits { products[flip][flip - 1] } else { 0 };
        }

        let steps = 1u64 << lane_changes.len();
        for step in 0..steps {
            if step != 0 {
                let flip = step.trailing_zeros() as usize;
                let later = (step & (step - 1)).trailing_zeros() as usize;
                changes[lane_bits + flip] ^= products.get(lane_bits + later).map_or(0, |row| row[lane_bits + flip]);
                constant ^= changes[lane_bits + flip];
                for (value, &change) in values.iter_mut().zip(&lane_changes[flip]) {
                    *value = *value ^ change;
                }
            }
            let mut failed = V::splat(0);
            for (test, &value) in values.iter().enumerate() {
                failed = failed | (value ^ spread(constant, test));
            }
            if (!failed).any() || step % 4096 == 0 {
                self.tally.spend(if step % 4096 == 0 { 4096 } else { 1 })?;
                let walked = flat.moved(flat.origin, (step ^ step >> 1) << lane_bits);
                let mut passed = [0; 8];
                (!failed).store(&mut passed);
                for (word, &lanes) in passed[..V::WORDS].iter().enumerate() {
                    for lane in ones(lanes) {
                        self.check(flat.moved(walked, (64 * word + lane) as u64))?;
                    }
                }
            }
        }
        Some(())
    }
}
