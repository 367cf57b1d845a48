//! The report that `zcp verify` prints for people.

use super::candidate::{self, Candidate, Known};
use super::context::Context;
use super::lines::Lines;
use super::{ReadPair, Result};

/// Reads the report that starts on the next line, if one does.
pub(super) fn read(lines: &mut Lines, context: &mut Context) -> Result<Option<ReadPair>> {
    if !lines.rest.starts_with("  length ") {
        return Ok(None);
    }
    let mut ahead = *lines;
    let fields = ["  length ", "  a ", "  b ", "  type1 zone "]
        .map(|label| ahead.next()?.strip_prefix(label)?.split_whitespace().next());
    let [Some(length), Some(a), Some(b), Some(_)] = fields else { return Ok(None) };
    let line = lines.number + 2;
    let known = Known { length: length.parse().ok(), family: None, is_hex: true };
    let pair = candidate::join(Candidate::of_cell(a, line)?, Candidate::of_cell(b, line + 1)?, known, context)?;
    while ahead.rest.starts_with("  ") && !ahead.rest.starts_with("  length ") {
        ahead.next();
    }
    *lines = ahead;
    Ok(Some(pair))
}
