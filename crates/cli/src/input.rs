//! Pairs from files and standard input.

use std::io;
use std::path::PathBuf;

use zcp_core::Pair;

use crate::failure::Failure;

/// Every pair in the files, in order. `-`, or no path at all, is standard input.
pub fn read_pairs(paths: &[PathBuf]) -> Result<Vec<Pair>, Failure> {
    #[derive(serde::Deserialize)]
    struct Stored {
        length: usize,
        a: String,
        b: String,
    }
    let mut pairs = Vec::new();
    for path in if paths.is_empty() { vec!["-".into()] } else { paths.to_vec() } {
        let text =
            if path.as_os_str() == "-" { io::read_to_string(io::stdin()) } else { std::fs::read_to_string(&path) };
        for line in text.map_err(|error| Failure::bad_input(format!("{}: {error}", path.display())))?.lines() {
            let stored: Stored = serde_json::from_str(line).map_err(Failure::bad_input)?;
            pairs.push(Pair::from_hex(&stored.a, &stored.b, stored.length)?);
        }
    }
    Ok(pairs)
}
