//! Which quads and shifts a problem has, and the terms of a shift.
//!
//! Bit k of a word belongs to quad k, counted from 0 at the middle of the pair. Two quads k < l
//! of one class are a *near* term of the shift l - k if their sides agree, and a *far* term of the
//! shift k + l + gap if they differ. All other products of quads cancel.

use std::ops::RangeInclusive;

use crate::word_pair::low_bits;
use crate::{Family, Problem, WordPair};

/// A problem that lifting can search.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lift {
    pub(super) problem: Problem,
    /// The number of quads of odd sum.
    pub(super) quads: usize,
    /// The distance between the innermost mirrored entries: 2 if a centre lies between them, else 1.
    pub(super) gap: usize,
    /// The first and last shifts at which S vanishes.
    zone: (usize, usize),
}

/// The pairs of quads of one class that can be terms of a shift.
#[derive(Clone, Copy)]
pub(super) struct Partners {
    /// The inner quad of each near pair.
    near: u64,
    /// Both quads of each far pair.
    far: u64,
    shift: usize,
    gap: usize,
}

/// A word and its bits in reverse order, which the far pairs of every shift need.
#[derive(Clone, Copy)]
pub(super) struct Mirrored {
    word: u64,
    reversed: u64,
}

impl Mirrored {
    #[inline(always)]
    pub(super) fn new(word: u64) -> Self {
        Self { word, reversed: word.reverse_bits() }
    }

    /// Bit k moved to bit `sum - k`.
    #[inline(always)]
    fn about(self, sum: usize) -> u64 {
        (u128::from(self.reversed) << 64 >> (127 - sum)) as u64
    }

    #[inline(always)]
    fn beyond(self, shift: usize) -> u64 {
        self.word.unbounded_shr(shift as u32)
    }
}

impl Lift {
    /// `None` unless the zone is wide enough to force the sum of every quad.
    pub(crate) fn new(problem: Problem) -> Option<Self> {
        let (length, zone) = (problem.length(), problem.zone()?);
        if !(2..=WordPair::MAX_LENGTH).contains(&length) || zone <= length / 2 {
            return None;
        }
        let (half, centre) = (length / 2, length % 2);
        let is_tight = problem.max_peak().is_some_and(|peak| peak < 6);
        let (quads, zone) = match problem.family() {
            Family::Type1 => (half - centre, (1, zone - 1)),
            Family::Type2 if centre == 0 || is_tight => (half, (length - zone + 1, length - 1)),
            _ => return None,
        };
        Some(Self { problem, quads, gap: 1 + centre, zone })
    }

    /// The number of quads that have a class, a side and a sign.
    pub(crate) fn quads(&self) -> usize {
        self.quads
    }

    /// Whether the outermost four entries have an even sum, as in odd Type-I pairs.
    pub(super) fn has_end_quad(&self) -> bool {
        self.has_centre() && self.problem.family() == Family::Type1
    }

    #[inline(always)]
    pub(super) fn has_centre(&self) -> bool {
        self.gap == 2
    }

    #[inline(always)]
    pub(super) fn all_quads(&self) -> u64 {
        low_bits(self.quads) as u64
    }

    /// The shifts at which S vanishes.
    #[inline(always)]
    pub(super) fn zone_shifts(&self) -> RangeInclusive<usize> {
        self.zone.0..=self.zone.1
    }

    /// The shifts with a level-2 equation: the zone, and those at which the peak forces |S| = 2.
    #[inline(always)]
    pub(super) fn level2_shifts(&self) -> RangeInclusive<usize> {
        (if self.has_centre() { 1 } else { self.zone.0 })..=self.zone.1
    }

    #[inline(always)]
    pub(super) fn partners(&self, c: Mirrored, shift: usize) -> Partners {
        let all = Mirrored::new(self.all_quads());
        let near = !(c.word ^ c.beyond(shift)) & all.beyond(shift);
        let far = shift.checked_sub(self.gap).map_or(0, |sum| {
            let own_partner = if sum % 2 == 0 { 1 << (sum / 2) } else { 0 };
            !(c.word ^ c.about(sum)) & all.word & all.about(sum) & !own_partner
        });
        Partners { near, far, shift, gap: self.gap }
    }
}

impl Partners {
    /// The pairs that are terms, given the sides.
    #[inline(always)]
    pub(super) fn terms(self, d: Mirrored) -> Self {
        let near = self.near & !(d.word ^ d.beyond(self.shift));
        Self { near, far: self.far & (d.word ^ d.about(self.shift.saturating_sub(self.gap))), ..self }
    }

    /// The quads that are in an odd number of the pairs.
    #[inline(always)]
    pub(super) fn odd_quads(self) -> u64 {
        self.near ^ self.near.unbounded_shl(self.shift as u32) ^ self.far
    }

    #[inline(always)]
    pub(super) fn near_count(self) -> u32 {
        self.near.count_ones()
    }

    #[inline(always)]
    pub(super) fn count(self) -> u32 {
        self.near_count() + self.far.count_ones() / 2
    }
}
