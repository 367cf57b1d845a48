//! Walks the lines of a text, and hands each to the reader of its form.

use std::collections::HashSet;

use super::context::Context;
use super::latex::ROW_END;
use super::lines::{Lines, starts_comment};
use super::pairing::{self, Piece};
use super::search_log::SearchLog;
use super::stack::Stack;
use super::statement::{Place, Statement, is_label};
use super::syntax::{self, gap};
use super::table::Table;
use super::word::is_sign;
use super::{ReadPair, Remark, Result, card, json, odd_rows};

struct Document<'t, 'c> {
    context: &'c mut Context,
    lines: Lines<'t>,
    stack: Stack<'t>,
    table: Option<Table>,
    log: SearchLog,
    variables: HashSet<&'t str>,
    /// The last line that was not blank.
    previous: &'t str,
}

pub(super) fn read(text: &str, context: &mut Context) -> Result<Vec<ReadPair>> {
    let lines = Lines { rest: text, number: 0 };
    let mut document = Document {
        context,
        lines,
        stack: Stack::default(),
        table: None,
        log: SearchLog::default(),
        variables: HashSet::new(),
        previous: "",
    };
    while !document.lines.rest.is_empty() {
        document.read_next()?;
    }
    pairing::pairs(document.stack.finish()?, context)
}

impl<'t> Document<'t, '_> {
    fn read_next(&mut self) -> Result<()> {
        if let Some(pairs) = json::read(&mut self.lines, self.context)? {
            return self.stack.push_pairs(pairs);
        }
        if let Some(pair) = card::read(&mut self.lines, self.context)? {
            return self.stack.push_pairs([pair]);
        }
        let line = self.lines.next().unwrap_or("");
        let (number, content) = (self.lines.number, line.trim_matches([' ', '\t', ',', ';', '"', ROW_END]));
        if content.is_empty() || is_ruled(content) {
            self.stack.blank_line();
            return Ok(());
        }
        if is_underline(std::mem::replace(&mut self.previous, content), content, self.lines) {
            self.context.skip(number);
        } else if content == "%{" {
            self.lines.find(|line| line.trim() == "%}").ok_or_else(|| Remark::at(number, "%{ is never closed"))?;
        } else if starts_comment(content) {
            if let Some((_, version)) = content.split_once("zcp format version ").filter(|(_, version)| *version != "1")
            {
                return Err(Remark::later_version(number, version));
            }
            self.stack.comment();
        } else if let Some(pairs) = self.log.read(line, number, self.context)? {
            self.stack.push_pairs(pairs)?;
        } else if !(self.stack.read_column_range(content, number)?
            || self.is_count(content)
            || self.read_table(line)?)
        {
            self.read_statement(line)?;
        }
        Ok(())
    }

    /// The last line of our own table.
    fn is_count(&mut self, line: &str) -> bool {
        let Some((count, rest)) = line.split_once(" pair") else { return false };
        let is_part = rest.starts_with("s; the first ");
        let is_count = count.parse::<usize>().is_ok() && (is_part || matches!(rest, "" | "s"));
        if is_count && is_part {
            self.context.note(self.lines.number, "the table shows only some of its pairs; --top all writes every one");
        }
        self.context.is_listing |= is_count;
        is_count
    }

    fn read_table(&mut self, line: &str) -> Result<bool> {
        if let Some(table) = &mut self.table
            && table.read_row(line, self.lines.number, &mut self.stack, self.context)?
        {
            return Ok(true);
        }
        let Some(table) = Table::of_header(line) else { return Ok(false) };
        self.context.is_listing = true;
        self.table = Some(table);
        self.stack.close()?;
        Ok(true)
    }

    fn read_statement(&mut self, line: &'t str) -> Result<()> {
        let number = self.lines.number;
        if let Some(row) = odd_rows::with_decimal_commas(line, number) {
            self.context.note(number, "commas in values such as 1,0 were read as decimal points");
            return self.stack.push(vec![Piece::Grid(row)], self.context);
        }
        // MATLAB's console puts the size and type between a name and its value.
        if line.contains('×') && (line.ends_with("vector") || line.ends_with("matrix") || line.ends_with("array")) {
            return Ok(());
        }
        let (mut nodes, last_gap) = syntax::parse(line, &mut self.lines)?;
        if self.stack.read_numbered_header(&mut nodes) {
            self.context.skip(number);
            return Ok(());
        }
        let name = if last_gap & gap::LABEL != 0 && is_label(&nodes, last_gap) {
            nodes.pop().map(|node| node.text)
        } else {
            None
        };
        self.stack.check_beside(&nodes)?;
        let pieces =
            Statement { context: self.context, variables: &mut self.variables }.read(&nodes, Place::default())?;
        if pieces.is_empty() {
            self.stack.close()?;
            if name.is_none() {
                self.context.skip(number);
            }
        }
        self.stack.push(pieces, self.context)?;
        name.map_or(Ok(()), |name| self.stack.expect(name))
    }
}

/// Whether a line of dashes sets off a title. With a line of signs beside it, of about its size, it is a sequence.
fn is_underline(previous: &str, line: &str, mut lines: Lines) -> bool {
    let is_title =
        previous.contains(char::is_alphabetic) && !previous.ends_with([':', '=']) && !starts_comment(previous);
    if line.len() < if is_title { 3 } else { 10 } || line.bytes().any(|byte| byte != b'-') {
        return false;
    }
    let is_partner = |other: &str| other.len().abs_diff(line.len()) <= 1 && other.bytes().all(is_sign);
    !is_partner(previous) && !lines.find(|next| !next.trim().is_empty()).is_some_and(|next| is_partner(next.trim()))
}

/// A rule of a Markdown or plain-text table, like `|---|:--:|`, or of a title, like `=====`.
fn is_ruled(line: &str) -> bool {
    line.contains(['|', '=']) && line.bytes().all(|byte| b"-|:= ".contains(&byte))
}
