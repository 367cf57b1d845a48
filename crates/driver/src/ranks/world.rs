//! The MPI world and the messages between its ranks.
//!
//! Only the main thread calls MPI. Every message but the first of a stage answers one that its receiver is
//! waiting on, so no two ranks ever wait to send to each other.

use std::cell::Cell;
use std::thread;
use std::time::{Duration, Instant};

use mpi::Threading;
use mpi::environment::Universe;
use mpi::point_to_point::MatchedReceiveVec;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, Destination, Source};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Coordinator;
use crate::found::Rules;
use crate::intervals::Intervals;
use crate::record::Identity;
use crate::run::{Bars, Task, Work};
use crate::{Error, Job, Machine, Shard};

/// A blocking receive would spin on a core that could search, so ranks probe and sleep this long.
pub(super) const POLL_INTERVAL: Duration = Duration::from_millis(2);

/// Ranks speak several times a second. One that is silent this long is taken for dead.
pub(super) const SILENCE: Duration = Duration::from_secs(300);

/// From rank 0, between stages.
#[derive(Serialize, Deserialize)]
pub(super) enum Notice {
    Begin(Box<Brief>),
    EndOfJob,
    Quit,
}

#[derive(Serialize, Deserialize)]
pub(super) struct Brief {
    pub(super) identity: Identity,
    pub(super) stage: usize,
    pub(super) rules: Rules,
    pub(super) shard: Shard,
}

/// To rank 0, during a stage.
#[derive(Serialize, Deserialize)]
pub(super) struct Report {
    pub(super) work: Result<Work, Error>,
    /// How many more positions the rank would like.
    pub(super) wanted: u128,
    pub(super) backend: String,
    pub(super) is_interrupted: bool,
    /// The rank has left the stage, and expects no answer.
    pub(super) is_last: bool,
}

/// The answer to a report.
#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Lease(Intervals, Bars),
    Close,
}

#[derive(Default)]
pub(crate) struct Ranks(Option<World>);

pub(super) struct World {
    communicator: SimpleCommunicator,
    has_quit: Cell<bool>,
    /// A rank is dead, so MPI cannot end in order.
    pub(super) is_broken: Cell<bool>,
    universe: Option<Universe>,
}

impl Ranks {
    pub(crate) fn join() -> Result<Self, Error> {
        let started = mpi::initialize_with_threading(Threading::Funneled);
        let (universe, threading) = started.ok_or_else(|| Error::System("MPI can be started only once".into()))?;
        if threading < Threading::Funneled {
            return Err(Error::System("this MPI library does not allow threads".into()));
        }
        let communicator = universe.world();
        let number = |name| std::env::var(name).ok()?.parse::<u32>().ok();
        let tasks = number("SLURM_STEP_NUM_TASKS").or_else(|| number("SLURM_NTASKS"));
        if let Some(tasks) = tasks.filter(|&tasks| tasks > 1 && communicator.size() == 1) {
            let why =
                format!("Slurm has {tasks} tasks but MPI has one rank: check the launcher and its --mpi= plug-in");
            return Err(Error::BadInput(why));
        }
        Ok(Self(Some(World {
            communicator,
            has_quit: false.into(),
            is_broken: false.into(),
            universe: Some(universe),
        })))
    }

    /// On a rank other than 0, helps with the job until it ends, and returns true.
    pub(crate) fn follow(&self, machine: &Machine, job: &Job) -> bool {
        let Some(world) = self.0.as_ref().filter(|world| !world.leads()) else { return false };
        while let Some(Notice::Begin(brief)) = world.next_notice() {
            super::follower::follow_stage(world, machine, job, *brief);
        }
        true
    }

    pub(crate) fn begin(&self, identity: &Identity, stage: usize, task: &Task) -> Coordinator<'_> {
        let world = self.0.as_ref().filter(|world| world.size() > 1);
        let brief = Brief { identity: identity.clone(), stage, rules: task.rules, shard: task.shard };
        world.inspect(|world| world.announce(&Notice::Begin(Box::new(brief))));
        Coordinator::new(world)
    }

    pub(crate) fn end_job(&self) {
        self.0.as_ref().inspect(|world| world.announce(&Notice::EndOfJob));
    }
}

impl World {
    pub(super) fn size(&self) -> usize {
        self.communicator.size() as usize
    }

    fn leads(&self) -> bool {
        self.communicator.rank() == 0
    }

    pub(super) fn send(&self, rank: usize, message: &impl Serialize) {
        let bytes = serde_json::to_vec(message).expect("a message has only text and numbers");
        self.communicator.process_at_rank(rank as i32).send(&bytes[..]);
    }

    fn announce(&self, notice: &Notice) {
        for rank in (1..self.size()).filter(|_| !self.is_broken.get()) {
            self.send(rank, notice);
        }
    }

    /// A message that has arrived, and its sender.
    pub(super) fn try_receive<T: DeserializeOwned>(&self) -> Option<(usize, T)> {
        // A probe that finds nothing moves the library on, so the next one may find something.
        let probe = || self.communicator.any_process().immediate_matched_probe();
        let (bytes, status) = probe().or_else(probe)?.matched_receive_vec::<u8>();
        let rank = status.source_rank() as usize;
        match serde_json::from_slice(&bytes) {
            Ok(message) => Some((rank, message)),
            Err(_) => self.abort(&format!("rank {rank} runs another release of zcp")),
        }
    }

    /// Waits for a message from rank 0.
    pub(super) fn receive<T: DeserializeOwned>(&self, patience: Duration) -> T {
        let start = Instant::now();
        loop {
            match self.try_receive() {
                Some((_, message)) => return message,
                None if start.elapsed() > patience => self.abort("rank 0 has stopped answering"),
                None => thread::sleep(POLL_INTERVAL),
            }
        }
    }

    fn next_notice(&self) -> Option<Notice> {
        // Rank 0 may be writing a long table to a slow reader, so there is no limit.
        let notice = (!self.has_quit.get()).then(|| self.receive(Duration::MAX))?;
        self.has_quit.set(matches!(notice, Notice::Quit));
        Some(notice)
    }

    pub(super) fn abort(&self, why: &str) -> ! {
        tracing::error!("{why}");
        self.communicator.abort(5)
    }
}

impl Drop for World {
    fn drop(&mut self) {
        if thread::panicking() || self.is_broken.get() {
            self.abort("a rank has failed, so the job ends; with a run directory it can be resumed");
        }
        if self.leads() {
            self.announce(&Notice::Quit);
        }
        while let Some(notice) = (!self.leads()).then(|| self.next_notice()).flatten() {
            if matches!(notice, Notice::Begin(_)) {
                self.abort("the ranks were given different commands");
            }
        }
        drop(self.universe.take());
    }
}
