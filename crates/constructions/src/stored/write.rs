//! Writing a code.

use std::io::{self, Write};

use zcp_results::Format;

use super::figures::{figures, plain, write_lines};
use super::{MARK, VERSION};
use crate::check::Report;
use crate::notation::{compact, joined};
use crate::{Code, Entry};

impl Code {
    /// Writes the sequences, the claims and the figures of the code's `report`.
    ///
    /// The error is of the kind `InvalidInput`, and nothing is written, if the format cannot hold the code.
    pub fn write(&self, report: &Report, out: &mut dyn Write, format: Format) -> io::Result<()> {
        match format {
            Format::Table | Format::Signs => self.write_table(report, out, format == Format::Table),
            Format::Jsonl => self.write_json(report, out),
            Format::Csv => self.write_csv(report, out),
            Format::Matlab => self.write_matlab(report, out),
            Format::Npy if self.has_one_length() => self.write_npy(out),
            Format::Npy => Err(refusal("an npy array cannot hold sets of different lengths: choose another format")),
            _ => Err(refusal("that format is for pairs: write sets as table, jsonl, csv, signs, matlab or npy")),
        }
    }

    fn numbered_rows(&self) -> impl Iterator<Item = (usize, usize, &Vec<Entry>)> {
        let sets = self.sets().iter().enumerate();
        sets.flat_map(|(set, rows)| rows.iter().enumerate().map(move |(row, sequence)| (set, row, sequence)))
    }

    fn write_table(&self, report: &Report, out: &mut dyn Write, with_figures: bool) -> io::Result<()> {
        writeln!(out, "{MARK} version {VERSION}")?;
        let mut figures = figures(self, report);
        figures.retain(|(name, _)| with_figures || ["alphabet", "claims", "sets", "flock"].contains(name));
        write_lines(out, "", &figures)?;
        writeln!(out, "\nset row sequence")?;
        self.numbered_rows().try_for_each(|(set, row, sequence)| {
            writeln!(out, "{set:3} {row:3} [{}]", compact(sequence, self.alphabet()))
        })
    }

    fn write_json(&self, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        write!(out, r#"{{"format":"{MARK}","version":{VERSION}"#)?;
        figures(self, report).iter().try_for_each(|(name, value)| write!(out, r#","{name}":{value}"#))?;
        for (set, row, sequence) in self.numbered_rows() {
            let before = match (set, row) {
                (0, 0) => r#","sequences":[["#,
                (_, 0) => "],[",
                _ => ",",
            };
            if self.alphabet().is_some() {
                write!(out, "{before}[{}]", joined(sequence, self.alphabet(), "null", ","))?;
            } else {
                let parts: Vec<[f64; 2]> = sequence.iter().map(|entry| [entry.value().re, entry.value().im]).collect();
                write!(out, "{before}{}", serde_json::to_string(&parts)?)?;
            }
        }
        writeln!(out, "]]}}")
    }

    /// The brackets keep a spreadsheet from taking a sequence for a formula or a number.
    fn write_csv(&self, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        let (names, values): (Vec<_>, Vec<_>) = figures(self, report).iter().map(|(n, v)| (*n, plain(v))).unzip();
        writeln!(out, "format,version,{},set,row,sequence", names.join(","))?;
        let values = values.join(",");
        self.numbered_rows().try_for_each(|(set, row, sequence)| {
            writeln!(out, "{MARK},{VERSION},{values},{set},{row},[{}]", compact(sequence, self.alphabet()))
        })
    }

    fn write_matlab(&self, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "% {MARK} version {VERSION}")?;
        write_lines(out, "% ", &figures(self, report))?;
        let name = if self.alphabet().is_some() { "phases" } else { "code" };
        writeln!(out, "{name} = cell(1, {});", self.sets().len())?;
        for (set, row, sequence) in self.numbered_rows() {
            let entries = joined(sequence, self.alphabet(), "NaN", " ");
            writeln!(out, "{name}{{{}}}({}, :) = [{entries}];", set + 1, row + 1)?;
        }
        self.alphabet().map_or(Ok(()), |q| {
            let value = if q == 2 { "(1 - 2 * max(p, 0))".into() } else { format!("exp(2i * pi * max(p, 0) / {q})") };
            writeln!(out, "code = cellfun(@(p) ~isnan(p) .* {value}, phases, 'UniformOutput', false);")
        })
    }

    fn write_npy(&self, out: &mut dyn Write) -> io::Result<()> {
        let [sets, flock, length] = self.shape();
        let header = format!("{{'descr': '<c16', 'fortran_order': False, 'shape': ({sets}, {flock}, {length}), }}");
        // The data starts at byte 128: ten bytes, then 118 of header.
        out.write_all(b"\x93NUMPY\x01\x00\x76\x00")?;
        writeln!(out, "{header:117}")?;
        let mut parts = self.entries().flat_map(|entry| [entry.value().re, entry.value().im]);
        parts.try_for_each(|part| out.write_all(&part.to_le_bytes()))
    }
}

fn refusal(cause: &str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidInput, cause)
}
