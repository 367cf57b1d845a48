//! Prints the catalogue behind `zcp best` for a folder of results. `scripts/catalogue.sh` runs it.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

fn main() -> ExitCode {
    let results = std::env::args_os().nth(1).map_or_else(|| "results".into(), PathBuf::from);
    let text = zcp_constructions::generate_catalogue(&results).map_err(io::Error::other);
    let outcome = text.and_then(|text| io::stdout().write_all(text.as_bytes()));
    outcome.map_or_else(
        |error| {
            let _ = writeln!(io::stderr(), "error: {error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
