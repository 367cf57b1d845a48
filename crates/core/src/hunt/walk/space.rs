//! The pairs that a walk may visit, and the moves between them.
//!
//! Modulo 4, S(t) depends only on the product of the first t and the last t entries of both
//! sequences. So a zone of width Z fixes the product of each of the outer Z - 1 quads: level 0 of
//! the lifting. A walk that keeps those products flips two entries of a quad at a time.

use super::position::Position;
use crate::Family;

/// The views that each kind of move flips: both in a bound quad, only the first in a free one.
pub(super) const KINDS: [[usize; 2]; 6] = [[0, 1], [1, 2], [2, 3], [3, 0], [0, 2], [1, 3]];

/// What binds the outer quads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bond {
    /// Nothing: raw bits.
    Free,
    /// Level 0, which loses no pair.
    Product,
    /// a = b at the front and a = -b at the back, which clears the far end of S and of the cross
    /// sums. It loses no cross pair, and keeps a rich part of the Type-II pairs.
    Tied,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Space {
    bond: Bond,
    family: Family,
    length: usize,
    bound_quads: usize,
}

impl Space {
    pub(super) fn new(bond: Bond, family: Family, length: usize, zone: usize) -> Self {
        let bound_quads = match (bond, family) {
            (Bond::Free, _) => 0,
            (_, Family::Cross) => zone,
            // The centre can stay in P or in Q, as reversal exchanges the two.
            (Bond::Tied, _) if zone > length / 2 => length.div_ceil(2),
            (_, Family::Type1 | Family::Type2) => (zone - 1).min(length / 2),
        };
        Self { bond, family, length, bound_quads }
    }

    /// The centre of an odd length counts as a quad.
    #[inline(always)]
    pub(super) fn quads(&self) -> usize {
        self.length.div_ceil(2)
    }

    #[inline(always)]
    pub(super) fn bound_quads(&self) -> usize {
        self.bound_quads
    }

    /// The number of shifts at the far end where S is 0 throughout the space.
    pub(super) fn cleared_shifts(&self) -> usize {
        if self.bond == Bond::Tied { self.bound_quads.min(self.length / 2) } else { 0 }
    }

    #[inline(always)]
    pub(super) fn is_bound(&self, quad: usize) -> bool {
        quad < self.bound_quads
    }

    #[inline(always)]
    pub(super) fn are_all_tied(&self, quads: std::ops::Range<usize>) -> bool {
        self.bond == Bond::Tied && self.bound_quads >= quads.end.min(self.quads())
    }

    /// Whether the move stays in the space and is not another move under a second name.
    pub(super) fn allows(&self, kind: usize, quad: usize) -> bool {
        match (self.is_bound(quad), 2 * quad + 1 == self.length) {
            (true, true) => kind == 4,
            (true, false) => self.bond == Bond::Product || kind >= 4,
            (false, true) => kind == 0 || kind == 2,
            (false, false) => quad < self.quads() && kind < 4,
        }
    }

    #[inline(always)]
    pub(super) fn make_move(&self, position: &mut Position, kind: usize, quad: usize) {
        position.flip(KINDS[kind][0], quad);
        if self.is_bound(quad) {
            position.flip(KINDS[kind][1], quad);
        }
    }

    /// Flips as few entries as bring the position into the space.
    #[inline(always)]
    pub(super) fn enter(&self, position: &mut Position) {
        for quad in 0..self.bound_quads.min(self.length / 2) {
            let [front, back] = [0, 1].map(|view| position.entry(view, quad) * position.entry(view + 2, quad));
            if self.bond == Bond::Tied {
                for (view, is_wrong) in [(2, front < 0), (3, back > 0)] {
                    if is_wrong {
                        position.flip(view, quad);
                    }
                }
            } else {
                let is_odd_end = quad == 0 && self.family == Family::Type1 && self.length % 2 == 1;
                if (front == back) != is_odd_end {
                    position.flip(0, quad);
                }
            }
        }
    }
}
