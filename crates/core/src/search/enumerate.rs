//! Plain enumeration of all pairs: the definition that the other methods are tested against.

use super::{Checksum, Method, Sink};
use crate::{Problem, WordPair};

/// One unit for each first sequence that starts with bit 1, as canonical pairs do.
pub(crate) struct Enumerate(Problem);

impl Enumerate {
    pub(crate) const MAX_LENGTH: usize = 20;

    pub(crate) fn new(problem: Problem) -> Option<Self> {
        (problem.length() <= Self::MAX_LENGTH).then_some(Self(problem))
    }
}

impl Method for Enumerate {
    fn name(&self) -> &'static str {
        "enumerate"
    }

    fn numbering(&self) -> String {
        "enumerate/1".into()
    }

    fn unit_count(&self) -> u128 {
        1 << (self.0.length() - 1)
    }

    fn run_unit(&self, unit: u128, sink: &mut dyn Sink) -> Option<u64> {
        let (family, top_bit) = (self.0.family(), self.unit_count());
        let mut checksum = Checksum::default();
        for b in 0..=unit {
            if b % 65536 == 0 && sink.should_stop() {
                return None;
            }
            let pair = WordPair::new(top_bit | unit, top_bit | b, self.0.length());
            let zone = pair.zone(family);
            checksum.add_pair(b as u64, zone as u64);
            if self.0.admits(zone, 0) && self.0.admits(zone, pair.peak()) && pair.canonical(family) == pair {
                sink.short_hit(pair);
            }
        }
        Some(checksum.value())
    }
}
