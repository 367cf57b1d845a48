//! The rows under a header: CSV, our own table, and LaTeX or Markdown tables. A row holds a pair, or one entry of each
//! sequence.

use std::borrow::Cow;

use super::candidate::{self, Candidate, Known};
use super::context::Context;
use super::entry::{Entry, Value};
use super::error::quoted;
use super::grid::{Grid, Shape};
use super::header::{Header, cells};
use super::latex::ROW_END;
use super::pairing::Piece;
use super::stack::Stack;
use super::{Remark, Result};

pub(super) struct Table {
    header: Header,
    /// What the first row held.
    content: Option<Content>,
}

#[derive(Clone, Copy, PartialEq)]
enum Content {
    Pairs,
    Signs,
    Numbers,
}

struct Row<'r> {
    line: usize,
    cells: Vec<Cow<'r, str>>,
}

impl Row<'_> {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }
}

impl Table {
    pub fn of_header(line: &str) -> Option<Self> {
        Header::parse(line).map(|header| Self { header, content: None })
    }

    /// Reads the line, unless it is no row of this table.
    pub fn read_row(&mut self, text: &str, line: usize, stack: &mut Stack, context: &mut Context) -> Result<bool> {
        let row = Row { line, cells: cells(text, self.header.delimiter) };
        let sequences: Vec<&str> = self.header.pairs.iter().flatten().map(|&column| row.cell(column)).collect();
        let length = self.header.length.and_then(|column| whole_number(row.cell(column)));
        if text.trim_matches([' ', ROW_END]).contains(ROW_END) {
            return Ok(false);
        }
        if sequences.iter().all(|cell| cell.is_empty()) {
            let is_cut = self.content.is_some() && length.is_some() && self.header.delimiter != b' ';
            return if is_cut { Err(Remark::at(line, "the row has a length but no pair")) } else { Ok(false) };
        }
        if length.is_none() && (!self.fits(&row) || Header::parse(text).is_some()) {
            return Ok(false);
        }
        let version = self.header.version.map_or("", |column| row.cell(column));
        if !version.is_empty() && whole_number(version) != Some(1) {
            return Err(Remark::later_version(line, version));
        }
        // In `N,a,b`, N may count the entries instead of giving the length.
        let may_be_entries = self.header.length.is_none() || self.header.width <= 3 && length < Some(2);
        let content = match (self.content, sequences.iter().find(|cell| may_be_entries && entry(cell).is_some())) {
            (Some(content), _) => content,
            (None, None) => Content::Pairs,
            (None, Some(cell)) => content_of_entry(cell),
        };
        if content == Content::Pairs {
            self.read_pairs(&row, &sequences, length, stack, context)?;
        } else {
            // With more columns of entries than an index could explain, the names do not tell which are the pair.
            let others = row.cells.iter().filter(|cell| entry(cell).is_some()).count().saturating_sub(sequences.len());
            if self.content.is_none() && others > usize::from(sequences.len() == 2) {
                self.header.pairs.clear();
                return Ok(false);
            }
            if self.header.width > sequences.len() {
                context.note(line, "the columns named as a pair were read, and the others passed over");
            }
            let entries = sequences.iter().map(|cell| entry_of(cell, content, line)).collect::<Result<_>>()?;
            stack.push(vec![Piece::Grid(Grid::new(vec![entries], Shape::Columns))], context)?;
        }
        self.content = Some(content);
        Ok(true)
    }

    /// Whether a line that gives no length has the shape of a row, and is no title.
    fn fits(&self, row: &Row) -> bool {
        let used = row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let first = row.cell(0);
        let is_title = first.len() > 2 && first.starts_with(char::is_alphabetic) && !first.contains(char::is_numeric);
        match self.header.delimiter {
            b' ' => used == self.header.width && !is_title && self.header.length.is_none(),
            _ => row.cells.len() > 1 && used <= self.header.width && (used > 1 || !is_title),
        }
    }

    fn read_pairs(
        &self,
        row: &Row,
        sequences: &[&str],
        length: Option<usize>,
        stack: &mut Stack,
        context: &mut Context,
    ) -> Result<()> {
        let length_cell = self.header.length.map_or("", |column| row.cell(column));
        if length.is_none() && !length_cell.is_empty() {
            return Err(Remark::at(row.line, format!("{} is no length", quoted(length_cell))));
        }
        let family = self.header.family.and_then(|column| row.cell(column).to_lowercase().parse().ok());
        for two in sequences.chunks(2).filter(|two| two != &["", ""]) {
            let (a, b) = (Candidate::of_cell(two[0], row.line)?, Candidate::of_cell(two[1], row.line)?);
            stack.push_pairs([candidate::join(a, b, Known { length, family, is_hex: false }, context)?])?;
        }
        Ok(())
    }
}

fn entry(cell: &str) -> Option<Value> {
    (cell.len() < 40).then(|| Value::parse(&cell.replacen(',', ".", 1))).flatten()
}

fn content_of_entry(cell: &str) -> Content {
    if matches!(cell, "+" | "-") { Content::Signs } else { Content::Numbers }
}

/// Among numbers, a lone `-` marks a missing value and is no -1.
fn entry_of(cell: &str, content: Content, line: usize) -> Result<Entry> {
    match entry(cell) {
        Some(value) if content_of_entry(cell) == content => Ok(value.on_line(line)),
        Some(_) => {
            Err(Remark::at(line, format!("stray value {}: the columns mix lone signs with numbers", quoted(cell))))
        }
        None if cell.is_empty() => Err(Remark::at(line, "unequal lengths: a column has no entry in this row")),
        None => Err(Remark::stray(line, cell)),
    }
}

/// `27`, or `27.0` or `27,00` as a spreadsheet may save it.
fn whole_number(cell: &str) -> Option<usize> {
    let (whole, fraction) = cell.split_once(['.', ',']).unwrap_or((cell, ""));
    whole.parse().ok().filter(|_| fraction.len() != 3 && fraction.bytes().all(|digit| digit == b'0'))
}
