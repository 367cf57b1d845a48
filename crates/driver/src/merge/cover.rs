//! Which units the shards of a run cover, and a choice of shards that counts each unit once.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use crate::intervals::Intervals;
use crate::record::{Coverage, Header, Identity};
use crate::{Count, Error, Shard, StageSummary};

/// A part without its list.
pub(super) struct Contribution {
    pub(super) header: Header,
    /// Of its last stage.
    pub(super) counts: Vec<Count>,
}

/// The parts that share an identity.
pub(super) struct Run {
    /// With every stage that any part has reached.
    pub(super) identity: Identity,
    parts: Vec<Contribution>,
    /// The sampled digests by stage and position.
    digests: BTreeMap<(usize, u128), u32>,
}

pub(super) struct Verdict {
    pub(super) is_complete: bool,
    pub(super) stages: Vec<StageSummary>,
    pub(super) shards: u32,
    pub(super) missing_shards: Vec<u32>,
    /// The counts of disjoint parts in the deciding stage, not yet added up.
    pub(super) counts: Vec<Count>,
    /// Whether those parts hold every unit that is done.
    pub(super) is_counted_exactly: bool,
}

impl Run {
    pub(super) fn new(identity: Identity) -> Self {
        Self { identity, parts: Vec::new(), digests: BTreeMap::new() }
    }

    pub(super) fn add(&mut self, part: Contribution) -> Result<(), Error> {
        for (stage, coverage) in part.header.coverage.iter().enumerate() {
            for &(position, digest) in &coverage.samples {
                if self.digests.insert((stage, position), digest).is_some_and(|other| other != digest) {
                    let shard = part.header.shard;
                    let why = format!("shard {shard} and another run have different checksums for position {position}");
                    return Err(Error::Check(why));
                }
            }
        }
        if part.header.identity.stages.len() > self.identity.stages.len() {
            self.identity = part.header.identity.clone();
        }
        self.parts.push(part);
        Ok(())
    }

    pub(super) fn headers(&self) -> impl Iterator<Item = &Header> {
        self.parts.iter().map(|part| &part.header)
    }

    /// A hunt's number of shards, number of units and positions done.
    pub(super) fn hunted(&self) -> Option<(u32, u128, Intervals)> {
        self.identity.hunt.map(|hunt| (hunt.shards, self.identity.stages[0].units, self.done(0)))
    }

    /// `deciding` is the first stage with a hit. Without one, all stages are needed.
    pub(super) fn verdict(&self, deciding: Option<usize>) -> Verdict {
        let needed = deciding.map_or(self.identity.stage_count, |stage| stage + 1);
        let keys = &self.identity.stages[..needed.min(self.identity.stages.len())];
        let done: Vec<Intervals> = (0..keys.len()).map(|stage| self.done(stage)).collect();
        let is_finished = |shard: Shard| {
            keys.len() == needed && keys.iter().zip(&done).all(|(key, done)| done.covers(&shard.share(key.units)))
        };
        let missing =
            |count: u32| Shard::all(count).filter(|&shard| !is_finished(shard)).map(|shard| shard.index).collect();
        let divisions = self.shard_counts().into_iter().map(|count| (count, missing(count)));
        let share_left = |(count, missing): &(u32, Vec<u32>)| (missing.len() as u64) * u64::from(u32::MAX / count);
        let (shards, missing_shards) = divisions.min_by_key(share_left).unwrap_or_default();

        let (mut stages, mut counts, mut is_counted_exactly) = (Vec::new(), Vec::new(), true);
        for (stage, (key, done)) in keys.iter().zip(&done).enumerate() {
            let (chosen, done) = (self.disjoint_parts(stage), done.len());
            let counted = units_of(&chosen);
            let seconds: f64 = chosen.iter().map(|(_, coverage)| coverage.core_seconds).sum();
            stages.push(StageSummary {
                problem: key.problem,
                method: key.method.clone(),
                numbering: key.numbering.clone(),
                units: key.units,
                done,
                core_seconds: if counted == done { seconds } else { seconds * done as f64 / counted as f64 },
            });
            if deciding == Some(stage) {
                let with_hits = chosen.iter().filter(|(part, _)| part.header.stage() == stage);
                counts = with_hits.flat_map(|(part, _)| part.counts.clone()).collect();
                is_counted_exactly = counted == done;
            }
        }
        Verdict { is_complete: is_finished(Shard::WHOLE), stages, shards, missing_shards, counts, is_counted_exactly }
    }

    fn shard_counts(&self) -> BTreeSet<u32> {
        self.headers().map(|header| header.shard.count).collect()
    }

    fn in_stage(&self, stage: usize) -> impl Iterator<Item = (&Contribution, &Coverage)> {
        self.parts.iter().filter_map(move |part| Some((part, part.header.coverage.get(stage)?)))
    }

    fn done(&self, stage: usize) -> Intervals {
        let mut done = Intervals::default();
        self.in_stage(stage).for_each(|(_, coverage)| done.add(&coverage.done));
        done
    }

    /// Disjoint parts that cover many units: for each K, its shards and whatever fits between them.
    fn disjoint_parts(&self, stage: usize) -> Vec<(&Contribution, &Coverage)> {
        let starting_with = |count: u32| {
            let mut parts: Vec<_> = self.in_stage(stage).collect();
            parts.sort_by_key(|(part, coverage)| (part.header.shard.count != count, Reverse(coverage.done.len())));
            let mut taken = Intervals::default();
            parts.retain(|(_, coverage)| {
                let fits = !taken.overlaps(&coverage.done);
                if fits {
                    taken.add(&coverage.done);
                }
                fits
            });
            parts
        };
        self.shard_counts().into_iter().map(starting_with).max_by_key(|parts| units_of(parts)).unwrap_or_default()
    }
}

fn units_of(parts: &[(&Contribution, &Coverage)]) -> u128 {
    parts.iter().map(|(_, coverage)| coverage.done.len()).sum()
}
