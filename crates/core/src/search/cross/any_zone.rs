//! The sieve for cross pairs with any zone: every shape in turn.

use super::ShapeSearch;
use crate::search::cells::{Cell, CellSearch};
use crate::search::sieve::Flat;
use crate::search::tally::Tally;
use crate::word_pair::low_bits;
use crate::{Backend, Family, Problem, WordPair};

/// A cell is a shape and some of the first signs.
pub(in crate::search) struct CrossSieve {
    search: ShapeSearch,
    flips: Vec<WordPair>,
}

impl CrossSieve {
    pub(in crate::search) fn new(problem: Problem, backend: Backend) -> Option<Self> {
        (problem.family() == Family::Cross).then(|| {
            let search = ShapeSearch::new(problem, backend);
            Self { flips: search.flips((0..problem.length()).rev().map(|position| 1 << position)), search }
        })
    }

    fn shape_bits(&self) -> usize {
        self.search.length - 2 * self.search.zone
    }

    fn given_flips(&self) -> usize {
        self.search.sieve.given_flips(self.flips.len())
    }
}

impl CellSearch for CrossSieve {
    const NAME: &'static str = "sieve";
    const NUMBERING: &'static str = "cross-sieve/1";

    fn cell_bits(&self) -> usize {
        self.shape_bits() + self.given_flips()
    }

    fn bundle_bits(&self) -> usize {
        self.search.sieve.bundle_bits(self.flips.len())
    }

    fn search(&self, mut cell: Cell, tally: &mut Tally) -> Option<()> {
        let search = &self.search;
        let shape = cell.take(self.shape_bits()) << search.zone | low_bits(search.zone);
        let (given, part) = (self.given_flips(), cell.take(self.given_flips()));
        match shape.cmp(&search.reversed(shape)) {
            std::cmp::Ordering::Less => Some(()),
            // Side by side, half the linear equations repeat the others. The mirror makes up for them.
            std::cmp::Ordering::Equal => search.search_own_reverse(shape, (given, part), tally),
            std::cmp::Ordering::Greater => {
                let whole = Flat { origin: WordPair::new(0, shape, search.length), flips: self.flips.clone() };
                search.sieve.search(&whole.part(given, part), 4, tally, &|pair, sink| search.report(pair, sink))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::search::cells::sorted_hits;

    #[test]
    fn smaller_cells_change_no_hit() {
        for (length, zone) in [(8, 1), (12, 3), (20, 7), (24, 9)] {
            let problem = Problem::new(Family::Cross, length).unwrap().with_zone(zone).unwrap();
            let [usual, mut divided] = [(); 2].map(|()| CrossSieve::new(problem, Backend::best()).unwrap());
            divided.search.sieve.scanned_flips = 2;
            assert!(divided.given_flips() > 0);
            assert!(sorted_hits(divided) == sorted_hits(usual), "{problem}");
        }
    }
}
