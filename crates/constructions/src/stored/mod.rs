//! Codes in files. Every text format names itself `zcp-sets`, gives its version, and reads back.

mod figures;
mod read_json;
mod read_text;
mod write;

use crate::check::Claim;
use crate::error::Result;
use crate::{Code, Entry, Error};

const MARK: &str = "zcp-sets";
const VERSION: u64 = 1;

impl Code {
    /// Whether the text is meant as stored codes, and not as pairs.
    pub fn is_stored(text: &str) -> bool {
        text.lines().any(has_mark)
    }

    /// Reads every code that [`Code::write`] has put into the text, with its claims. An error names the line.
    ///
    /// ```
    /// use zcp_constructions::{Code, sets::lowe};
    /// use zcp_results::Format;
    ///
    /// let (code, mut text) = (lowe::code(2)?, Vec::new());
    /// code.write(&code.check()?, &mut text, Format::Csv)?;
    /// assert_eq!(Code::read(&String::from_utf8(text)?)?, [code]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn read(text: &str) -> Result<Vec<Self>> {
        let text = text.replace('\u{feff}', "").replace("\r\n", "\n").replace('\r', "\n");
        // Comments and the fences of Markdown become blank lines, so that the others keep their numbers.
        let is_aside = |line: &str| ["#", "//", "```"].iter().any(|mark| line.starts_with(mark));
        let text = text.split('\n').map(|line| if is_aside(line) { "" } else { line }).collect::<Vec<_>>().join("\n");
        let is_json = text.trim_start().starts_with(['{', '[']);
        let codes = if is_json { read_json::read(&text) } else { read_text::read(&text) }?;
        if codes.is_empty() { Err(Error::Unreadable(format!("there is no {MARK} code"))) } else { Ok(codes) }
    }
}

fn has_mark(line: &str) -> bool {
    line.as_bytes().windows(MARK.len()).any(|window| window.eq_ignore_ascii_case(MARK.as_bytes()))
}

fn at_line(line: usize) -> impl Fn(Error) -> Error {
    move |error| match error {
        Error::TooLarge(cause) => Error::TooLarge(format!("line {line}: {cause}")),
        error => Error::Unreadable(format!("line {line}: {error}")),
    }
}

fn unreadable<T>(cause: impl Into<String>) -> Result<T> {
    Err(Error::Unreadable(cause.into()))
}

fn require_version(version: Option<u64>) -> Result<()> {
    match version {
        Some(1..=VERSION) => Ok(()),
        Some(version) => unreadable(format!("this release reads {MARK} up to version {VERSION}, not {version}")),
        None => unreadable("the version is missing"),
    }
}

/// The code, if it has the number of sets and the flock that its file states: a file cut short has not.
fn assemble(sets: Vec<Vec<Vec<Entry>>>, stated: [Option<usize>; 2], claims: Vec<Claim>) -> Result<Code> {
    let code = Code::new(sets)?;
    for ((name, stated), found) in ["sets", "flock"].into_iter().zip(stated).zip(code.shape()) {
        if let Some(stated) = stated.filter(|&stated| stated != found) {
            return unreadable(format!("{name} is stated as {stated}, but the sequences give {found}"));
        }
    }
    Ok(code.claiming(claims))
}
