//! Units for the methods that start by fixing some bits of the pair.
//!
//! A cell is one value of those bits, and is quick to search. Many cells are empty, by symmetry or
//! by a contradiction, so a unit is several cells that are scattered over the whole space. Units
//! then cost alike, nearly all of them hold hits when hits abound, and none dwells on one barren
//! prefix. Past 2^120 units, which no search will ever finish, the units grow longer instead.

use super::tally::Tally;
use super::{Method, Sink};
use crate::word_pair::low_bits;

const MAX_UNIT_BITS: usize = 120;

/// A search that is a loop over cells.
pub(super) trait CellSearch: Send + Sync {
    const NAME: &'static str;
    const NUMBERING: &'static str;

    /// There are 2 to this power cells, at most 2^247.
    fn cell_bits(&self) -> usize;

    /// A unit should have 2 to this power cells.
    fn bundle_bits(&self) -> usize;

    /// `None` if it was asked to stop.
    fn search(&self, cell: Cell, tally: &mut Tally) -> Option<()>;
}

/// The bits of one cell, to be read in turn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cell {
    low: u128,
    high: u128,
}

impl Cell {
    /// The next `count` bits, for `count` below 128.
    pub(super) fn take(&mut self, count: usize) -> u128 {
        let taken = self.low & low_bits(count);
        self.low = self.low >> count | self.high << 1 << (127 - count);
        self.high >>= count;
        taken
    }
}

/// A [`CellSearch`] as a [`Method`].
pub(super) struct ByCells<S>(pub(super) S);

impl<S: CellSearch> ByCells<S> {
    fn unit_bits(&self) -> usize {
        self.0.cell_bits().saturating_sub(self.0.bundle_bits()).min(MAX_UNIT_BITS)
    }
}

impl<S: CellSearch> Method for ByCells<S> {
    fn name(&self) -> &'static str {
        S::NAME
    }

    fn numbering(&self) -> String {
        S::NUMBERING.into()
    }

    fn unit_count(&self) -> u128 {
        1 << self.unit_bits()
    }

    fn run_unit(&self, unit: u128, sink: &mut dyn Sink) -> Option<u64> {
        let mut tally = Tally::new(sink);
        for cell in cells_of(unit, self.unit_bits(), self.0.cell_bits() - self.unit_bits()) {
            tally.spend(16)?;
            tally.checksum.add_pair(cell.low as u64, cell.high as u64);
            self.0.search(cell, &mut tally)?;
        }
        Some(tally.checksum.value())
    }
}

const ODD_MULTIPLIER: u128 = 0x9E37_79B9_7F4A_7C15_F39C_C060_5CED_C835;

/// A fixed function whose values look random.
pub(super) fn scramble(word: u128) -> u128 {
    let round = |word: u128| (word ^ word >> 64).wrapping_add(1).wrapping_mul(ODD_MULTIPLIER);
    round(round(round(word))).rotate_left(64)
}

/// Two rounds of a Feistel network. Each can be undone, so every cell lies in exactly one unit.
fn cells_of(unit: u128, unit_bits: usize, counter_bits: usize) -> impl Iterator<Item = Cell> {
    (0..1u128 << counter_bits).map(move |counter| {
        let upper = counter.wrapping_mul(ODD_MULTIPLIER).wrapping_add(scramble(unit)) & low_bits(counter_bits);
        let lower = (unit ^ scramble(upper)) & low_bits(unit_bits);
        Cell { low: lower | upper << unit_bits, high: upper >> 1 >> (127 - unit_bits) }
    })
}

/// All the hits of a search, in order.
#[cfg(test)]
pub(super) fn sorted_hits(search: impl CellSearch) -> Vec<crate::Pair> {
    let (method, mut pairs) = (ByCells(search), Vec::new());
    (0..method.unit_count()).for_each(|unit| assert!(method.run_unit(unit, &mut pairs).is_some()));
    pairs.sort();
    assert!(!pairs.is_empty());
    pairs
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cell_lies_in_one_unit() {
        for (unit_bits, counter_bits) in [(0, 0), (0, 5), (6, 0), (7, 4)] {
            let cells = (0..1 << unit_bits).flat_map(|unit| cells_of(unit, unit_bits, counter_bits));
            let mut values: Vec<u128> = cells.map(|mut cell| cell.take(127)).collect();
            values.sort_unstable();
            assert_eq!(values, (0..1 << (unit_bits + counter_bits)).collect::<Vec<u128>>());
        }
    }

    #[test]
    fn bits_are_read_across_both_words() {
        let mut cell = Cell { low: 0b101 << 125 | 0b11, high: 0b110 };
        assert_eq!([0, 1, 125, 5, 100].map(|count| cell.take(count)), [0, 1, 1 << 124 | 1, 0b11010, 0]);
    }

    #[test]
    fn the_cells_of_a_long_unit_vary_in_every_bit() {
        let (mut ever_set, mut ever_clear) = ([0; 2], [0; 2]);
        for mut cell in cells_of(5, 120, 110).take(1000) {
            for half in 0..2 {
                let bits = cell.take(115);
                ever_set[half] |= bits;
                ever_clear[half] |= bits ^ low_bits(115);
            }
            assert_eq!(cell.take(26), 0);
        }
        assert_eq!([ever_set, ever_clear], [[low_bits(115); 2]; 2]);
    }
}
