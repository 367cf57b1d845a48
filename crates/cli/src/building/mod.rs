//! Subcommands that build pairs and sets.

mod best;
mod construct;
mod sets;

pub use self::sets::{draw_sets, holds_sets, verify_sets};
use crate::failure::Failure;

#[derive(clap::Subcommand)]
pub enum Command {
    Best(best::Best),
    Construct(Box<construct::Construct>),
}

impl Command {
    pub fn run(self) -> Result<(), Failure> {
        match self {
            Self::Best(best) => best.run(),
            Self::Construct(construct) => construct.run(),
        }
    }
}

impl From<zcp_constructions::Error> for Failure {
    fn from(error: zcp_constructions::Error) -> Self {
        match error {
            zcp_constructions::Error::Check(cause) => Self::Check(cause),
            error => Self::bad_input(error),
        }
    }
}
