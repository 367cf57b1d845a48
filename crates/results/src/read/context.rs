//! What every part of one reading shares: the settings, the notes and the limits.

use zcp_core::{Family, Pair};

use super::{ReadPair, Reader, Reading, Remark, Result};

const SKIPPED_LINES_NAMED: usize = 8;

pub(super) struct Context {
    pub settings: Reader,
    /// Whether the text says that it lists pairs, so that finding none is no error.
    pub is_listing: bool,
    notes: Vec<Remark>,
    first_skipped: Vec<String>,
    skipped: usize,
    pairs: usize,
    entries: usize,
}

impl Context {
    pub fn new(settings: Reader) -> Self {
        let (notes, first_skipped) = (Vec::new(), Vec::new());
        Self { settings, is_listing: false, notes, first_skipped, skipped: 0, pairs: 0, entries: 0 }
    }

    /// Each note is given once, for the first line that needs it.
    pub fn note(&mut self, line: usize, text: &'static str) {
        if self.notes.iter().all(|note| note.text != text) {
            self.notes.push(Remark::at(line, text));
        }
    }

    /// Records a line that is neither blank, a comment nor part of a sequence.
    pub fn skip(&mut self, line: usize) {
        self.skipped += 1;
        if self.skipped <= SKIPPED_LINES_NAMED {
            self.first_skipped.push(line.to_string());
        }
    }

    /// Counts a pair against the limits.
    pub fn admit(&mut self, pair: Pair, line: usize, family: Option<Family>) -> Result<ReadPair> {
        self.pairs += 1;
        self.entries += 2 * pair.length();
        if self.pairs > Reader::MAX_PAIRS || self.entries > Reader::MAX_ENTRIES {
            let (pairs, entries) = (Reader::MAX_PAIRS, Reader::MAX_ENTRIES);
            return Err(Remark::at(line, format!("the input is past the limit of {pairs} pairs or {entries} entries")));
        }
        Ok(ReadPair { pair, line: (line > 0).then_some(line), family })
    }

    pub fn finish(mut self, pairs: Vec<ReadPair>) -> Result<Reading> {
        let lines = match (self.skipped, self.first_skipped.join(", ")) {
            (0, _) => return Ok(Reading { pairs, notes: self.notes }),
            (1, named) => format!("line {named}"),
            (..=SKIPPED_LINES_NAMED, named) => format!("lines {named}"),
            (count, named) => format!("lines {named} and {} more", count - SKIPPED_LINES_NAMED),
        };
        if pairs.is_empty() && !self.is_listing {
            return Err(Remark::at(0, format!("no pair found: there is no sequence on {lines}")));
        }
        self.notes.push(Remark::at(0, format!("passed over {lines}, with no sequence")));
        Ok(Reading { pairs, notes: self.notes })
    }
}
