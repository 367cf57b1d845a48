//! A sequence as it was written, and how two of them become a pair.

use zcp_core::{Family, Pair, Sequence};

use super::context::Context;
use super::entry::{self, Entry, Value};
use super::error::quoted;
use super::word::{Kind, is_bits, is_spreadsheet_damage, without_prefix};
use super::{Notation, ReadPair, Reader, Remark, Result};

/// The characters that a spreadsheet keeps of a longer cell.
const SPREADSHEET_CELL: usize = 32767;

pub(super) struct Candidate<'t> {
    pub line: usize,
    /// Empty if it has none.
    pub name: &'t str,
    pub body: Body<'t>,
}

pub(super) enum Body<'t> {
    Entries(Vec<Entry>),
    /// Hexadecimal or bits.
    Digits(&'t str),
}

/// What the file itself says about a pair.
#[derive(Clone, Copy)]
pub(super) struct Known {
    pub length: Option<usize>,
    pub family: Option<Family>,
    pub is_hex: bool,
}

impl Known {
    pub const NOTHING: Self = Self { length: None, family: None, is_hex: false };
}

impl<'t> Candidate<'t> {
    pub fn of_digits(digits: &'t str, line: usize) -> Self {
        Self { line, name: "", body: Body::Digits(digits) }
    }

    pub fn of_entries(entries: Vec<Entry>) -> Self {
        Self { line: entries.first().map_or(0, |entry| entry.line()), name: "", body: Body::Entries(entries) }
    }

    /// Reads a cell or an argument that holds one sequence and nothing else.
    pub fn of_cell(cell: &'t str, line: usize) -> Result<Self> {
        let cell = cell.trim_matches(|character: char| character.is_whitespace() || "='\"()[]{},;".contains(character));
        if cell.is_empty() {
            return Err(Remark::at(line, "a sequence of the pair is missing"));
        }
        if is_bits(cell) || Kind::of(cell) == Kind::Digits {
            return Ok(Self::of_digits(cell, line));
        }
        if is_spreadsheet_damage(cell) {
            return Err(Remark::stray(line, cell));
        }
        let mut entries = Vec::new();
        for word in cell.split([' ', '\t', '\n', ',', ';']).filter(|word| !word.is_empty()) {
            match Kind::of(word) {
                Kind::Sign(value) | Kind::Number(value) => entries.push(value.on_line(line)),
                Kind::Signs | Kind::Numbers => entries.extend(entry::of_characters(word, line)),
                _ if is_bits(word) => entries.extend(entry::of_characters(word, line)),
                _ => return Err(Remark::stray(line, word)),
            }
        }
        Ok(Self::of_entries(entries))
    }

    /// Whether this may be just a number, such as the length on the line above a pair.
    pub fn is_small_number(&self) -> bool {
        matches!(self.body, Body::Digits(word) if word.len() <= 3 && word.parse::<u16>().is_ok())
    }
}

pub(super) fn join(a: Candidate, b: Candidate, known: Known, context: &mut Context) -> Result<ReadPair> {
    let line = a.line;
    let length = known.length.or(context.settings.length);
    match length {
        Some(0) => return Err(Remark::at(line, "the length must be at least 1")),
        Some(length) if length > Reader::MAX_LENGTH => return Err(Remark::too_long(line)),
        _ => {}
    }
    let [first, second] = match (&a.body, &b.body) {
        (Body::Digits(x), Body::Digits(y)) if are_hex([x, y], line, known, context) => {
            [from_hex(x, a.line, length, context)?, from_hex(y, b.line, length, context)?]
        }
        _ => entry::sequences(&entries(&a, length)?, &entries(&b, length)?)?,
    };
    if first.len() != second.len() {
        let place = if a.line == b.line { String::new() } else { format!(" on line {}", a.line) };
        let is_cut = matches!(a.body, Body::Digits(_)) && length.is_none();
        let hint = if is_cut { " (if leading zeros were dropped, give --length)" } else { "" };
        let (m, n) = (first.len(), second.len());
        return Err(Remark::at(b.line, format!("unequal lengths: a{place} has {m} entries and b has {n}{hint}")));
    }
    for (source, stated) in [("the file", known.length), ("--length", context.settings.length)] {
        if let Some(stated) = stated.filter(|&stated| stated != first.len()) {
            return Err(Remark::at(line, format!("the pair has length {}, but {source} says {stated}", first.len())));
        }
    }
    context.admit(Pair::new(first, second).map_err(|error| Remark::at(line, error))?, line, known.family)
}

