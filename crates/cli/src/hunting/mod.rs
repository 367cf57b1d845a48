//! Subcommands for heuristic search.

mod hunt;

use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Hunt(hunt::Hunt),
}

impl Command {
    pub fn run(self) -> Result<(), Failure> {
        match self {
            Self::Hunt(command) => command.run(),
        }
    }
}
