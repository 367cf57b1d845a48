//! What to run: the methods, the share of their units, the budgets and the place for the record.

use std::path::PathBuf;
use std::time::Duration;

use zcp_core::search::{Method, stages};
use zcp_core::{Backend, Problem};

use crate::record::{Hunt, Identity, StageKey};
use crate::{Error, Objective, Shard};

/// A search or a hunt, ready for a [`crate::Machine`].
pub struct Job {
    /// The share of the units to search.
    pub shard: Shard,
    /// The run directory. The run resumes from it and writes its checkpoints there.
    pub out: Option<PathBuf>,
    /// The time between checkpoints. By default it is 3 s, or up to a minute if writing one is slow.
    pub checkpoint_interval: Option<Duration>,
    /// How many of the best classes to list. The others are only counted.
    pub keep: usize,
    /// Stop as soon as this many classes that answer the problem are in hand, and list no more.
    pub limit: Option<u64>,
    /// Stop after this time.
    pub time: Option<Duration>,
    /// Stop when the shard's first so many units are searched, those of earlier runs included.
    pub units: Option<u128>,
    /// Show a progress bar if standard error is a terminal.
    pub progress: bool,
    pub(crate) problem: Problem,
    pub(crate) stages: Vec<(Problem, Box<dyn Method>)>,
    pub(crate) backend: Backend,
    hunt: Option<(u64, Objective)>,
}

impl Job {
    /// The value of [`Self::keep`] in a new search.
    pub const SEARCH_KEEP: usize = 500_000;

    /// The value of [`Self::keep`] in a new hunt.
    pub const HUNT_KEEP: usize = 2_000;

    /// The longest list that [`Self::limit`] can bring about unless [`Self::keep`] allows more.
    const LIMIT_KEEP: u64 = 5_000_000;

    /// An exhaustive search with the named method, or else the best one.
    pub fn search(problem: Problem, method: Option<&str>, backend: Backend) -> Result<Self, Error> {
        let stages = stages(problem, method, backend)?.into_iter().map(|stage| (stage.problem, stage.method));
        Ok(Self::in_stages(problem, stages.collect(), backend))
    }

    /// An exhaustive search with a method of your own, which must report each class of the problem once.
    pub fn with_method(problem: Problem, method: Box<dyn Method>, backend: Backend) -> Self {
        Self::in_stages(problem, vec![(problem, method)], backend)
    }

    /// A search that proves nothing. The units run in their own order, and their hits may repeat.
    ///
    /// The seed and the back end are only recorded: the method has them already.
    pub fn hunt(problem: Problem, method: Box<dyn Method>, seed: u64, objective: Objective, backend: Backend) -> Self {
        Self { hunt: Some((seed, objective)), keep: Self::HUNT_KEEP, ..Self::with_method(problem, method, backend) }
    }

    pub(crate) fn in_stages(problem: Problem, stages: Vec<(Problem, Box<dyn Method>)>, backend: Backend) -> Self {
        Self {
            shard: Shard::WHOLE,
            out: None,
            checkpoint_interval: None,
            keep: Self::SEARCH_KEEP,
            limit: None,
            time: None,
            units: None,
            progress: false,
            problem,
            stages,
            backend,
            hunt: None,
        }
    }

    /// The size of the list that the run must hold.
    pub(crate) fn capacity(&self) -> usize {
        self.keep.max(self.limit.unwrap_or(0).min(Self::LIMIT_KEEP) as usize)
    }

    pub(crate) fn identity(&self) -> Identity {
        Identity {
            problem: self.problem,
            hunt: self.hunt.map(|(seed, objective)| Hunt { seed, objective, shards: self.shard.count }),
            stage_count: self.stages.len(),
            stages: self.stages.iter().map(|(problem, method)| StageKey::new(*problem, &**method)).collect(),
        }
    }
}