fn are_hex(words: [&str; 2], line: usize, known: Known, context: &mut Context) -> bool {
    let length = known.length.or(context.settings.length);
    if known.is_hex || words.iter().any(|word| without_prefix(word) != *word) {
        return true;
    }
    if words.iter().all(|word| word.strip_prefix("0b").is_some_and(is_bits)) {
        return context.settings.notation == Some(Notation::Hex)
            || length.is_some_and(|n| n.div_ceil(4) == words[0].len());
    }
    let could_be_bits = words.into_iter().all(is_bits);
    let fits_bits =
        could_be_bits && length.is_none_or(|length| words.iter().any(|word| word.len() > length.div_ceil(4)));
    match (known.length, context.settings.notation) {
        (Some(_), _) => return !fits_bits,
        (None, Some(notation)) => return notation == Notation::Hex,
        _ if fits_bits => context.note(line, "words of 0 and 1 were read as bits; --notation hex reads hexadecimal"),
        _ if could_be_bits => context.note(line, "words of 0 and 1 were read as hexadecimal, to fit --length"),
        _ if words.iter().all(|word| word.bytes().all(|byte| byte.is_ascii_digit())) => {
            context.note(line, "words of decimal digits were read as hexadecimal");
        }
        _ => {}
    }
    !fits_bits
}

/// The position of the top bit, counted from 1.
pub(super) fn top_bit(word: &str) -> usize {
    let digits = without_prefix(word).trim_start_matches('0');
    let first = digits.chars().next().and_then(|digit| digit.to_digit(16));
    first.map_or(0, |first| 4 * (digits.len() - 1) + first.ilog2() as usize + 1)
}

fn from_hex(word: &str, line: usize, length: Option<usize>, context: &mut Context) -> Result<Sequence> {
    let digits = without_prefix(word);
    if length.is_none() && digits.starts_with('0') {
        context.note(line, "the length was taken from the top bit, without the leading zeros; --length gives another");
    }
    match length.unwrap_or_else(|| top_bit(word)) {
        0 => Err(Remark::at(line, format!("{} has no top bit to show its length: give --length", quoted(word)))),
        length if length > Reader::MAX_LENGTH => Err(Remark::too_long(line)),
        length if word.len() == SPREADSHEET_CELL && digits.len() < length.div_ceil(4) => {
            Err(Remark::at(line, format!("a spreadsheet has cut the sequence off at {SPREADSHEET_CELL} characters")))
        }
        length => Sequence::from_hex(digits, length).map_err(|error| Remark::at(line, error)),
    }
}

fn entries(candidate: &Candidate, length: Option<usize>) -> Result<Vec<Entry>> {
    let line = candidate.line;
    let entries = match candidate.body {
        Body::Entries(ref entries) => entries.clone(),
        Body::Digits(word) => {
            // A binary literal drops its leading zeros, as hexadecimal does.
            let (bits, padded) = word.strip_prefix("0b").map_or((word, 0), |bits| (bits, length.unwrap_or(0)));
            if !is_bits(bits) {
                let why = format!("{} is no sequence of bits, and is not paired with hexadecimal", quoted(word));
                return Err(Remark::at(line, why));
            }
            let zeros = std::iter::repeat_n(Value::Zero.on_line(line), padded.saturating_sub(bits.len()));
            zeros.chain(entry::of_characters(bits, line)).collect()
        }
    };
    if entries.len() > Reader::MAX_LENGTH { Err(Remark::too_long(line)) } else { Ok(entries) }
}
