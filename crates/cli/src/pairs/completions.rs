//! `zcp completions`: a shell's completion script.

use std::io::{self, Write};

use clap::CommandFactory;
use clap_complete::{Shell, generate};

use crate::failure::Failure;

/// Print the completion script of a shell
#[derive(clap::Args)]
#[command(after_help = "Example:
  zcp completions bash > ~/.local/share/bash-completion/completions/zcp")]
pub struct Completions {
    /// The shell
    shell: Shell,
}

impl Completions {
    pub fn run(self) -> Result<(), Failure> {
        // The generator panics if a write fails, so it writes to memory.
        let mut script = Vec::new();
        generate(self.shell, &mut crate::Cli::command(), "zcp", &mut script);
        Ok(io::stdout().write_all(&script)?)
    }
}
