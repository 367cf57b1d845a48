//! Rows of entries, and whether the sequences in them are the rows, the columns, or one that wraps.

use super::context::Context;
use super::entry::{Entry, Value};
use super::{Layout, Remark, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    /// Bare lines, which the next line may add to.
    Lines,
    /// Lines within one bracket: a matrix to MATLAB, and one wrapped sequence to NumPy.
    Bracket,
    /// Rows with explicit ends.
    Matrix,
    /// Rows under a header that names the columns.
    Columns,
}

pub(super) struct Grid<'t> {
    pub name: &'t str,
    /// No row is empty.
    pub rows: Vec<Vec<Entry>>,
    pub shape: Shape,
    /// Whether each row was one string, so that the sequences are not the columns.
    pub is_strings: bool,
}

impl Grid<'_> {
    pub fn new(rows: Vec<Vec<Entry>>, shape: Shape) -> Self {
        Self { name: "", rows, shape, is_strings: false }
    }

    pub fn width(&self) -> usize {
        self.rows.last().map_or(0, Vec::len)
    }

    /// Whether two grids could each be one sequence that was wrapped in the same way.
    pub fn wraps_like(&self, other: &Self) -> bool {
        let is_alike = self.shape == other.shape && self.rows.iter().map(Vec::len).eq(other.rows.iter().map(Vec::len));
        is_alike && self.shape == Shape::Bracket && self.width() > 2
    }

    /// The sequences. `has_twin` says that a grid beside this one looks like its partner.
    pub fn into_sequences(mut self, has_twin: bool, context: &mut Context) -> Result<Vec<Vec<Entry>>> {
        let (height, line) = (self.rows.len(), self.rows[0][0].line());
        let layout = match context.settings.layout {
            None if self.shape == Shape::Columns && (height > 2 || self.width() == 2) => Layout::Columns,
            _ if height == 1 => Layout::Rows,
            Some(Layout::Columns) if self.is_strings => Layout::Rows,
            Some(layout) => layout,
            None => self.likely_layout(has_twin, line, context),
        };
        match layout {
            Layout::Rows => Ok(self.rows),
            Layout::Wrapped => Ok(vec![self.rows.concat()]),
            Layout::Columns => {
                if self.starts_with_column_numbers() {
                    context.note(line, "the row 0, 1 above entries of +1 and -1 was taken for a header");
                    self.rows.remove(0);
                }
                self.columns()
            }
        }
    }

    fn likely_layout(&self, has_twin: bool, line: usize, context: &mut Context) -> Layout {
        let (height, first) = (self.rows.len(), self.rows[0].len());
        let count = |width: usize| self.rows.iter().filter(|row| row.len() == width).count();
        let is_even = count(first) == height;
        let pairs_up = count(1) == 0 && self.rows.chunks(2).all(|two| two.len() == 2 && two[0].len() == two[1].len());
        if !self.is_strings && count(1) == height {
            return if height == 2 && self.name.is_empty() { Layout::Rows } else { Layout::Columns };
        }
        if !self.is_strings && height > 2 && 2 * count(2) > height && (is_even || !pairs_up) {
            if is_even && height % 2 == 0 {
                context.note(line, "two columns were read as one pair; --layout rows reads each row as a sequence");
            }
            return Layout::Columns;
        }
        let may_wrap = self.shape == Shape::Bracket || self.shape == Shape::Lines && super::names::is_member(self.name);
        if may_wrap && (has_twin || !is_even && !pairs_up || height % 2 == 1) {
            context.note(line, "several lines were read as one sequence; --layout rows reads each as a sequence");
            return Layout::Wrapped;
        }
        if !self.is_strings && is_even && first % 2 == 0 && height >= first {
            context.note(line, "each row was read as a sequence; --layout columns reads the columns");
        }
        Layout::Rows
    }

    /// pandas heads unnamed columns with their numbers.
    fn starts_with_column_numbers(&self) -> bool {
        let has = |value| self.rows[1..].iter().flatten().any(|entry| entry.value() == value);
        let is_numbers = self.rows[0].iter().map(|entry| entry.value()).eq([Value::Zero, Value::One]);
        self.shape == Shape::Lines && is_numbers && has(Value::Minus) && !has(Value::Zero)
    }

    fn columns(&self) -> Result<Vec<Vec<Entry>>> {
        let mut widths: Vec<usize> = self.rows.iter().map(Vec::len).collect();
        let width = *widths.select_nth_unstable(self.rows.len() / 2).1;
        if let Some(row) = self.rows.iter().find(|row| row.len() != width) {
            let why = format!("unequal lengths: of the {width} columns, this row has {}", row.len());
            return Err(Remark::at(row[0].line(), why));
        }
        Ok((0..width).map(|column| self.rows.iter().map(|row| row[column]).collect()).collect())
    }
}
