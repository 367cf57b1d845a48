//! One entry as it was written. Whether `1` is +1 or bit 1 (which is -1) is known only from the whole pair.

use zcp_core::Sequence;

use super::{Remark, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Value {
    Plus,
    Minus,
    Zero,
    One,
}

/// A value and its line, packed, since a file can hold very many.
#[derive(Clone, Copy)]
pub(super) struct Entry(u32);

impl Value {
    /// Reads `+`, `-`, and any spelling of the numbers 1, -1 and 0 but one that could be bits or hexadecimal.
    pub fn parse(word: &str) -> Option<Self> {
        match word {
            "+" | "+1" => Some(Self::Plus),
            "-" | "-1" => Some(Self::Minus),
            "0" => Some(Self::Zero),
            "1" => Some(Self::One),
            _ if word.len() > 40 || !word.contains(['.', '+', '-']) => None,
            _ => Self::of_number(word.parse().ok()?),
        }
    }

    pub fn of_number(number: f64) -> Option<Self> {
        [(1.0, Self::One), (-1.0, Self::Minus), (0.0, Self::Zero)]
            .iter()
            .find(|known| known.0 == number)
            .map(|known| known.1)
    }

    pub fn on_line(self, line: usize) -> Entry {
        Entry((line as u32) << 2 | self as u32)
    }
}

impl Entry {
    pub fn value(self) -> Value {
        [Value::Plus, Value::Minus, Value::Zero, Value::One][self.0 as usize & 3]
    }

    pub fn line(self) -> usize {
        self.0 as usize >> 2
    }

    pub fn negated(self) -> Self {
        match self.value() {
            Value::Plus | Value::One => Value::Minus,
            Value::Minus => Value::Plus,
            Value::Zero => Value::Zero,
        }
        .on_line(self.line())
    }
}

/// The entries of `+--`, `0110` or `1-1+1`.
pub(super) fn of_characters(word: &str, line: usize) -> impl Iterator<Item = Entry> {
    let mut before = b' ';
    word.bytes().filter_map(move |byte| {
        let is_signed = matches!(std::mem::replace(&mut before, byte), b'+' | b'-');
        let value = match byte {
            b'+' => Value::Plus,
            b'-' => Value::Minus,
            b'0' => Value::Zero,
            b'1' if !is_signed => Value::One,
            _ => return None,
        };
        Some(value.on_line(line))
    })
}

/// The two sequences, as bits if either has a 0 and as signs if not.
pub(super) fn sequences(a: &[Entry], b: &[Entry]) -> Result<[Sequence; 2]> {
    let zeros = a.iter().chain(b).filter(|entry| entry.value() == Value::Zero);
    let signed = a.iter().chain(b).filter(|entry| matches!(entry.value(), Value::Plus | Value::Minus));
    let negative = match (zeros.clone().next(), signed.clone().next()) {
        (None, _) => Value::Minus,
        (Some(_), None) => Value::One,
        (Some(zero), Some(sign)) => {
            return Err(if zeros.count() <= signed.count() {
                Remark::at(zero.line(), "stray value 0 in a pair of +1 and -1")
            } else {
                let sign_text = if sign.value() == Value::Plus { "+1" } else { "-1" };
                Remark::at(sign.line(), format!("stray value {sign_text} in a pair of 0 and 1"))
            });
        }
    };
    Ok([a, b].map(|entries| Sequence::from_bits(entries.iter().map(|entry| entry.value() == negative))))
}
