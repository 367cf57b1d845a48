//! Vector back ends: one generic kernel, compiled once for each instruction set.
//!
//! All of the crate's `unsafe` is in this module's x86 back ends.

mod backend;
mod portable;
#[cfg(target_arch = "x86_64")]
#[allow(unsafe_code)]
mod x86;

use std::ops::{BitAnd, BitOr, BitXor, Not};

pub use backend::Backend;

/// A register of independent one-bit lanes. Lane `i` is bit `i % 64` of word `i / 64`.
pub(crate) trait Vector:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    /// The number of 64-bit words: 2, 4 or 8.
    const WORDS: usize;

    /// Every word set to `word`.
    fn splat(word: u64) -> Self;

    /// The first [`Self::WORDS`] of `words`.
    fn load(words: &[u64]) -> Self;

    /// Writes the first [`Self::WORDS`] of `words`.
    fn store(self, words: &mut [u64]);

    /// Whether any lane is set.
    fn any(self) -> bool;

    /// `self ^ (x & y)`, the step of an elimination.
    #[inline(always)]
    fn xor_and(self, x: Self, y: Self) -> Self {
        self ^ (x & y)
    }
}

/// Work that [`Backend::run`] compiles for each instruction set.
///
/// Only inlined code gets the instruction set (popcount too), so `run` and all that it calls in
/// its hot loops must be `#[inline(always)]`, or go through [`Vector`]-generic closures that are.
pub(crate) trait Kernel {
    type Output;

    fn run<V: Vector>(self) -> Self::Output;
}
