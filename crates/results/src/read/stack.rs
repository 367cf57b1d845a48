//! What has been found so far. Bare lines of entries pile up here into one grid, since each means little alone.

use super::context::Context;
use super::entry::Value;
use super::grid::{Grid, Shape};
use super::pairing::Piece;
use super::syntax::Node;
use super::word::Kind;
use super::{Layout, ReadPair, Reader, Remark, Result};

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
        self.is_after_comment = true;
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
    pub fn is_column_numbers(&mut self, words: &mut Vec<Node>) -> bool {
        let counts_from =
            |first: usize| words.iter().zip(first..).all(|(word, number)| word.text.parse() == Ok(number));
        if words.len() >= 3 && self.open.is_none() && (counts_from(0) || counts_from(1)) {
            self.numbered_columns = Some(words.len());
            return true;
        }
        if self.numbered_columns.is_some_and(|count| count + 1 == words.len()) && words[0].text.parse::<usize>().is_ok()
        {
            words.remove(0);
        }
        false
    }

    /// A short line like `1, 2` or `NaN 1` means nothing alone. Beside rows of its width, it has a stray value.
    pub fn check_beside(&mut self, words: &[Node]) -> Result<()> {
        let is_missing = |word: &Node| {
            ["nan", "na", "n/a", "none", "null", "?"].iter().any(|text| word.text.eq_ignore_ascii_case(text))
        };
        let is_value = |word: &Node| {
            word.kind.is_entries() || word.kind == Kind::Figure || is_missing(word) || word.text.parse::<u8>().is_ok()
        };
        let is_title =
            |word: &Node| word.text.len() >= 3 && word.text.chars().all(char::is_alphabetic) && !is_missing(word);
        let Some(stray) = words.iter().find(|word| !word.kind.is_entries()) else { return Ok(()) };
        self.doubt = None;
        let is_plain = words.iter().all(|word| word.group.is_none() && word.gap & super::syntax::gap::LABEL == 0);
        let is_row = if words.len() <= 2 { words.iter().any(is_value) } else { words.iter().all(is_value) };
        if is_plain && is_row && !is_title(&words[0]) {
            let error = Remark::stray(stray.line(), stray.text);
            if self.open.as_ref().is_some_and(|open| open.width() == words.len() && !open.is_strings) {
                return Err(error);
            }
            self.doubt = Some((words.len(), error));
        }
        Ok(())
    }
}

/// A row like `1,0;-1,0`, from a spreadsheet that writes a decimal comma.
pub(super) fn with_decimal_commas<'t>(text: &str, line: usize) -> Option<Grid<'t>> {
    if !text.contains([';', '\t']) {
        return None;
    }
    let entry = |cell: &str| {
        let is_decimal = cell.len() < 40 && cell.contains(",0");
        is_decimal.then(|| Value::parse(&cell.replacen(',', ".", 1))).flatten().map(|value| value.on_line(line))
    };
    let row: Vec<_> =
        text.split([';', '\t']).map(str::trim).filter(|cell| !cell.is_empty()).map(entry).collect::<Option<_>>()?;
    (!row.is_empty()).then(|| Grid::new(vec![row], Shape::Lines))
}
