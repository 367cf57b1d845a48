//! Sets of positions, as the few intervals that they consist of.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// Half-open intervals in ascending order, no two of which touch.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(from = "Vec<(u128, u128)>")]
pub(crate) struct Intervals(Vec<(u128, u128)>);

impl Intervals {
    pub(crate) fn ranges(&self) -> impl Iterator<Item = Range<u128>> + '_ {
        self.0.iter().map(|&(start, end)| start..end)
    }

    pub(crate) fn len(&self) -> u128 {
        self.0.iter().map(|(start, end)| end - start).sum()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(crate) fn covers(&self, range: &Range<u128>) -> bool {
        let index = self.0.partition_point(|&(_, end)| end < range.end);
        range.is_empty() || self.0.get(index).is_some_and(|&(start, _)| start <= range.start)
    }

    pub(crate) fn insert(&mut self, range: Range<u128>) {
        if range.is_empty() {
            return;
        }
        let first = self.0.partition_point(|&(_, end)| end < range.start);
        let last = self.0.partition_point(|&(start, _)| start <= range.end);
        let touched = self.0[first..last].iter();
        let joined =
            touched.fold((range.start, range.end), |(low, high), &(start, end)| (low.min(start), high.max(end)));
        self.0.splice(first..last, [joined]);
    }

    pub(crate) fn add(&mut self, other: &Self) {
        other.ranges().for_each(|range| self.insert(range));
    }

    /// The positions of `range` that are in the set.
    pub(crate) fn within(&self, range: &Range<u128>) -> Self {
        let clipped = self.0.iter().map(|&(start, end)| (start.max(range.start), end.min(range.end)));
        Self(clipped.filter(|(start, end)| start < end).collect())
    }

    /// The positions of `range` that are not in the set.
    pub(crate) fn gaps(&self, range: &Range<u128>) -> Self {
        let (mut gaps, mut next) = (Self::default(), range.start);
        for present in self.within(range).ranges() {
            gaps.insert(next..present.start);
            next = present.end;
        }
        gaps.insert(next..range.end);
        gaps
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        other.ranges().any(|range| {
            let index = self.0.partition_point(|&(_, end)| end <= range.start);
            self.0.get(index).is_some_and(|&(start, _)| start < range.end)
        })
    }

    /// Removes up to `count` consecutive positions from the front.
    pub(crate) fn take(&mut self, count: u128) -> Option<Range<u128>> {
        let (start, end) = self.0.first_mut()?;
        let taken = *start..*start + count.min(*end - *start);
        *start = taken.end;
        if start == end {
            self.0.remove(0);
        }
        Some(taken)
    }
}

impl From<Vec<(u128, u128)>> for Intervals {
    fn from(ends: Vec<(u128, u128)>) -> Self {
        let mut set = Self::default();
        ends.into_iter().for_each(|(start, end)| set.insert(start..end));
        set
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn intervals_agree_with_a_plain_set() {
        let mut random = fastrand::Rng::with_seed(1);
        let listed = |set: &Intervals| set.ranges().flatten().collect::<BTreeSet<u128>>();
        for _ in 0..300 {
            let (mut set, mut plain) = (Intervals::default(), BTreeSet::new());
            for _ in 0..12 {
                let start = random.u128(..40);
                let range = start..start + random.u128(..7);
                let members: BTreeSet<u128> = range.clone().collect();
                assert_eq!(set.covers(&range), members.is_subset(&plain));
                assert_eq!(set.overlaps(&vec![(range.start, range.end)].into()), !members.is_disjoint(&plain));
                assert_eq!(listed(&set.within(&range)), &members & &plain);
                assert_eq!(listed(&set.gaps(&range)), &members - &plain);
                set.insert(range);
                plain.extend(members);
                if random.u8(..4) == 0 {
                    set.take(3).into_iter().flatten().for_each(|taken| assert_eq!(plain.pop_first(), Some(taken)));
                }
                assert_eq!((listed(&set), set.len()), (plain.clone(), plain.len() as u128));
            }
        }
    }
}
