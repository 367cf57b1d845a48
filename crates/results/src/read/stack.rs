//! What has been found so far. Bare lines of entries pile up here into one grid, since each means little alone.

use super::context::Context;
use super::grid::{Grid, Shape};
use super::pairing::Piece;
use super::syntax::Node;
use super::{Layout, ReadPair, Reader, Remark, Result, odd_rows};

#[derive(Default)]
pub(super) struct Stack<'t> {
    pieces: Vec<Piece<'t>>,
    /// The grid that the next line may add to.
    open: Option<Grid<'t>>,
    /// The name from a line like `a =`, for whatever comes next.
    name: &'t str,
    /// Under MATLAB's `Columns 13 through 24`: the line, the last column, and the row that comes next.
    range: Option<(usize, usize, usize)>,
    /// The number of columns under a header like `0,1,2,3`. A row with one more starts with its own number.
    numbered_columns: Option<usize>,
    /// The width of the line before, if it would be a row but for a stray value, and the error for that value.
    doubt: Option<(usize, Remark)>,
    is_after_blank: bool,
    is_after_comment: bool,
}

impl<'t> Stack<'t> {
    pub fn finish(mut self) -> Result<Vec<Piece<'t>>> {
        self.close()?;
        Ok(self.pieces)
    }

    /// Ends the open grid.
    pub fn close(&mut self) -> Result<()> {
        self.end_range()?;
        self.pieces.extend(self.open.take().map(Piece::Grid));
        self.name = "";
        Ok(())
    }

    pub fn expect(&mut self, name: &'t str) -> Result<()> {
        self.close()?;
        self.name = name;
        Ok(())
    }

    pub fn blank_line(&mut self) {
        self.is_after_blank = true;
    }

    pub fn comment(&mut self) {
        (self.is_after_comment, self.doubt) = (true, None);
    }

    pub fn push_pairs(&mut self, pairs: impl IntoIterator<Item = ReadPair>) -> Result<()> {
        self.close()?;
        self.pieces.extend(pairs.into_iter().map(Piece::Pair));
        Ok(())
    }

    pub fn push(&mut self, mut pieces: Vec<Piece<'t>>, context: &mut Context) -> Result<()> {
        let is_row = |piece: &mut Piece| matches!(piece, Piece::Grid(grid) if matches!(grid.shape, Shape::Lines | Shape::Columns));
        if pieces.len() == 1
            && let Some(Piece::Grid(row)) = pieces.pop_if(is_row)
        {
            self.push_row(row, context)?;
        } else if !pieces.is_empty() {
            if let [piece] = &mut pieces[..] {
                piece.name_if_unnamed(self.name);
            }
            self.close()?;
            self.pieces.extend(pieces);
        }
        (self.is_after_blank, self.is_after_comment) = (false, false);
        Ok(())
    }

    fn push_row(&mut self, mut row: Grid<'t>, context: &mut Context) -> Result<()> {
        let line = row.rows[0][0].line();
        if let Some((_, error)) = self.doubt.take().filter(|(width, _)| *width == row.width() && !row.is_strings) {
            return Err(error);
        }
        if let (Some((_, _, next)), Some(open)) = (&mut self.range, &mut self.open) {
            match open.rows.get_mut(*next) {
                Some(earlier) => earlier.append(&mut row.rows[0]),
                None => open.rows.append(&mut row.rows),
            }
            *next += 1;
            return Ok(());
        }
        let is_wrapped = context.settings.layout == Some(Layout::Wrapped);
        let goes_on = |open: &&mut Grid| {
            let is_column = open.width() == 1 && open.rows.len() > 1;
            let is_parted = self.is_after_comment || self.is_after_blank && (is_wrapped || is_column || row.is_strings);
            row.name.is_empty()
                && !is_parted
                && open.shape == row.shape
                && (open.is_strings == row.is_strings || !open.name.is_empty() || is_wrapped)
        };
        if let Some(open) = self.open.as_mut().filter(goes_on) {
            if self.is_after_blank && open.width() == 2 && open.rows.len() > 1 {
                context
                    .note(line, "the rows after a blank line go on with those before; a comment line would part them");
            }
            open.rows.append(&mut row.rows);
            open.is_strings |= row.is_strings;
            return if open.rows.len() > 2 * Reader::MAX_LENGTH { Err(Remark::too_long(line)) } else { Ok(()) };
        }
        if self.is_after_comment
            && row.width() <= 2
            && self.open.as_ref().is_some_and(|open| open.width() == row.width() && open.rows.len() > 2)
        {
            context.note(line, "the comment was taken to end the columns above it");
        }
        if row.name.is_empty() {
            row.name = self.name;
        }
        let range = self.range.take();
        self.close()?;
        (self.open, self.range) = (Some(row), range.map(|(line, last, _)| (line, last, 1)));
        Ok(())
    }

    /// Reads MATLAB's `Columns 1 through 12` and `Column 13`, and Octave's `Columns 13 and 14:`.
    pub fn read_column_range(&mut self, text: &str, line: usize) -> Result<bool> {
        let Some(text) = text.strip_prefix("Column") else { return Ok(false) };
        let (first, last) = match text.trim_end_matches(':').split_whitespace().collect::<Vec<_>>()[..] {
            ["s", first, "through" | "and", last] => (first, last),
            [only] if self.range.is_some() => (only, only),
            _ => return Ok(false),
        };
        let (Ok(first), Ok(last)) = (first.parse::<usize>(), last.parse()) else { return Ok(false) };
        if first == 1 && self.open.is_some() {
            self.close()?;
        }
        self.end_range()?;
        let so_far = self.open.as_ref().map_or(0, Grid::width);
        if first != so_far + 1 {
            return Err(Remark::at(line, format!("column {first} follows column {so_far}: some output is missing")));
        }
        self.range = Some((line, last, 0));
        Ok(true)
    }

    fn end_range(&mut self) -> Result<()> {
        let Some((line, last, _)) = self.range.take() else { return Ok(()) };
        if self.open.as_ref().is_some_and(|open| open.rows.iter().all(|row| row.len() == last)) {
            return Ok(());
        }
        Err(Remark::at(line, format!("unequal lengths: the rows below do not all end at column {last}")))
    }

    /// Whether the words are a header like `0,1,2,3`. Under one, it takes a row's own number off.
    pub fn read_numbered_header(&mut self, words: &mut Vec<Node>) -> bool {
        if self.open.is_none() && odd_rows::is_numbered_header(words) {
            self.numbered_columns = Some(words.len());
            return true;
        }
        let has_number = self.numbered_columns.is_some_and(|count| count + 1 == words.len());
        if has_number && words[0].text.parse::<usize>().is_ok() {
            words.remove(0);
        }
        false
    }

    /// Refuses a line with a stray value if the row before it has its width, and else waits for the row after it.
    pub fn check_beside(&mut self, words: &[Node]) -> Result<()> {
        if !words.iter().all(|word| word.kind.is_entries()) {
            self.doubt = odd_rows::stray_value(words).map(|error| (words.len(), error));
        }
        let fits = |(width, _): &mut (usize, Remark)| {
            self.open.as_ref().is_some_and(|open| open.width() == *width && !open.is_strings)
        };
        self.doubt.take_if(fits).map_or(Ok(()), |(_, error)| Err(error))
    }
}
