//! Reading pairs in whatever form people have them, with no flag for the format.
//!
//! `document` walks the lines. Forms with a fixed shape (`json`, `table`, `search_log`, `card`) yield pairs at once.
//! Other text is parsed into words and brackets (`syntax`), which `statement` turns into grids of entries and
//! hexadecimal words. `pairing` matches these up at the end, by name or else in order.

mod candidate;
mod card;
mod context;
mod decode;
mod document;
mod entry;
mod error;
mod grid;
mod header;
mod hex_words;
mod json;
mod latex;
mod lines;
mod lists;
mod names;
mod npy;
mod odd_rows;
mod pairing;
mod search_log;
mod sign_runs;
mod stack;
mod statement;
mod syntax;
mod table;
mod word;

use zcp_core::{Family, Pair};

use self::candidate::{Candidate, Known};
use self::context::Context;
pub use self::decode::decode;
pub use self::error::Remark;

type Result<T> = std::result::Result<T, Remark>;

/// Reads pairs. Its settings matter only where text can be read in two ways.
///
/// ```
/// use zcp_results::Reader;
///
/// let reading = Reader::new().read(b"% Golay\nGa = [+1 +1 ...\n +1 -1];\nGb = [1 1 -1 1];\n(1E, 16)\n")?;
/// let lengths: Vec<usize> = reading.pairs.iter().map(|found| found.pair.length()).collect();
/// assert_eq!(lengths, [4, 5]);
///
/// let error = Reader::new().read(b"1 1 -1\n1 2 1\n").unwrap_err();
/// assert_eq!(error.line, Some(2));
/// # Ok::<(), zcp_results::Remark>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Reader {
    length: Option<usize>,
    notation: Option<Notation>,
    layout: Option<Layout>,
}

/// What a word of only 0 and 1 is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notation {
    /// One entry to a digit.
    Bits,
    /// Kazakov and Liu's hexadecimal.
    Hex,
}

/// Where the sequences lie in several lines of entries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Layout {
    /// Each row is a sequence.
    Rows,
    /// Each column is a sequence.
    Columns,
    /// A sequence runs on until a closing bracket, a name or a blank line.
    Wrapped,
}

/// What was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The pairs, in the order of the text.
    pub pairs: Vec<ReadPair>,
    /// What the user should be told: which of two readings was taken, and which lines were passed over.
    pub notes: Vec<Remark>,
}

/// A pair as it was given.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReadPair {
    /// The pair.
    pub pair: Pair,
    /// The line on which it starts, counted from 1, if it came from a text file.
    pub line: Option<usize>,
    /// The family, if the file names one.
    pub family: Option<Family>,
}

impl Reader {
    /// The most bytes in a file.
    pub const MAX_BYTES: usize = 256 << 20;
    /// The most entries in a sequence.
    pub const MAX_LENGTH: usize = 1 << 22;
    /// The most pairs in a file.
    pub const MAX_PAIRS: usize = 1 << 22;
    /// The most entries in all the sequences of a file.
    pub const MAX_ENTRIES: usize = 1 << 30;

    /// A reader that works everything out from the text.
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives the length of hexadecimal sequences. A pair that shows another length is refused.
    pub fn with_length(self, length: usize) -> Self {
        Self { length: Some(length), ..self }
    }

    /// Says what words of only 0 and 1 are.
    pub fn with_notation(self, notation: Notation) -> Self {
        Self { notation: Some(notation), ..self }
    }

    /// Says where the sequences lie in several lines of entries.
    pub fn with_layout(self, layout: Layout) -> Self {
        Self { layout: Some(layout), ..self }
    }

    /// Reads the contents of a file. An empty list is no error, but text without a pair is.
    pub fn read(&self, bytes: &[u8]) -> Result<Reading> {
        if bytes.len() > Self::MAX_BYTES {
            return Err(Remark::too_many_bytes());
        }
        let mut context = Context::new(*self);
        let pairs = if bytes.starts_with(npy::MAGIC) {
            npy::read(bytes, &mut context)?
        } else {
            let text = decode(bytes)?;
            let text = decode::plain_characters(&text, &mut context);
            document::read(&latex::without_markup(&text), &mut context)?
        };
        context.finish(pairs)
    }

    /// Reads one pair from its two sequences, each in signs, numbers, bits or hexadecimal.
    pub fn read_pair(&self, a: &str, b: &str) -> Result<Reading> {
        let mut context = Context::new(*self);
        let [a, b] = [a, b].map(|text| decode::plain_characters(text, &mut context));
        let pair =
            candidate::join(Candidate::of_cell(&a, 0)?, Candidate::of_cell(&b, 0)?, Known::NOTHING, &mut context)?;
        context.finish(vec![pair])
    }
}
