//! The `zcp` command: arguments in, text out.

mod building;
mod failure;
mod hunting;
mod input;
mod output;
mod pairs;
mod searching;

use std::process::ExitCode;

use clap::error::ErrorKind;
use clap::{ArgAction, Parser, Subcommand};
use tracing::level_filters::LevelFilter;

use failure::Failure;

/// Search for, check and build binary Z-complementary and cross Z-complementary pairs
#[derive(Parser)]
#[command(name = "zcp", version)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    /// Log to standard error; -vv logs more
    #[arg(short, long, global = true, action = ArgAction::Count)]
    verbose: u8,
}

#[derive(Subcommand)]
enum Command {
    #[command(flatten)]
    Searching(searching::Command),
    #[command(flatten)]
    Hunting(hunting::Command),
    #[command(flatten)]
    Building(building::Command),
    #[command(flatten)]
    Pairs(pairs::Command),
}

fn main() -> ExitCode {
    let cli = match Cli::try_parse() {
        Ok(cli) => cli,
        Err(error) if matches!(error.kind(), ErrorKind::ValueValidation | ErrorKind::InvalidValue) => {
            return Failure::BadInput(one_line(&error)).report();
        }
        Err(error) => error.exit(),
    };
    let level = match cli.verbose {
        0 => LevelFilter::WARN,
        1 => LevelFilter::DEBUG,
        _ => LevelFilter::TRACE,
    };
    tracing_subscriber::fmt().with_max_level(level).with_writer(std::io::stderr).log_internal_errors(false).init();
    let outcome = match cli.command {
        Command::Searching(command) => command.run(),
        Command::Hunting(command) => command.run(),
        Command::Building(command) => command.run(),
        Command::Pairs(command) => command.run(),
    };
    outcome.map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}

/// What clap says of a bad value, without its pointer to the help.
fn one_line(error: &clap::Error) -> String {
    let text = error.to_string();
    let lines = text.trim_start_matches("error: ").lines().map(str::trim);
    lines.filter(|line| !line.is_empty() && !line.starts_with("For more")).collect::<Vec<_>>().join(" ")
}
