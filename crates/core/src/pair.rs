//! Two sequences of one length.

use crate::{Error, Sequence};

/// Two binary sequences of the same, nonzero length.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Pair {
    pub(crate) a: Sequence,
    pub(crate) b: Sequence,
}

impl Pair {
    /// Refuses empty sequences and unequal lengths.
    pub fn new(a: Sequence, b: Sequence) -> Result<Self, Error> {
        if a.len() != b.len() {
            return Err(Error::Sequence(format!("the sequences have unequal lengths, {} and {}", a.len(), b.len())));
        }
        if a.is_empty() {
            return Err(Error::Sequence("the sequences are empty".into()));
        }
        Ok(Self { a, b })
    }

    /// Reads both sequences with [`Sequence::from_hex`].
    pub fn from_hex(a: &str, b: &str, length: usize) -> Result<Self, Error> {
        Self::new(Sequence::from_hex(a, length)?, Sequence::from_hex(b, length)?)
    }

    /// The first sequence.
    pub fn a(&self) -> &Sequence {
        &self.a
    }

    /// The second sequence.
    pub fn b(&self) -> &Sequence {
        &self.b
    }

    /// The number of entries in each sequence.
    pub fn length(&self) -> usize {
        self.a.len()
    }
}
