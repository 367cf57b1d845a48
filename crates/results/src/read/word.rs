//! What a word can be, judged by its characters alone.

use super::entry::Value;

const SPREADSHEET_ERRORS: [&str; 9] =
    ["#NAME?", "#VALUE!", "#REF!", "#ERROR!", "#NUM!", "#N/A", "#DIV/0!", "#NULL!", "#SPILL!"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A lone `+` or `-`.
    Sign(Value),
    /// `1`, `-1.0`, `0`.
    Number(Value),
    /// `+1-1-1`, as LaTeX and PDFs run them together.
    Numbers,
    /// `+--+`.
    Signs,
    /// Hexadecimal digits, which may also be bits, a decimal number or a name.
    Digits,
    /// Any other number.
    Figure,
    Text,
}

impl Kind {
    pub fn of(word: &str) -> Self {
        if let Some(value) = Value::parse(word) {
            return if matches!(word, "+" | "-") { Self::Sign(value) } else { Self::Number(value) };
        }
        let digits = without_prefix(word);
        if digits.is_empty() {
            Self::Text
        } else if word.bytes().all(is_sign) {
            Self::Signs
        } else if digits.bytes().all(|byte| byte.is_ascii_hexdigit()) {
            Self::Digits
        } else if is_run_of_numbers(word) {
            Self::Numbers
        } else if word.parse::<f64>().is_ok() {
            Self::Figure
        } else {
            Self::Text
        }
    }

    pub fn is_entries(self) -> bool {
        matches!(self, Self::Sign(_) | Self::Number(_) | Self::Numbers)
    }
}

pub(super) fn is_sign(byte: u8) -> bool {
    matches!(byte, b'+' | b'-')
}

pub(super) fn is_bits(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| matches!(byte, b'0' | b'1'))
}

pub(super) fn without_prefix(word: &str) -> &str {
    word.strip_prefix("0x").or_else(|| word.strip_prefix("0X")).unwrap_or(word)
}

fn is_run_of_numbers(word: &str) -> bool {
    let signed = word.strip_prefix('1').unwrap_or(word).as_bytes();
    signed.len() >= 4 && signed.chunks(2).all(|number| matches!(number, b"+1" | b"-1"))
}

/// `+-x+`: signs with something else among them.
pub(super) fn is_damaged_signs(word: &str) -> bool {
    let signs = word.bytes().filter(|&byte| is_sign(byte)).count();
    let is_ternary = word.len() >= 3 && signs > 0 && word.bytes().all(|byte| is_sign(byte) || byte == b'0');
    is_ternary || signs >= 3 && 2 * signs > word.chars().count() && word.contains('+')
}

/// `1.2E+07` or `#NAME?`.
pub(super) fn is_spreadsheet_damage(word: &str) -> bool {
    let is_rounded = (word.contains("E+") || word.contains("e+"))
        && word.replace(',', ".").parse::<f64>().is_ok_and(|number| number >= 10.0);
    is_rounded || SPREADSHEET_ERRORS.contains(&word)
}
