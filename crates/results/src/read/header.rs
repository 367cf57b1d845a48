//! The header of a table: its delimiter, and which columns hold what.

use std::borrow::Cow;

use super::latex::ROW_END;
use super::names::{is_member, partners};

const LONGEST: usize = 4096;
const INDEX_NAMES: [&str; 10] = ["", "i", "k", "n", "no", "idx", "index", "id", "row", "sample"];

pub(super) struct Header {
    /// A space stands for any run of spaces.
    pub delimiter: u8,
    pub width: usize,
    /// The columns of a and of b, for each pair in a row.
    pub pairs: Vec<[usize; 2]>,
    pub length: Option<usize>,
    pub family: Option<usize>,
    pub version: Option<usize>,
}

impl Header {
    pub fn parse(line: &str) -> Option<Self> {
        if line.len() > LONGEST || line.contains(['=', '[', '{']) {
            return None;
        }
        let has_names = line.contains(|character: char| character.is_ascii_alphabetic()) || line == ",0,1";
        b"&\t;,| "
            .iter()
            .filter(|&&delimiter| has_names && line.contains(char::from(delimiter)))
            .find_map(|&delimiter| Self::with(line, delimiter))
    }

    fn with(line: &str, delimiter: u8) -> Option<Self> {
        let cells = cells(line, delimiter);
        let simple = |cell: &Cow<str>| cell.chars().filter(|character| character.is_alphanumeric()).collect::<String>();
        let spelled: Vec<String> = cells.iter().map(simple).collect();
        let names: Vec<String> = spelled.iter().map(|name| name.to_lowercase()).collect();
        let find = |name: &str| names.iter().position(|other| other == name);
        let is_data = |cell: &Cow<str>| cell.starts_with(|first: char| first.is_ascii_digit() || "+-".contains(first));
        let has_open_bracket = |cell: &Cow<str>| cell.contains('(') != cell.contains(')');
        let is_pandas = line == ",0,1";
        if !is_pandas && cells.iter().any(|cell| is_data(cell) || has_open_bracket(cell)) {
            return None;
        }
        let mut pairs = Vec::new();
        for (a, name) in names.iter().enumerate().filter(|(_, name)| is_member(name)) {
            let numbered = name
                .strip_suffix('1')
                .filter(|stem| !stem.ends_with(['a', 'b', 'x', 'y']))
                .map(|stem| format!("{stem}2"));
            let nearest = |partner: String| {
                names[a..].iter().position(|other| *other == partner).map(|step| a + step).or_else(|| find(&partner))
            };
            pairs.extend(partners(name).chain(numbered).find_map(nearest).map(|b| [a, b]));
        }
        pairs.extend(find("c").zip(find("d")).filter(|_| !pairs.is_empty()).map(<[usize; 2]>::from));
        // With one of our two columns deleted, each row must be refused, and not paired with the next.
        let lone = find("a").xor(find("b")).filter(|_| pairs.is_empty() && find("length").is_some());
        pairs.extend(lone.map(|column| [column, usize::MAX]));
        let is_index = |name: &String| INDEX_NAMES.contains(&name.as_str());
        if pairs.is_empty()
            && names.len() == 3
            && is_index(&names[0])
            && !names[1..].contains(&String::new())
            && delimiter != b' '
        {
            pairs.push([1, 2]);
        }
        let length =
            find("length").or_else(|| spelled.iter().position(|name| matches!(name.as_str(), "N" | "L" | "len")));
        // Any title has words with spaces between them, so that kind of header must have no word of a sentence.
        let is_known = |name: &String| {
            is_index(name)
                || is_member(name)
                || name.ends_with("zone")
                || ["length", "l", "family", "z", "peak", "psc"].contains(&name.as_str())
        };
        if pairs.is_empty() || delimiter == b' ' && !names.iter().take(5).all(is_known) {
            return None;
        }
        let length = length.filter(|_| pairs.len() == 1);
        Some(Self { delimiter, width: names.len(), pairs, length, family: find("family"), version: find("version") })
    }
}

/// The trimmed cells of a line.
pub(super) fn cells(line: &str, delimiter: u8) -> Vec<Cow<'_, str>> {
    let line = line.trim_matches([' ', ROW_END]);
    if delimiter == b' ' {
        return line.split_whitespace().map(Cow::from).collect();
    }
    // A CSV reader is slow to set up, and is needed only where quotes hide a delimiter or another quote.
    let plain = line.split(char::from(delimiter)).map(str::trim).map(|cell| {
        let inside = cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell);
        (!inside.contains('"')).then(|| inside.trim().into())
    });
    if let Some(cells) = plain.collect() {
        return cells;
    }
    let mut reader = csv::ReaderBuilder::new().has_headers(false).delimiter(delimiter).from_reader(line.as_bytes());
    let record = reader.records().next().and_then(Result::ok).unwrap_or_default();
    record.iter().map(|cell| cell.trim().to_owned().into()).collect()
}
