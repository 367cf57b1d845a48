//! Cross pairs.
//!
//! Put P = (a + b)/2 and Q = (a - b)/2. Each position lies in just one of them, and S is twice the
//! sum of their autocorrelations. The conditions at the long shifts say that, after a negation, the
//! first Z positions lie in P and the last Z in Q. A *shape* says which of the positions between
//! lie in Q: as a word it is a xor b. What is left is S(t) = 0 for 1 <= t <= Z.
//!
//! For one shape, S(t) is a constant minus 4 times the number of negative products within P and
//! within Q, so the sieve applies. If a mirror maps those products to each other, then fixing the
//! mirror bits makes it 8 times a count, and the sieve starts one binary digit higher.

mod any_zone;
mod mirrored;
mod shapes;

use super::Sink;
use super::sieve::{Flat, Sieve};
use super::tally::Tally;
use crate::word_pair::{low_bits, reverse};
use crate::{Backend, Problem, WordPair};
pub(super) use any_zone::CrossSieve;
pub(crate) use mirrored::mirrored_method;
pub(super) use shapes::Shapes;
pub(crate) use shapes::split_method;

/// The search of one shape. Positions are bits of a word, so the last position is bit 0.
///
/// Negating P or Q makes the first and last entries of a +1. Alternation keeps every |S(t)|, so if
/// the second position lies in P it is made +1 too, and each hit is reported with its alternation.
struct ShapeSearch {
    sieve: Sieve,
    length: usize,
    zone: usize,
}

impl ShapeSearch {
    fn new(problem: Problem, backend: Backend) -> Self {
        Self { sieve: Sieve::new(problem, backend), length: problem.length(), zone: problem.zone().unwrap_or(1) }
    }

    /// The shape of the reversed pair.
    fn reversed(&self, shape: u128) -> u128 {
        reverse(shape, self.length) ^ low_bits(self.length)
    }

    /// The flips of these sets of positions, but for those that would change a fixed entry.
    fn flips(&self, positions: impl Iterator<Item = u128>) -> Vec<WordPair> {
        let fixed = 1 | 1 << (self.length - 1) | u128::from(self.zone > 1) << (self.length - 2);
        positions.filter(|set| set & fixed == 0).map(|set| WordPair::new(set, set, self.length)).collect()
    }

    /// Reports a hit and its alternation. Of a shape and its reverse only one is searched, so a class
    /// can come twice only from a shape that is its own reverse.
    fn report(&self, pair: WordPair, sink: &mut dyn Sink) {
        let (length, shape) = (self.length, pair.a ^ pair.b);
        let normal = |a: u128| {
            let negated_p = if a >> (length - 1) == 1 { shape ^ low_bits(length) } else { 0 };
            a ^ negated_p ^ if a & 1 == 1 { shape } else { 0 }
        };
        let is_own_reverse = self.reversed(shape) == shape;
        for a in [pair.a, normal(pair.alternated().a)].into_iter().take(self.zone.min(2)) {
            if !is_own_reverse || a <= normal(reverse(a, length)) {
                sink.short_hit(WordPair::new(a, a ^ shape, length));
            }
        }
    }

    /// Searches a shape whose products are permuted by a mirror, given as (position, image) with each
    /// fixed entry as a position. The mirror bits are shared out among 2^`part_bits` parts.
    fn search_mirrored(
        &self,
        shape: u128,
        mirror: &[(usize, usize)],
        (part_bits, part): (usize, u128),
        tally: &mut Tally,
    ) -> Option<()> {
        let images = mirror.iter().filter(|(position, image)| position != image).map(|(_, image)| 1 << image);
        let all_mirror_bits = Flat { origin: WordPair::new(0, shape, self.length), flips: self.flips(images) };
        let Some(mirror_bits) = self.sieve.narrow(&all_mirror_bits, 4) else { return Some(()) };
        let part_bits = part_bits.min(mirror_bits.flips.len());
        if part >> part_bits != 0 {
            return Some(());
        }
        let mirror_bits = mirror_bits.part(part_bits, part);
        let flips = self.flips(mirror.iter().map(|(position, image)| 1 << position | 1 << image));
        let mut signs = Flat { origin: mirror_bits.origin, flips };
        for choice in 0..=low_bits(mirror_bits.flips.len()) as u64 {
            signs.origin = mirror_bits.moved(mirror_bits.origin, choice);
            self.sieve.search(&signs, 8, tally, &|pair, sink| self.report(pair, sink))?;
        }
        Some(())
    }

    /// Searches a shape that is its own reverse: the mirror exchanges P and Q.
    fn search_own_reverse(&self, shape: u128, part: (usize, u128), tally: &mut Tally) -> Option<()> {
        let mirror: Vec<_> = (0..self.length / 2).map(|k| (self.length - 1 - k, k)).collect();
        self.search_mirrored(shape, &mirror, part, tally)
    }
}
