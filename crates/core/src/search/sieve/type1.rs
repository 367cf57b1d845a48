//! The sieve for Type-I pairs with any zone.
//!
//! The mirror bits of a sequence are c[k] = x[k] + x[N-1-k]. Modulo 4, S(t) = 0 for t < Z says that
//! the mirror bits of a and b differ at each k < Z - 1, except that they agree at k = 0 if N is odd.
//! A cell fixes all the mirror bits. Each product in S(t) is then equal or opposite to its mirror
//! image, so S(t) is a constant minus 4 times a count, and the sieve finds the signs of the
//! mirrored entries.

use super::{Flat, Sieve};
use crate::search::cells::{Cell, CellSearch};
use crate::search::tally::Tally;
use crate::word_pair::low_bits;
use crate::{Backend, Family, Problem, WordPair};

pub(in crate::search) struct Type1Sieve {
    sieve: Sieve,
    length: usize,
    /// The number of k at which the zone ties the mirror bits of b to those of a.
    tied: usize,
    /// The k, among those, at which they differ.
    differing: u128,
}

impl Type1Sieve {
    pub(in crate::search) fn new(problem: Problem, backend: Backend) -> Option<Self> {
        let (sieve, length) = (Sieve::new(problem, backend), problem.length());
        let tied = sieve.equations.min(length / 2);
        let differing = low_bits(tied) & !(length as u128 % 2);
        (problem.family() == Family::Type1).then_some(Self { sieve, length, tied, differing })
    }

    /// The expected time of the whole search, in exact checks.
    pub(in crate::search) fn cost(&self) -> f64 {
        let power = |exponent: usize| 2f64.powi(exponent as i32);
        let points = power(self.usual_flips() - self.given_flips()) / power(self.sieve.equations);
        power(self.cell_bits()) * (1000.0 + points / power(self.sieve.equations.min(9)))
    }

    /// A sequence whose mirror bits are all alike has one flip more.
    fn usual_flips(&self) -> usize {
        (2 * self.length.div_ceil(2)).saturating_sub(4)
    }

    fn given_flips(&self) -> usize {
        self.sieve.given_flips(self.usual_flips())
    }

    /// The swap exchanges the mirror bits of a and b, so a may be given the 0 where they first differ.
    fn mirror_bits(&self, cell: &mut Cell) -> [u128; 2] {
        let half = self.length / 2;
        let of_a = match self.differing.trailing_zeros() as usize {
            first if first < half => cell.take(first) | cell.take(half - first - 1) << (first + 1),
            _ => cell.take(half),
        };
        [of_a, (of_a ^ self.differing) & low_bits(self.tied) | cell.take(half - self.tied) << self.tied]
    }

    /// Negation flips every k, and reversal those with c[k] = 1. So the first k of each kind stays.
    fn sign_flips(&self, mirror_bits: u128) -> impl Iterator<Item = u128> {
        let staying = [mirror_bits.trailing_zeros(), mirror_bits.trailing_ones()];
        let length = self.length;
        let flipping = (0..length.div_ceil(2)).filter(move |&k| !staying.contains(&(k as u32)));
        flipping.map(move |k| 1 << k | 1 << (length - 1 - k))
    }
}

impl CellSearch for Type1Sieve {
    const NAME: &'static str = "sieve";
    const NUMBERING: &'static str = "type1-sieve/1";

    fn cell_bits(&self) -> usize {
        self.length / 2 * 2 - self.tied - usize::from(self.differing != 0) + self.given_flips()
    }

    fn bundle_bits(&self) -> usize {
        self.sieve.bundle_bits(self.usual_flips())
    }

    fn search(&self, mut cell: Cell, tally: &mut Tally) -> Option<()> {
        let length = self.length;
        let [of_a, of_b] = self.mirror_bits(&mut cell);
        if self.differing == 0 && of_a > of_b {
            return Some(());
        }
        let in_a = self.sign_flips(of_a).map(|flip| WordPair::new(flip, 0, length));
        let mut flips: Vec<_> = in_a.chain(self.sign_flips(of_b).map(|flip| WordPair::new(0, flip, length))).collect();
        // The outer flips are the ones to fix: the inner ones reach every equation.
        flips.sort_by_key(|flip| (flip.a | flip.b).trailing_zeros());
        let whole = Flat { origin: WordPair::new(of_a, of_b, length), flips };
        let flat = whole.part(self.given_flips(), cell.take(self.given_flips()));
        self.sieve.search(&flat, 4, tally, &|pair, sink| {
            if of_a != of_b || pair.a <= pair.b {
                sink.short_hit(pair);
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::cells::sorted_hits;

    #[test]
    fn smaller_cells_change_no_hit() {
        for (length, zone) in [(8, 1), (9, 2), (15, 5), (18, 7)] {
            let problem = Problem::new(Family::Type1, length).unwrap().with_zone(zone).unwrap();
            let [usual, mut divided] = [(); 2].map(|()| Type1Sieve::new(problem, Backend::best()).unwrap());
            divided.sieve.scanned_flips = 2;
            assert!(divided.given_flips() > 0);
            assert!(sorted_hits(divided) == sorted_hits(usual), "{problem}");
        }
    }
}
