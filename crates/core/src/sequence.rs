//! A sequence over +1 and -1 of any length, one bit to an entry.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use bitvec::prelude::{BitVec, Lsb0};

use crate::Error;

/// A binary sequence. Bit 0 stands for +1 and bit 1 for -1.
///
/// Sequences of one length are ordered as their hexadecimal values are.
#[derive(Clone, Eq)]
pub struct Sequence {
    bits: BitVec<u64, Lsb0>,
}

impl Sequence {
    /// Builds a sequence from its bits, first entry first; `true` is -1.
    pub fn from_bits(bits: impl IntoIterator<Item = bool>) -> Self {
        let (mut words, mut length) = (Vec::new(), 0);
        for bit in bits {
            if length % 64 == 0 {
                words.push(0);
            }
            words[length / 64] |= u64::from(bit) << (length % 64);
            length += 1;
        }
        Self::from_words(words, length)
    }

    /// Reads Kazakov and Liu's hexadecimal: the first entry is bit `length - 1`.
    pub fn from_hex(text: &str, length: usize) -> Result<Self, Error> {
        let refuse = |why: String| {
            let start: String = text.chars().take(40).collect();
            Error::Sequence(format!("{start:?}{} {why}", if start == text { "" } else { "..." }))
        };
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
        self.flipped(u64::MAX)
    }

    /// The entries in reverse order.
    pub fn reversed(&self) -> Self {
        let mirrored: Vec<u64> = self.words().iter().rev().map(|word| word.reverse_bits()).chain([0]).collect();
        let padding = self.len().wrapping_neg() % 64;
        let words = mirrored.windows(2).map(|two| ((u128::from(two[1]) << 64 | u128::from(two[0])) >> padding) as u64);
        Self::from_words(words.collect(), self.len())
    }

    /// The entries at odd indices negated.
    pub fn alternated(&self) -> Self {
        self.flipped(0xAAAA_AAAA_AAAA_AAAA)
    }

    fn flipped(&self, mask: u64) -> Self {
        Self::from_words(self.words().iter().map(|word| word ^ mask).collect(), self.len())
    }

    fn from_words(words: Vec<u64>, length: usize) -> Self {
        let mut bits = BitVec::from_vec(words);
        bits.truncate(length);
        bits.set_uninitialized(false);
        Self { bits }
    }

    /// Entry `i` is bit `i % 64` of word `i / 64`; bits past the end are 0.
    pub(crate) fn words(&self) -> &[u64] {
        self.bits.as_raw_slice()
    }
}

// Ranking compares and hashes many sequences, so these go a word at a time where bitvec's own go a bit at a time.
impl PartialEq for Sequence {
    fn eq(&self, other: &Self) -> bool {
        self.len() == other.len() && self.words() == other.words()
    }
}

impl Hash for Sequence {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.len(), self.words()).hash(state);
    }
}

impl Ord for Sequence {
    fn cmp(&self, other: &Self) -> Ordering {
        let [mine, theirs] = [self, other].map(|sequence| sequence.words().iter().map(|word| word.reverse_bits()));
        mine.cmp(theirs).then(self.len().cmp(&other.len()))
    }
}

impl PartialOrd for Sequence {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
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
