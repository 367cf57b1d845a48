//! Subcommands that run exhaustive searches and look after them.

mod audit;
mod flags;
mod merge;
mod report;
mod search;
mod status;
mod summary;

pub use flags::{ProblemArgs, RunArgs};
pub use report::{conclude, tell};

use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Search(search::Search),
    Status(status::Status),
    Merge(merge::Merge),
    Audit(audit::Audit),
}

impl Command {
    pub fn run(self) -> Result<(), Failure> {
        match self {
            Self::Search(command) => command.run(),
            Self::Status(command) => command.run(),
            Self::Merge(command) => command.run(),
            Self::Audit(command) => command.run(),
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
