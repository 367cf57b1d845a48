//! What a unit keeps while it runs: its checksum, and the work done since it last asked whether to stop.

use super::{Checksum, Sink};
use crate::WordPair;

/// A step takes some nanoseconds, so the sink is asked about once in a millisecond.
const STEPS_BETWEEN_POLLS: u64 = 1 << 16;

pub(super) struct Tally<'a> {
    pub(super) sink: &'a mut dyn Sink,
    pub(super) checksum: Checksum,
    steps: u64,
}

impl<'a> Tally<'a> {
    pub(super) fn new(sink: &'a mut dyn Sink) -> Self {
        // The first step polls, so that even a short unit obeys a sink that has had enough.
        Self { sink, checksum: Checksum::default(), steps: STEPS_BETWEEN_POLLS }
    }

    /// Counts work. `None` means that the unit is to be abandoned.
    #[inline(always)]
    #[must_use]
    pub(super) fn spend(&mut self, steps: u64) -> Option<()> {
        self.steps += steps;
        if self.steps < STEPS_BETWEEN_POLLS {
            return Some(());
        }
        self.steps = 0;
        (!self.sink.should_stop()).then_some(())
    }

    /// Adds a pair that the search has met to the checksum.
    #[inline(always)]
    pub(super) fn witness(&mut self, pair: WordPair) {
        let fold = |word: u128| word as u64 ^ ((word >> 64) as u64).rotate_left(29);
        self.checksum.add_pair(fold(pair.a), fold(pair.b));
    }
}
