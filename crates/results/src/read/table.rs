//! The rows under a header: CSV, our own table, and LaTeX or Markdown tables. A row holds a pair, or one entry of each
//! sequence.

use super::candidate::{self, Candidate, Known};
use super::context::Context;
use super::entry::Value;
use super::error::quoted;
use super::grid::{Grid, Shape};
use super::header::{Header, cells};
use super::latex::ROW_END;
use super::pairing::Piece;
use super::stack::Stack;
use super::{Remark, Result};

pub(super) struct Table {
    header: Header,
    /// Whether the rows hold entries, once the first has been read.
    has_entries: Option<bool>,
}

impl Table {
    pub fn of_header(line: &str) -> Option<Self> {
        Header::parse(line).map(|header| Self { header, has_entries: None })
    }

    /// Reads the line, unless it is no row of this table.
    pub fn read_row(&mut self, text: &str, line: usize, stack: &mut Stack, context: &mut Context) -> Result<bool> {
        let header = &self.header;
        let cells = cells(text, header.delimiter);
        let cell = |column: usize| cells.get(column).map_or("", |cell| cell);
        let sequences: Vec<&str> = header.pairs.iter().flatten().map(|&column| cell(column)).collect();
        let length = header.length.map(|column| whole_number(cell(column)));
        let used = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let is_several_rows = text.trim_matches([' ', ROW_END]).contains(ROW_END);
        let is_title =
            cell(0).len() > 2 && cell(0).starts_with(char::is_alphabetic) && !cell(0).contains(char::is_numeric);
        let is_row = match length {
            _ if is_several_rows || sequences.iter().all(|cell| cell.is_empty()) => false,
            Some(Some(_)) => true,
            _ if header.delimiter == b' ' => used == header.width && !is_title && length.is_none(),
            _ => cells.len() > 1 && used <= header.width && (used > 1 || !is_title),
        };
        if !is_row || length.flatten().is_none() && Header::parse(text).is_some() {
            if self.has_entries.is_some() && length.flatten().is_some() && header.delimiter != b' ' && !is_several_rows
            {
                return Err(Remark::at(line, "the row has a length but no pair"));
            }
            return Ok(false);
        }
        if let Some(version) =
            header.version.map(cell).filter(|version| !version.is_empty() && whole_number(version) != Some(1))
        {
            return Err(Remark::later_version(line, version));
        }
        let entry = |cell: &str| (cell.len() < 40).then(|| Value::parse(&cell.replacen(',', ".", 1))).flatten();
        let is_entry = |cell: &&str| entry(cell).is_some();
        let could_be_entries = || {
            (header.length.is_none() || header.width <= 3 && length < Some(Some(2))) && sequences.iter().any(is_entry)
        };
        if *self.has_entries.get_or_insert_with(could_be_entries) {
            let read = |cell: &&str| match entry(cell) {
                Some(value) => Ok(value.on_line(line)),
                None if cell.is_empty() => Err(Remark::at(line, "unequal lengths: a column has no entry in this row")),
                None => Err(Remark::stray(line, cell)),
            };
            let row = sequences.iter().map(read).collect::<Result<_>>()?;
            stack.push(vec![Piece::Grid(Grid::new(vec![row], Shape::Columns))], context)?;
            return Ok(true);
        }
        if let (Some(column), Some(None)) = (header.length, length)
            && !cell(column).is_empty()
        {
            return Err(Remark::at(line, format!("{} is no length", quoted(cell(column)))));
        }
        let family = header.family.and_then(|column| cell(column).to_lowercase().parse().ok());
        let known = Known { length: length.flatten(), family, is_hex: false };
        for two in sequences.chunks(2).filter(|two| two != &["", ""]) {
            let (a, b) = (Candidate::of_cell(two[0], line)?, Candidate::of_cell(two[1], line)?);
            stack.push_pairs([candidate::join(a, b, known, context)?])?;
        }
        Ok(true)
    }
}

/// `27`, or `27.0` or `27,00` as a spreadsheet may save it.
fn whole_number(cell: &str) -> Option<usize> {
    let (whole, fraction) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    whole.parse().ok().filter(|_| fraction.len() != 3 && fraction.bytes().all(|digit| digit == b'0'))
}
