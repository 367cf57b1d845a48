//! The largest objects that are built or checked. Each construction tests its sizes before it takes memory.

use num_integer::gcd;

use crate::Error;
use crate::error::{Result, require};
use crate::numbers::product;

/// The length of a constructed binary pair.
pub const PAIR_LENGTH: usize = 1 << 22;
/// The length for which [`best`](crate::best()) answers.
pub const BEST_LENGTH: usize = 1 << 14;
/// The entries of all the sequences of a code together.
pub const ENTRIES: usize = 1 << 23;
/// The order q of the roots of unity.
pub const ALPHABET: usize = 1 << 12;
/// The rows or columns of a matrix.
pub const MATRIX_ORDER: usize = 256;
/// The complex multiplications that checking a code may take. They grow as the square of the number of sets.
pub const CHECK_STEPS: usize = 1 << 34;

pub(crate) fn admit_size(what: &str, size: usize, limit: usize) -> Result<()> {
    match size {
        size if size <= limit => Ok(()),
        usize::MAX => Err(Error::TooLarge(format!("{what} is far past the limit of {limit}"))),
        size => Err(Error::TooLarge(format!("{what}, {size}, is past the limit of {limit}"))),
    }
}

pub(crate) fn admit_pair(length: usize) -> Result<()> {
    admit_size("the length of the pair", length, PAIR_LENGTH)
}

pub(crate) fn admit_alphabet(q: usize) -> Result<()> {
    require!(q >= 1, "the alphabet q must be at least 1");
    admit_size("the alphabet", q, ALPHABET)
}

/// Admits a code over the least alphabet that holds all of `alphabets`, where `None` is the complex numbers.
pub(crate) fn admit_code(
    [sets, flock, length]: [usize; 3],
    alphabets: impl IntoIterator<Item = Option<usize>>,
) -> Result<()> {
    admit_size("the number of entries (sets x flock x length)", product(&[sets, flock, length]), ENTRIES)?;
    let alphabet = common_alphabet(alphabets);
    alphabet.map_or(Ok(()), admit_alphabet)?;
    let size = (2 * length).next_power_of_two();
    let transform = size * size.ilog2() as usize + 64;
    let sums = product(&[sets, sets + 1, flock * size + transform]) / 2;
    let steps = product(&[embeddings(alphabet).len(), sums.saturating_add(sets * flock * transform)]);
    admit_size("the number of steps to check the code", steps, CHECK_STEPS)
}

pub(crate) fn common_alphabet(alphabets: impl IntoIterator<Item = Option<usize>>) -> Option<usize> {
    alphabets.into_iter().try_fold(1, |common: usize, q| match q? {
        q if q == common => Some(q),
        q => Some(common.saturating_mul(q / gcd(common, q))),
    })
}

/// One j from each conjugate pair of the maps w -> w^j of the q-th cyclotomic field, with 1 first.
pub(crate) fn embeddings(alphabet: Option<usize>) -> Vec<usize> {
    let q = alphabet.unwrap_or(2).max(2);
    (1..=q / 2).filter(|&j| gcd(j, q) == 1).collect()
}
