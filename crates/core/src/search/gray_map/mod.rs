//! Algorithm 1 of Kazakov and Liu, for Z-optimal Type-I pairs of odd length, in 2^N steps.
//!
//! *Grouping*: both sequences have the top bit 1 and the same lowest bit `lsb`. The vector c has
//! c[r] = a[r] + a[N-1-r], and by the paper's equation 4 b has its complement.
//! *Mapping*: the sequences a of a group go into a map by their correlations, and each b looks up
//! the negative of its own. *Gray counting* (`walk`) updates the correlations and the weight.
//!
//! The paper filters out equivalent pairs at the end. Here they are never met: the swap complements
//! c, so c[1] = 1. If `lsb` is 1, reversal flips the entries where c is 1, so the first of them
//! stays. If it is 0, reversal and negation together flip the middle bit, so that stays.

mod walk;

use hashbrown::HashTable;

use super::cells::{Cell, CellSearch};
use super::tally::Tally;
use crate::vector::{Kernel, Vector};
use crate::word_pair::low_bits;
use crate::{Backend, Family, Problem, WordPair};
use walk::Group;

/// A map holds at most 2 to this power sequences, in 42 MB. Groups are split from length 49 on.
const MAP_BITS: usize = 22;

pub(super) struct GrayMap {
    problem: Problem,
    backend: Backend,
    map_bits: usize,
    /// By weight: the square of the sum of the entries.
    squares: Vec<usize>,
    /// The most that the two squares of a pair can add up to.
    greatest_squares: usize,
}

impl GrayMap {
    pub(super) fn new(problem: Problem, backend: Backend) -> Option<Self> {
        let (length, zone) = (problem.length(), problem.zone()?);
        if problem.family() != Family::Type1 || length < 3 || 2 * zone != length + 1 {
            return None;
        }
        // Admissible weights: a(1)² + b(1)² = 2N + 2 (the sum of S(t) outside the zone), and S(t) has 2 (N - t) terms.
        let outside = (zone..length).map(|shift| (2 * (length - shift)).min(problem.max_peak().unwrap_or(usize::MAX)));
        let squares = (0..=length).map(|weight| length.abs_diff(2 * weight).pow(2)).collect();
        let greatest_squares = 2 * length + 2 * outside.sum::<usize>();
        Some(Self { problem, backend, map_bits: MAP_BITS, squares, greatest_squares })
    }

    /// The number of bits in c.
    fn c_bits(&self) -> usize {
        (self.problem.length() - 3) / 2
    }

    /// A group is split into 2 to this power parts, and each part of a meets each part of b.
    fn part_bits(&self) -> usize {
        self.c_bits().saturating_sub(self.map_bits)
    }

    fn group(&self, lsb: u128, c: u128, part: u128) -> Group {
        let length = self.problem.length();
        let stays = if lsb == 1 { c.trailing_zeros() as usize + 1 } else { length / 2 };
        let mut flips: Vec<u128> =
            (1..=length / 2).filter(|&r| r != stays).map(|r| 1 << r | 1 << (length - 1 - r)).collect();
        let made = flips.drain(..self.part_bits()).enumerate().filter(|(bit, _)| part >> bit & 1 == 1);
        let first = made.fold(1 << (length - 1) | c << 1 | lsb, |first, (_, flip)| first ^ flip);
        Group { length, first, flips }
    }
}

impl CellSearch for GrayMap {
    const NAME: &'static str = "gray-map";
    const NUMBERING: &'static str = "gray-map/1";

    fn cell_bits(&self) -> usize {
        self.c_bits().max(1) + 2 * self.part_bits()
    }

    fn bundle_bits(&self) -> usize {
        17usize.saturating_sub(self.c_bits())
    }

    fn search(&self, mut cell: Cell, tally: &mut Tally) -> Option<()> {
        let all = low_bits(self.c_bits());
        let (lsb, c) = (cell.take(1), (cell.take(self.c_bits().saturating_sub(1)) << 1 | 1) & all);
        let [a, b] = [c, c ^ all].map(|c| self.group(lsb, c, cell.take(self.part_bits())));
        self.backend.run(Join { method: self, a, b, tally })
    }
}

struct Join<'a, 'sink> {
    method: &'a GrayMap,
    a: Group,
    b: Group,
    tally: &'a mut Tally<'sink>,
}

/// The low bits of a key are the same throughout a group.
#[inline(always)]
fn hash(key: u64) -> u64 {
    key ^ key >> 32
}

/// An entry of the map is g with some bits of the key above it, which keeps the map in the cache.
#[inline(always)]
fn entry(key: u64, g: u32) -> u32 {
    key as u32 >> MAP_BITS << MAP_BITS | g
}

impl Kernel for Join<'_, '_> {
    type Output = Option<()>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Option<()> {
        let Self { method: GrayMap { problem, squares, greatest_squares, .. }, a, b, tally } = self;
        let g_of = |entry: u32| entry & ((1 << MAP_BITS) - 1);
        let mut map = HashTable::with_capacity(1 << a.flips.len());
        let keys_of_a = a.walk(
            #[inline(always)]
            |g, weight, key| {
                if squares[weight] < *greatest_squares {
                    map.insert_unique(hash(key), entry(key, g), |&entry| hash(a.key(a.sequence(g_of(entry)))));
                }
            },
        );
        tally.spend(1 << a.flips.len())?;

        let mut matches = Vec::new();
        let keys_of_b = b.walk(
            #[inline(always)]
            |g, weight, key| {
                let wanted = key.wrapping_neg();
                let is_match = |found: &u32| (found ^ entry(wanted, 0)) >> MAP_BITS == 0;
                if squares[weight] < *greatest_squares && map.find(hash(wanted), is_match).is_some() {
                    let found = map.iter_hash(hash(wanted)).filter(|found| is_match(found));
                    matches.extend(found.map(|&found| (g_of(found), g)));
                }
            },
        );
        tally.checksum.add_pair(keys_of_a, keys_of_b);

        for (g_of_a, g_of_b) in matches {
            let pair = WordPair::new(a.sequence(g_of_a), b.sequence(g_of_b), a.length);
            let square = |sequence: u128| squares[sequence.count_ones() as usize];
            // At length 3 c is empty, so the swap is left to the paper's comparison.
            if square(pair.a) + square(pair.b) <= *greatest_squares
                && (pair.length > 3 || pair.a >= pair.b)
                && problem.admits(pair.zone(Family::Type1), pair.peak())
            {
                tally.witness(pair);
                tally.sink.short_hit(pair);
            }
        }
        Some(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::cells::sorted_hits;

    #[test]
    fn splitting_the_map_changes_no_hit() {
        let problem = Problem::new(Family::Type1, 19).unwrap().with_zone(10).unwrap();
        let hits = |map_bits| sorted_hits(GrayMap { map_bits, ..GrayMap::new(problem, Backend::best()).unwrap() });
        assert_eq!(hits(MAP_BITS).len(), 388);
        assert_eq!(hits(5), hits(MAP_BITS));
    }
}
