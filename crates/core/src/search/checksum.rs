//! The digest of the work done in a unit.

/// A sum of mixed words, so the order in which a back end meets them does not matter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Checksum(u64);

impl Checksum {
    #[inline(always)]
    pub(crate) fn add(&mut self, word: u64) {
        self.0 = self.0.wrapping_add(mix(word));
    }

    /// Adds two words as one fact: exchanging words between facts changes the sum.
    #[inline(always)]
    pub(crate) fn add_pair(&mut self, first: u64, second: u64) {
        self.add(mix(first) ^ second);
    }

    pub(crate) fn value(self) -> u64 {
        self.0
    }
}

/// The output function of SplitMix64.
#[inline(always)]
fn mix(word: u64) -> u64 {
    let word = word.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let word = (word ^ word >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let word = (word ^ word >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    word ^ word >> 31
}
