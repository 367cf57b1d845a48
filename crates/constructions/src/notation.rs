//! Sequences as text: signs, exponents of a root of unity, or complex numbers. A dot is a zero entry.

use num_complex::Complex64;

use crate::error::Result;
use crate::limits::admit_alphabet;
use crate::{Entry, Error};

/// Reads a sequence over the `alphabet`-th roots of unity, or over the complex numbers if there is none.
///
/// Entries are split by spaces. Signs, and exponents below 10, may also stand side by side.
///
/// ```
/// use zcp_constructions::{Entry, parse_entries};
///
/// assert_eq!(parse_entries("+-.", Some(2))?, parse_entries("0 2 .", Some(4))?);
/// assert_eq!(parse_entries("1 -1i", None)?, [Entry::ONE, Entry::root(3, 4)]);
/// # Ok::<(), zcp_constructions::Error>(())
/// ```
pub fn parse_entries(text: &str, alphabet: Option<usize>) -> Result<Vec<Entry>> {
    alphabet.map_or(Ok(()), admit_alphabet)?;
    let text = text.trim().replace('\u{2212}', "-");
    let has_signs = text.contains(['+', '-']);
    let side_by_side = alphabet.is_some_and(|q| q <= 10 || has_signs) && !text.contains(char::is_whitespace);
    let words: Box<dyn Iterator<Item = &str>> = if side_by_side && text != "NaN" {
        Box::new(text.split_inclusive(|_| true))
    } else {
        Box::new(text.split_whitespace())
    };
    let entry = |word: &str| match (word, alphabet) {
        (".", _) | ("NaN", Some(_)) => Some(Entry::ZERO),
        (_, None) => word.parse::<Complex64>().ok().filter(|value| value.is_finite()).map(Entry::complex),
        ("+", Some(q)) => Some(Entry::root(0, q)),
        ("-", Some(q)) => (q % 2 == 0).then(|| Entry::root(q / 2, q)),
        (_, Some(_)) if has_signs => (word == "0").then_some(Entry::ZERO),
        (_, Some(q)) => word.parse().ok().filter(|&exponent| exponent < q).map(|exponent| Entry::root(exponent, q)),
    };
    let refusal = |index: usize, word: &str| {
        let wanted = match alphabet {
            None => "a complex number such as 2-1i".into(),
            Some(q) if has_signs && q % 2 == 0 => "+, - or a dot (signs and exponents do not mix)".into(),
            Some(q) => format!("an exponent from 0 to {} or a dot", q - 1),
        };
        let word: String = word.chars().take(24).collect();
        Error::Unreadable(format!("entry {} is {word:?}, not {wanted}", index + 1))
    };
    words.enumerate().map(|(index, word)| entry(word).ok_or_else(|| refusal(index, word))).collect()
}

/// The shortest form that [`parse_entries`] reads back.
pub(crate) fn compact(sequence: &[Entry], alphabet: Option<usize>) -> String {
    match alphabet {
        Some(2) => sequence.iter().map(|entry| entry.exponent(2).map_or('.', |bit| ['+', '-'][bit])).collect(),
        Some(..=10) => joined(sequence, alphabet, ".", ""),
        _ => joined(sequence, alphabet, ".", " "),
    }
}

/// Exponents with `zero` for each zero entry, or complex numbers.
pub(crate) fn joined(sequence: &[Entry], alphabet: Option<usize>, zero: &str, between: &str) -> String {
    let word = |entry: &Entry| match alphabet {
        Some(q) => entry.exponent(q).map_or_else(|| zero.into(), |exponent| exponent.to_string()),
        None if entry.value().im == 0.0 => entry.value().re.to_string(),
        None => entry.value().to_string(),
    };
    sequence.iter().map(word).collect::<Vec<_>>().join(between)
}
