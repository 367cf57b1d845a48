//! `zcp search`.

use std::path::PathBuf;

use zcp_driver::Job;

use super::flags::{MethodArg, ProblemArgs, RunArgs};
use super::report::{conclude, tell};
use crate::failure::Failure;
use crate::output::Output;

/// Find every pair of a length, or prove that there is none
#[derive(Clone, Debug, clap::Args)]
#[command(after_help = "Examples:
  zcp search --length 41
  zcp search --length 28 --family cross --optimal --format jsonl
  zcp search --length 55 --shard 3/16 --out runs/55")]
pub struct Search {
    #[command(flatten)]
    pub problem: ProblemArgs,
    #[command(flatten)]
    method: MethodArg,
    #[command(flatten)]
    pub run: RunArgs,
    /// Count the classes and list none
    #[arg(long, conflicts_with_all = ["keep", "limit"])]
    count: bool,
    #[command(flatten)]
    pub summary: SummaryArgs,
    #[command(flatten)]
    pub output: Output,
}

#[derive(Clone, Debug, Default, clap::Args)]
pub struct SummaryArgs {
    /// Also count the classes with alternation (negating every second entry) as an equivalence
    #[arg(long)]
    pub alternation: bool,
    /// Also write the summary to this file, as JSON
    #[arg(long = "summary", value_name = "FILE")]
    pub file: Option<PathBuf>,
}

impl Search {
    pub fn run(self) -> Result<(), Failure> {
        let job = self.job()?;
        let machine = self.run.machine()?;
        machine.run(&job, &mut tell)?.map_or(Ok(()), |outcome| conclude(&outcome, &self.output, &self.summary))
    }

    pub fn job(&self) -> Result<Job, Failure> {
        self.output.check()?;
        let mut job =
            self.run.apply(Job::search(self.problem.problem()?, self.method.method.as_deref(), self.run.backend())?);
        if self.count {
            job.keep = 0;
        }
        Ok(job)
    }
}
