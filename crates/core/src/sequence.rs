//! A sequence over +1 and -1 of any length, one bit to an entry.

use std::fmt;

use bitvec::prelude::{BitVec, Lsb0};

use crate::Error;

/// A binary sequence. Bit 0 stands for +1 and bit 1 for -1.
///
/// Sequences of one length are ordered as their hexadecimal values are.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sequence {
    bits: BitVec<u64, Lsb0>,
}

impl Sequence {
    /// Builds a sequence from its bits, first entry first; `true` is -1.
    pub fn from_bits(bits: impl IntoIterator<Item = bool>) -> Self {
        let mut bits: BitVec<u64, Lsb0> = bits.into_iter().collect();
        bits.set_uninitialized(false);
        Self { bits }
    }

    /// Reads Kazakov and Liu's hexadecimal: the first entry is bit `length - 1`.
    pub fn from_hex(text: &str, length: usize) -> Result<Self, Error> {
        let refuse = |why: String| Error::Sequence(format!("{text:?} {why}"));
        if text.is_empty() {
            return Err(refuse("has no hexadecimal digit".into()));
        }
        let mut bits = vec![false; length];
        for (place, character) in text.chars().rev().enumerate() {
            let digit = character.to_digit(16);
            let digit = digit.ok_or_else(|| refuse(format!("has {character:?}, which is no hexadecimal digit")))?;
            for bit in (0..4).filter(|bit| digit >> bit & 1 == 1) {
                let index = length.checked_sub(4 * place + bit + 1);
                bits[index.ok_or_else(|| refuse(format!("has more than {length} bits")))?] = true;
            }
        }
        Ok(Self::from_bits(bits))
    }

    /// Kazakov and Liu's hexadecimal, one digit for every four entries or part of four.
    pub fn to_hex(&self) -> String {
        let digit = |bits: &bitvec::slice::BitSlice<u64, Lsb0>| {
            let value = bits.iter().by_vals().fold(0, |value, bit| 2 * value + usize::from(bit));
            char::from(b"0123456789ABCDEF"[value])
        };
        self.bits.rchunks(4).rev().map(digit).collect()
    }

    /// The number of entries.
    pub fn len(&self) -> usize {
        self.bits.len()
    }

    /// Whether there is no entry.
    pub fn is_empty(&self) -> bool {
        self.bits.is_empty()
    }

    /// The entries as bits; `true` is -1.
    pub fn bits(&self) -> impl DoubleEndedIterator<Item = bool> + ExactSizeIterator + '_ {
        self.bits.iter().by_vals()
    }

    /// The entries as +1 and -1.
    pub fn signs(&self) -> impl DoubleEndedIterator<Item = i8> + ExactSizeIterator + '_ {
        self.bits().map(|bit| if bit { -1 } else { 1 })
    }

    /// Every entry negated.
    pub fn negated(&self) -> Self {
        Self::from_bits(self.bits().map(|bit| !bit))
    }

    /// The entries in reverse order.
    pub fn reversed(&self) -> Self {
        Self::from_bits(self.bits().rev())
    }

    /// The entries at odd indices negated.
    pub fn alternated(&self) -> Self {
        Self::from_bits(self.bits().enumerate().map(|(index, bit)| bit ^ (index % 2 == 1)))
    }

    /// Entry `i` is bit `i % 64` of word `i / 64`; bits past the end are 0.
    pub(crate) fn words(&self) -> &[u64] {
        self.bits.as_raw_slice()
    }
}

/// Writes `+` and `-`.
impl fmt::Display for Sequence {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text: String = self.bits().map(|bit| if bit { '-' } else { '+' }).collect();
        formatter.pad(&text)
    }
}

impl fmt::Debug for Sequence {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Reads `+` and `-`.
impl std::str::FromStr for Sequence {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.chars().enumerate().find(|(_, sign)| !matches!(sign, '+' | '-')) {
            Some((index, stray)) => Err(Error::Sequence(format!("entry {} is {stray:?}, not + or -", index + 1))),
            None => Ok(Self::from_bits(text.chars().map(|sign| sign == '-'))),
        }
    }
}
