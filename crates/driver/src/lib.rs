//! Runs a search method on threads, shards and MPI ranks, and keeps the record that shows what was searched.
//!
//! A [`Job`] says what to search, a [`Machine`] runs it, and the [`Outcome`] holds the ranked classes and a
//! [`Summary`]. [`merge`] gives the same outcome from run directories, and [`Machine::audit`] checks them.
//!
//! ```
//! use zcp_core::{Backend, Family, Problem};
//! use zcp_driver::{Job, Machine};
//!
//! let job = Job::search(Problem::new(Family::Type1, 9)?, None, Backend::best())?;
//! let outcome = Machine::new(Some(2))?.run(&job, &mut |_| ())?.expect("only MPI ranks have no outcome");
//! assert!(outcome.summary.complete);
//! assert_eq!(outcome.records.len(), 30);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod audit;
mod error;
mod found;
mod intervals;
mod job;
mod machine;
mod merge;
mod order;
mod outcome;
mod ranks;
mod record;
mod run;
mod shard;
mod time;

pub use audit::{Audit, AuditOptions};
pub use error::Error;
pub use found::Count;
pub use job::Job;
pub use machine::{Event, Machine};
pub use merge::merge;
pub use outcome::{Ending, LeastPsc, Outcome, StageSummary, Summary};
pub use shard::Shard;
pub use time::spoken_duration;
pub use zcp_core::hunt::Objective;
