//! The threads and ranks that run jobs.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use rayon::{ThreadPool, ThreadPoolBuilder};
use signal_hook::{consts, flag};
use zcp_core::Problem;
use zcp_results::Record;

use crate::ranks::Ranks;
use crate::run::lead;
use crate::{Error, Job, Outcome};

/// A pool of threads, alone or as one rank of an MPI job.
pub struct Machine {
    pub(crate) pool: ThreadPool,
    pub(crate) ranks: Ranks,
    interrupted: Arc<AtomicBool>,
}

/// What a run tells its caller on the way.
#[derive(Debug)]
#[non_exhaustive]
pub enum Event<'a> {
    /// A class that is better than all before it.
    Improved(&'a Record),
    /// The stage will take long.
    #[non_exhaustive]
    Estimate {
        /// What the stage looks for.
        problem: Problem,
        /// The wall time that is left.
        seconds: f64,
        /// The cost of the shard's whole share of the stage.
        core_hours: f64,
        /// No unit has ended yet, so both figures are only lower bounds.
        is_lower_bound: bool,
        /// Stages of narrower zones follow if this one has no hit.
        may_go_on: bool,
    },
    /// One line for the user, such as that a checkpoint was damaged.
    Notice(String),
}

impl Machine {
    /// The most threads in one process.
    pub const MAX_THREADS: usize = 4096;

    /// Starts so many threads, or one for each core that the process may use.
    pub fn new(threads: Option<usize>) -> Result<Self, Error> {
        let threads = threads.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from));
        if !(1..=Self::MAX_THREADS).contains(&threads) {
            return Err(Error::BadInput(format!("cannot run {threads} threads: give 1 to {}", Self::MAX_THREADS)));
        }
        let pool = ThreadPoolBuilder::new().num_threads(threads).build();
        let pool = pool.map_err(|error| Error::System(format!("cannot start {threads} threads: {error}")))?;
        Ok(Self { pool, ranks: Ranks::default(), interrupted: Arc::default() })
    }

    /// Joins the MPI job that started this process. Every rank must then run the same jobs in the same order.
    ///
    /// It needs the Cargo feature `mpi`, and works once in a process.
    pub fn with_mpi(self) -> Result<Self, Error> {
        Ok(Self { ranks: Ranks::join()?, ..self })
    }

    /// Makes SIGINT, SIGTERM and SIGUSR1 end a run with a checkpoint. A second SIGINT ends the process.
    pub fn with_signals(self) -> Result<Self, Error> {
        let register = || {
            let was_interrupted = Arc::new(AtomicBool::new(false));
            flag::register_conditional_default(consts::SIGINT, was_interrupted.clone())?;
            flag::register(consts::SIGINT, was_interrupted)?;
            // With a handler, a limit on the size of files fails the write instead of killing the process.
            #[cfg(unix)]
            flag::register(consts::SIGXFSZ, Arc::default())?;
            let stops = [
                consts::SIGINT,
                consts::SIGTERM,
                #[cfg(unix)]
                consts::SIGUSR1,
            ];
            stops.into_iter().try_for_each(|signal| flag::register(signal, self.interrupted.clone()).map(drop))
        };
        register().map_err(|error| Error::System(format!("cannot handle signals: {error}")))?;
        Ok(self)
    }

    /// The number of threads in this process.
    pub fn threads(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// Runs a job. The MPI ranks other than 0 only help, and get `None`.
    pub fn run(&self, job: &Job, observer: &mut dyn FnMut(Event)) -> Result<Option<Outcome>, Error> {
        if self.ranks.follow(self, job) {
            return Ok(None);
        }
        let outcome = lead(self, job, observer);
        self.ranks.end_job();
        outcome.map(Some)
    }

    pub(crate) fn is_interrupted(&self) -> bool {
        self.interrupted.load(Relaxed)
    }
}
