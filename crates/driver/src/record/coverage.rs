//! The units of a stage that are done, and the evidence that an audit can test.
//!
//! Each unit has a digest of its position, its checksum and its number of hits. Storing them all would be too
//! much, so there are two summaries. The sums over a few blocks involve every unit, but take long to redo. The
//! digests of a sample of single units are quick to redo. The sample is the units of least pseudo-random rank
//! among those done, so it is fair at any point of a run and does not depend on the order of the work.

use std::collections::BTreeMap;
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::Shard;
use crate::intervals::Intervals;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Coverage {
    /// Positions in the order of the search, not units.
    pub(crate) done: Intervals,
    pub(crate) core_seconds: f64,
    /// The wrapping sum of the digests of the done positions in each block.
    pub(crate) blocks: BTreeMap<u32, u32>,
    /// Positions and their digests, by rank.
    pub(crate) samples: Vec<(u128, u32)>,
}

impl Coverage {
    /// Adds the coverage of other positions.
    pub(crate) fn absorb(&mut self, other: Self, shard: Shard) {
        self.done.add(&other.done);
        self.core_seconds += other.core_seconds;
        for (block, added) in other.blocks {
            let sum = self.blocks.entry(block).or_default();
            *sum = sum.wrapping_add(added);
        }
        if !other.samples.is_empty() {
            self.samples.extend(other.samples);
            self.samples.sort_by_key(|&(position, _)| sample_rank(position));
            self.samples.truncate(sample_size(shard));
        }
    }

    /// The greatest rank that can still enter the sample.
    pub(crate) fn sample_threshold(&self, shard: Shard) -> u64 {
        self.samples.get(sample_size(shard) - 1).map_or(u64::MAX, |&(position, _)| sample_rank(position))
    }
}

fn sample_size(shard: Shard) -> usize {
    (512 / shard.count as usize).max(16)
}

pub(crate) fn sample_rank(position: u128) -> u64 {
    mix(position as u64 ^ mix((position >> 64) as u64))
}

pub(crate) fn digest(rank: u64, checksum: u64, hits: u64) -> u32 {
    mix(mix(rank ^ checksum).wrapping_add(hits)) as u32
}

/// The finaliser of MurmurHash3, after an offset so that 0 is not a fixed point.
fn mix(word: u64) -> u64 {
    let word = word.wrapping_add(1);
    let word = (word ^ word >> 33).wrapping_mul(0xFF51_AFD7_ED55_8CCD);
    let word = (word ^ word >> 33).wrapping_mul(0xC4CE_B9FE_1A85_EC53);
    word ^ word >> 33
}

/// The division of a shard's share into blocks of equal size.
#[derive(Clone, Debug)]
pub(crate) struct Blocks {
    share: Range<u128>,
    size: u128,
}

impl Blocks {
    pub(crate) fn new(shard: Shard, units: u128) -> Self {
        let (share, count) = (shard.share(units), (256 / shard.count).max(4));
        Self { size: (share.end - share.start).div_ceil(count.into()).max(1), share }
    }

    pub(crate) fn containing(&self, position: u128) -> u32 {
        ((position - self.share.start) / self.size) as u32
    }

    pub(crate) fn positions(&self, block: u32) -> Range<u128> {
        let start = self.size.saturating_mul(block.into()).saturating_add(self.share.start);
        start..start.saturating_add(self.size).min(self.share.end)
    }
}
