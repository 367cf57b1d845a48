//! When a run writes its checkpoints, and what it tells its sibling shards.

use std::time::{Duration, Instant};

use super::Desk;
use crate::found::Tally;
use crate::record::{Header, ShardStore};
use crate::{Error, Job, Shard};

const LEAST_INTERVAL: Duration = Duration::from_secs(3);
const LONGEST_INTERVAL: Duration = Duration::from_secs(60);
/// Long lists and slow disks stretch the interval, so that writing takes at most one part in so many.
const SEARCH_TO_WRITE_RATIO: u32 = 100;

pub(super) struct Saver {
    store: Option<ShardStore>,
    /// Whether other shards may be going through the stages beside this one.
    has_siblings: bool,
    asked_interval: Option<Duration>,
    last: Instant,
    /// Zero at first: a directory that cannot be written should fail the run at once.
    interval: Duration,
}

impl Saver {
    pub(super) fn new(store: Option<ShardStore>, job: &Job) -> Self {
        let has_siblings = job.shard != Shard::WHOLE && job.stages.len() > 1;
        let (asked_interval, last) = (job.checkpoint_interval, Instant::now());
        Self { store, has_siblings, asked_interval, last, interval: Duration::ZERO }
    }

    pub(super) fn due_in(&self) -> Duration {
        if self.store.is_some() { self.interval.saturating_sub(self.last.elapsed()) } else { Duration::MAX }
    }

    /// Saves a stage that is running, whose coverage is on the desk and not in the header.
    pub(super) fn save(&mut self, header: &Header, desk: &Desk) -> Result<(), Error> {
        let (start, state) = (Instant::now(), desk.state());
        let Some(store) = self.store.as_ref().filter(|_| state.fault.is_none()) else { return Ok(()) };
        let (stage, mut header) = (header.stage(), header.clone());
        header.coverage[stage] = state.work.coverage.clone();
        let (snapshot, has_hit) = (ShardStore::snapshot(&header, &state.work.tally), state.work.tally.widest.is_some());
        drop(state);
        store.save(&snapshot)?;
        if has_hit {
            self.mark_hit(stage);
        }
        let took = start.elapsed();
        tracing::debug!(bytes = snapshot.len(), ?took, "wrote a checkpoint");
        let affordable = (took * SEARCH_TO_WRITE_RATIO).clamp(LEAST_INTERVAL, LONGEST_INTERVAL);
        (self.last, self.interval) = (Instant::now(), self.asked_interval.unwrap_or(affordable));
        Ok(())
    }

    pub(super) fn finish(self, header: &Header, tally: &Tally, is_finished: bool) -> Result<(), Error> {
        if let Some(store) = self.store {
            store.save(&ShardStore::snapshot(header, tally))?;
            if is_finished {
                store.drop_fallback();
            }
        }
        Ok(())
    }

    pub(super) fn mark_hit(&self, stage: usize) {
        self.store.as_ref().filter(|_| self.has_siblings).inspect(|store| store.mark_hit(stage));
    }

    pub(super) fn sibling_hit_before(&self, stage: usize) -> Option<usize> {
        self.store.as_ref().filter(|_| self.has_siblings)?.hit_before(stage)
    }
}
