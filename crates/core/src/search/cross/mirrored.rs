//! The cross pairs, of any zone, whose shape is its own reverse.
//!
//! The mirror doubles the linear equations, so these give the widest zones that are quick to find.

use super::ShapeSearch;
use crate::search::Method;
use crate::search::cells::{ByCells, Cell, CellSearch};
use crate::search::tally::Tally;
use crate::word_pair::low_bits;
use crate::{Backend, Family, Problem, WordPair};

/// A cell has about 2 to these powers choices of mirror bits and points to scan, unless one choice has more points.
const CHOICE_BITS: usize = 9;
const POINT_BITS: usize = 28;

/// The search of those shapes, for a cross problem whose zone is set.
pub(crate) fn mirrored_method(problem: Problem, backend: Backend) -> Option<Box<dyn Method>> {
    Some(Box::new(ByCells(Mirrored::new(problem, backend)?)))
}

/// A cell is the back half of a shape and a part of its mirror bits.
struct Mirrored {
    search: ShapeSearch,
    shape_bits: usize,
    part_bits: usize,
}

impl Mirrored {
    fn new(problem: Problem, backend: Backend) -> Option<Self> {
        let zone = problem.zone()?;
        (problem.family() == Family::Cross && problem.length() <= WordPair::MAX_LENGTH).then(|| {
            // The linear equations leave about this many mirror bits free, and as many signs.
            let free = problem.length() / 2 - zone;
            let part_bits = free.saturating_sub(CHOICE_BITS.min(POINT_BITS.saturating_sub(free)));
            Self { search: ShapeSearch::new(problem, backend), shape_bits: free, part_bits }
        })
    }
}

impl CellSearch for Mirrored {
    const NAME: &'static str = "mirrored";
    const NUMBERING: &'static str = "cross-mirrored/1";

    fn cell_bits(&self) -> usize {
        self.shape_bits + self.part_bits
    }

    fn bundle_bits(&self) -> usize {
        0
    }

    fn search(&self, mut cell: Cell, tally: &mut Tally) -> Option<()> {
        let search = &self.search;
        let back = cell.take(self.shape_bits) << search.zone | low_bits(search.zone);
        let shape = back | search.reversed(back) & !low_bits(search.length / 2);
        search.search_own_reverse(shape, (self.part_bits, cell.take(self.part_bits)), tally)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::cells::sorted_hits;

    #[test]
    fn more_parts_change_no_hit() {
        for (length, zone) in [(10, 2), (22, 6), (30, 9)] {
            let problem = Problem::new(Family::Cross, length).unwrap().with_zone(zone).unwrap();
            let [whole, parted, overparted] = [0, 3, 8].map(|part_bits| {
                sorted_hits(Mirrored { part_bits, ..Mirrored::new(problem, Backend::best()).unwrap() })
            });
            assert!(whole == parted && whole == overparted, "{problem}");
        }
    }
}
