//! Peak power. A row is one sequence; a column is what the sequences of a set send together at one chip.

use std::collections::HashSet;

use zcp_core::pmepr;

use crate::{Code, Entry};

pub(super) fn row_pmepr(code: &Code) -> f64 {
    largest_pmepr(code.sets().iter().flatten().cloned(), code.alphabet())
}

pub(super) fn column_pmepr(code: &Code) -> f64 {
    let columns =
        code.sets().iter().flat_map(|set| (0..set[0].len()).map(|at| set.iter().map(|row| row[at]).collect()));
    largest_pmepr(columns, code.alphabet())
}

fn largest_pmepr(sequences: impl Iterator<Item = Vec<Entry>>, alphabet: Option<usize>) -> f64 {
    // Most columns are multiples of a few, and a common factor leaves the PMEPR as it is.
    let mut seen = HashSet::new();
    let is_new = |sequence: &Vec<Entry>| {
        alphabet.is_none_or(|q| {
            let first = sequence.iter().find_map(|entry| entry.exponent(q)).unwrap_or(0);
            let relative = |entry: &Entry| entry.exponent(q).map_or(u16::MAX, |e| ((e + q - first) % q) as u16);
            seen.insert(sequence.iter().map(relative).collect::<Vec<_>>())
        })
    };
    let measure = |sequence: Vec<Entry>| pmepr(&sequence.into_iter().map(Entry::value).collect::<Vec<_>>());
    sequences.filter(is_new).map(measure).fold(0.0, f64::max)
}
