//! Pairs from files, standard input and `--pair`.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use zcp_core::Family;
use zcp_results::{Layout, Notation, ReadPair, Reader, Reading, Remark, decode};

use crate::building::holds_sets;
use crate::failure::{Failure, note};

#[derive(clap::Args)]
pub struct Input {
    /// Files of pairs in any format; `-`, or none at all, is standard input
    #[arg(value_name = "FILE")]
    files: Vec<PathBuf>,
    /// A pair in signs, numbers, bits or hexadecimal; may be repeated
    #[arg(long, num_args = 2, value_names = ["A", "B"], allow_hyphen_values = true)]
    pair: Vec<String>,
    /// The length of hexadecimal sequences [default: from the top bit]
    #[arg(long, value_name = "N", value_parser = length)]
    length: Option<usize>,
    /// What words of only 0 and 1 are [default: bits, unless the length says otherwise]
    #[arg(long)]
    notation: Option<NotationName>,
    /// Where the sequences lie in several lines of entries [default: from their shape]
    #[arg(long)]
    layout: Option<LayoutName>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum NotationName {
    Bits,
    Hex,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum LayoutName {
    Rows,
    Columns,
    Wrapped,
}

/// A pair and where it came from, as in `pairs.txt: line 3`.
pub struct Given {
    pub place: String,
    pub found: ReadPair,
}

/// The contents of one file.
pub struct Source {
    pub name: String,
    bytes: Vec<u8>,
}

impl Given {
    /// The family that a flag gives, or else the one that the file names, or else type1.
    pub fn family_or(&self, flag: Option<Family>) -> Family {
        flag.or(self.found.family).unwrap_or(Family::Type1)
    }
}

impl Input {
    /// The pairs. A file of sets is refused.
    pub fn pairs(&self) -> Result<Vec<Given>, Failure> {
        let (given, sets) = self.pairs_and_sets()?;
        let refuse = |source: &Source| Failure::bad_input(format!("{} holds sets, not pairs", source.name));
        sets.first().map(refuse).map_or(Ok(given), Err)
    }

    /// The pairs, and the files that hold sets instead.
    pub fn pairs_and_sets(&self) -> Result<(Vec<Given>, Vec<Source>), Failure> {
        let (reader, mut given, mut sets) = (self.reader(), Vec::new(), Vec::new());
        for two in self.pair.chunks(2) {
            let pairs = with_notes("--pair", reader.read_pair(&two[0], &two[1]))?;
            given.extend(pairs.into_iter().map(|found| Given { place: "--pair".into(), found }));
        }
        for path in if self.pair.is_empty() { or_standard_input(&self.files) } else { self.files.clone() } {
            let source = Source::open(&path)?;
            if source.text().is_ok_and(|text| holds_sets(&text)) {
                sets.push(source);
            } else {
                let place = |line| format!("{}: line {line}", source.name);
                let locate = |found: ReadPair| Given { place: found.line.map_or(source.name.clone(), place), found };
                given.extend(source.pairs(&reader)?.into_iter().map(locate));
            }
        }
        Ok((given, sets))
    }

    fn reader(&self) -> Reader {
        let reader = self.length.map_or(Reader::new(), |length| Reader::new().with_length(length));
        let reader = match self.notation {
            Some(NotationName::Bits) => reader.with_notation(Notation::Bits),
            Some(NotationName::Hex) => reader.with_notation(Notation::Hex),
            None => reader,
        };
        match self.layout {
            Some(LayoutName::Rows) => reader.with_layout(Layout::Rows),
            Some(LayoutName::Columns) => reader.with_layout(Layout::Columns),
            Some(LayoutName::Wrapped) => reader.with_layout(Layout::Wrapped),
            None => reader,
        }
    }
}

impl Source {
    /// Reads a file, or standard input for `-`, up to the limit of its size.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let is_standard_input = path.as_os_str() == "-";
        let name = if is_standard_input { "standard input".into() } else { path.display().to_string() };
        let name = name.replace(char::is_control, "?");
        let unreadable = |error: io::Error| Failure::bad_input(format!("{name}: cannot read it: {error}"));
        let too_large = || Failure::bad_input(format!("{name}: {}", Remark::too_many_bytes()));
        let (limit, mut bytes) = (Reader::MAX_BYTES as u64, Vec::new());
        if is_standard_input {
            if io::stdin().is_terminal() {
                note("reading from the terminal: paste the pairs and press Ctrl-D, or give a file or --pair A B");
            }
            io::stdin().take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
        } else {
            let file = File::open(path).map_err(unreadable)?;
            if file.metadata().map_err(unreadable)?.len() > limit {
                return Err(too_large());
            }
            file.take(limit + 1).read_to_end(&mut bytes).map_err(unreadable)?;
        }
        if bytes.len() > Reader::MAX_BYTES { Err(too_large()) } else { Ok(Self { name, bytes }) }
    }

    /// The decoded text. It fails for a binary file, such as an npy array.
    pub fn text(&self) -> Result<Cow<'_, str>, Failure> {
        decode(&self.bytes).map_err(|error| Failure::bad_input(format!("{}: {error}", self.name)))
    }

    /// The pairs. The reader's notes go to standard error.
    pub fn pairs(&self, reader: &Reader) -> Result<Vec<ReadPair>, Failure> {
        let pairs = with_notes(&self.name, reader.read(&self.bytes))?;
        if pairs.is_empty() {
            note(format_args!("note: {} holds no pair", self.name));
        }
        Ok(pairs)
    }
}

fn or_standard_input(paths: &[PathBuf]) -> Vec<PathBuf> {
    if paths.is_empty() { vec!["-".into()] } else { paths.to_vec() }
}

fn with_notes(name: &str, reading: Result<Reading, Remark>) -> Result<Vec<ReadPair>, Failure> {
    let reading = reading.map_err(|error| Failure::bad_input(format!("{name}: {error}")))?;
    reading.notes.iter().for_each(|remark| note(format_args!("note: {name}: {remark}")));
    Ok(reading.pairs)
}

fn length(text: &str) -> Result<usize, String> {
    let length = text.parse().ok().filter(|length| (1..=Reader::MAX_LENGTH).contains(length));
    length.ok_or_else(|| format!("a length is a number from 1 to the limit of {}", Reader::MAX_LENGTH))
}
