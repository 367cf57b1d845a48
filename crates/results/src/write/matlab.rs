//! A MATLAB script, which Octave runs too. The figures are comments.

use std::io::{self, Write};

use zcp_core::Sequence;

use super::Listing;
use super::table::shown;

const ENTRIES_TO_A_LINE: usize = 32;

pub(super) fn write(out: &mut dyn Write, listing: &Listing, rows: usize) -> io::Result<()> {
    for (row, pair) in listing.pairs[..rows].iter().enumerate() {
        let columns = listing.columns.iter().filter(|column| !column.is_sequence());
        let figures = columns.map(|column| format!("{} {}", column.name, shown(listing.cell(row, column))));
        let comment = shown(figures.collect::<Vec<_>>().join(", ").into());
        writeln!(out, "{}% {comment}", if row == 0 { "" } else { "\n" })?;
        writeln!(out, "a{} = [{}];", row + 1, entries(pair.a()))?;
        writeln!(out, "b{} = [{}];", row + 1, entries(pair.b()))?;
    }
    Ok(())
}

fn entries(sequence: &Sequence) -> String {
    let entries: Vec<&str> = sequence.bits().map(|bit| if bit { "-1" } else { "+1" }).collect();
    entries.chunks(ENTRIES_TO_A_LINE).map(|line| line.join(" ")).collect::<Vec<_>>().join(" ...\n      ")
}
