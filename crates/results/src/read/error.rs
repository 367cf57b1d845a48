//! Errors and notes, each with its line.

use std::fmt::{self, Display};

use super::Reader;

/// Why reading failed, or a note on how it went. It is displayed as one line.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// The line that it is about, counted from 1.
    pub line: Option<usize>,
    /// The cause, and what to do about it.
    pub text: String,
}

impl Remark {
    /// Line 0 stands for no line.
    pub(super) fn at(line: usize, text: impl Display) -> Self {
        Self { line: (line > 0).then_some(line), text: text.to_string() }
    }

    /// The refusal of a file of more than [`Reader::MAX_BYTES`], for a caller that knows the size before reading.
    pub fn too_many_bytes() -> Self {
        Self::at(0, format!("the input is past the limit of {} MiB", Reader::MAX_BYTES >> 20))
    }

    pub(super) fn too_long(line: usize) -> Self {
        Self::at(line, format!("a sequence is past the limit of {} entries", Reader::MAX_LENGTH))
    }

    pub(super) fn unpaired(line: usize) -> Self {
        Self::at(line, "an unpaired sequence: it has no partner")
    }

    pub(super) fn later_version(line: usize, version: impl Display) -> Self {
        let version = quoted(&version.to_string());
        Self::at(line, format!("format version {version} is not known to this release, which reads version 1"))
    }

    /// A word where an entry or a sequence should be.
    pub(super) fn stray(line: usize, word: &str) -> Self {
        if super::word::is_spreadsheet_damage(word) {
            let cause = "is what a spreadsheet leaves of a sequence that it took for a number or a formula";
            let cure = "the entries are lost, so format the cells as text, or use zcp's own --format csv";
            return Self::at(line, format!("{} {cause}: {cure}", quoted(word)));
        }
        let forms = "a sequence is + and -, 1 and -1, 0 and 1, or hexadecimal";
        Self::at(line, format!("stray value {}: {forms}", quoted(word)))
    }
}

impl Display for Remark {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "line {line}: {}", self.text),
            None => formatter.write_str(&self.text),
        }
    }
}

impl std::error::Error for Remark {}

/// The start of some of the user's text, safe to print on one line.
pub(super) fn quoted(text: &str) -> String {
    let start: String = text.chars().take(40).collect();
    format!("{start:?}{}", if start == text { "" } else { "..." })
}
