//! Insertion and deletion of entries at the front, the middle and the end. Their effect is measured, not predicted.

use super::Made;
use crate::pairs::signs::Signs;

pub(super) fn insertions(sequence: &[i8]) -> Vec<Vec<i8>> {
    let places = [0, sequence.len() / 2, sequence.len()];
    places.iter().flat_map(|&at| [1, -1].map(|sign| [&sequence[..at], &[sign], &sequence[at..]].concat())).collect()
}

pub(super) fn deletions(sequence: &[i8]) -> Vec<Vec<i8>> {
    let places = [0, sequence.len() / 2, sequence.len() - 1];
    places.iter().map(|&at| [&sequence[..at], &sequence[at + 1..]].concat()).collect()
}

/// The pairs of `length` that one such edit of each sequence makes from a pair one entry shorter or longer.
pub(super) fn edited(Made { signs, how }: &Made, length: usize) -> Vec<Made> {
    let (name, firsts, seconds) = if signs.len() < length {
        ("insert", insertions(&signs.a), insertions(&signs.b))
    } else {
        ("delete", deletions(&signs.a), deletions(&signs.b))
    };
    let how = format!("{name}({how})");
    let made = |a: &Vec<i8>, b: &Vec<i8>| Made { signs: Signs { a: a.clone(), b: b.clone() }, how: how.clone() };
    firsts.iter().flat_map(|a| seconds.iter().map(|b| made(a, b))).collect()
}
