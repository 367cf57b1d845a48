//! Subcommands that run exhaustive searches and look after them.

mod audit;
mod bench;
mod config;
mod flags;
mod lengths;
mod merge;
mod plan;
mod projection;
mod report;
mod reproduce;
mod run;
mod search;
mod self_test;
mod status;
mod summary;

pub use flags::{ProblemArgs, RunArgs};
pub use report::{conclude, tell};
pub use search::SummaryArgs;

use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Search(Box<search::Search>),
    Run(run::Run),
    Plan(plan::Plan),
    Status(status::Status),
    Merge(merge::Merge),
    Audit(audit::Audit),
    Reproduce(reproduce::Reproduce),
    Bench(bench::Bench),
    SelfTest(self_test::SelfTest),
}

impl Command {
    pub fn run(self) -> Result<(), Failure> {
        match self {
            Self::Search(command) => command.run(),
            Self::Run(command) => command.run(),
            Self::Plan(command) => command.run(),
            Self::Status(command) => command.run(),
            Self::Merge(command) => command.run(),
            Self::Audit(command) => command.run(),
            Self::Reproduce(command) => command.run(),
            Self::Bench(command) => command.run(),
            Self::SelfTest(command) => command.run(),
        }
    }
}

impl From<zcp_driver::Error> for Failure {
    fn from(error: zcp_driver::Error) -> Self {
        match error {
            zcp_driver::Error::BadInput(why) => Self::BadInput(why),
            zcp_driver::Error::Check(why) => Self::Check(why),
            other => Self::System(other.to_string()),
        }
    }
}
