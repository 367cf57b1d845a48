//! Two plain words, which compilers turn into one NEON or SSE2 register.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::{Vector, Words};

#[derive(Clone, Copy)]
#[repr(align(16))]
pub(super) struct Portable([u64; 2]);

macro_rules! word_by_word {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for Portable {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self([self.0[0].$method(other.0[0]), self.0[1].$method(other.0[1])])
            }
        }
    )*};
}

word_by_word!(BitAnd bitand, BitOr bitor, BitXor bitxor);

impl Not for Portable {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self([!self.0[0], !self.0[1]])
    }
}

impl Words for Portable {
    #[inline(always)]
    fn splat(word: u64) -> Self {
        Self([word; 2])
    }

    #[inline(always)]
    fn shift_up(self, bits: usize) -> Self {
        Self([self.0[0] << bits, self.0[1] << bits])
    }

    #[inline(always)]
    fn shift_down(self, bits: usize) -> Self {
        Self([self.0[0] >> bits, self.0[1] >> bits])
    }
}

impl Vector for Portable {
    const WORDS: usize = 2;
    const REGISTERS: usize = if cfg!(target_arch = "aarch64") { 32 } else { 16 };

    #[inline(always)]
    fn load(words: &[u64]) -> Self {
        Self([words[0], words[1]])
    }

    #[inline(always)]
    fn load_fields(fields: &[u16]) -> Self {
        let word = |fields: &[u16]| fields.iter().rev().fold(0, |word, &field| word << 16 | u64::from(field));
        Self([word(&fields[..4]), word(&fields[4..8])])
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        words[..2].copy_from_slice(&self.0);
    }

    #[inline(never)]
    fn apart<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline(always)]
    fn any(self) -> bool {
        self.0[0] | self.0[1] != 0
    }
}
