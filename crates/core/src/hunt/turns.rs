//! One numbering for the units of several searches, which take turns so that none starves.
//!
//! Round r holds unit r of every search that has so many units. The order within a round varies,
//! so that a shard, which takes every K-th unit, has its part of every search.

use crate::search::Checksum;

/// Longer searches are cut here, far past any machine's reach, so that the sums cannot overflow.
const MAX_ROUNDS: u128 = 1 << 100;

#[derive(Clone)]
pub(super) struct Turns {
    counts: Vec<u128>,
}

impl Turns {
    pub(super) fn new(counts: impl IntoIterator<Item = u128>) -> Self {
        Self { counts: counts.into_iter().map(|count| count.min(MAX_ROUNDS)).collect() }
    }

    pub(super) fn unit_count(&self) -> u128 {
        self.counts.iter().sum()
    }

    /// The numbers of all of a search's units.
    pub(super) fn numbers(&self, search: usize) -> impl Iterator<Item = u128> {
        (0..self.counts[search]).map(move |own_unit| self.number(search, own_unit))
    }

    fn players(&self, round: u128) -> Vec<usize> {
        let mut players: Vec<usize> = (0..self.counts.len()).filter(|&search| round < self.counts[search]).collect();
        if round > 0 {
            let mut hash = Checksum::default();
            hash.add(round as u64);
            let turn = hash.value() % players.len() as u64;
            players.rotate_left(turn as usize);
        }
        players
    }

    fn start_of(&self, round: u128) -> u128 {
        self.counts.iter().map(|&count| count.min(round)).sum()
    }

    fn number(&self, search: usize, own_unit: u128) -> u128 {
        let before = self.players(own_unit).into_iter().take_while(|&player| player != search).count();
        self.start_of(own_unit) + before as u128
    }

    /// The search that a unit belongs to, and its number there.
    pub(super) fn locate(&self, unit: u128) -> (usize, u128) {
        // The same searches play from the end of one to the end of the next.
        let ends = self.counts.iter().copied().filter(|&end| self.start_of(end) <= unit);
        let first_round = ends.max().unwrap_or(0);
        let width = self.players(first_round).len() as u128;
        let offset = unit - self.start_of(first_round);
        let round = first_round + offset / width;
        (self.players(round)[(offset % width) as usize], round)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_unit_of_every_search_has_one_number() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let counts: Vec<u128> = (0..random.usize(..6)).map(|_| random.u128(..9)).collect();
            let turns = Turns::new(counts.clone());
            for unit in 0..turns.unit_count() {
                let (search, own_unit) = turns.locate(unit);
                assert!(own_unit < counts[search]);
                assert_eq!(turns.number(search, own_unit), unit);
            }
        }
    }

    #[test]
    fn an_endless_search_does_not_starve_a_short_one() {
        let turns = Turns::new([u128::MAX, 5, u128::MAX]);
        assert!((0..5).all(|own_unit| turns.number(1, own_unit) < 15));
    }
}
