//! Two plain words, which compilers turn into one NEON or SSE2 register.

use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::{Fields, Vector, Words};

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
    #[cfg(target_arch = "x86_64")]
    type Fields = super::x86::Sse2;
    #[cfg(not(target_arch = "x86_64"))]
    type Fields = Self;

    const WORDS: usize = 2;
    const REGISTERS: usize = if cfg!(target_arch = "aarch64") { 32 } else { 16 };

    #[inline(always)]
    fn load(words: &[u64]) -> Self {
        Self([words[0], words[1]])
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

impl Portable {
    #[inline(always)]
    fn from_fields(field: impl Fn(usize) -> u32) -> Self {
        Self([0, 2].map(|low| u64::from(field(low)) | u64::from(field(low + 1)) << 32))
    }

    #[inline(always)]
    fn field(self, index: usize) -> u32 {
        (self.0[index / 2] >> (index % 2 * 32)) as u32
    }
}

/// The lesser of each two fields of `BITS` bits, without taking the words apart.
#[inline(always)]
fn least_fields<const BITS: u32>(x: u64, y: u64) -> u64 {
    let tops = (u64::MAX / ((1 << BITS) - 1)) << (BITS - 1);
    // The mean of `!x` and `y` has its top bit exactly if x < y, and carries into no other field.
    let is_less = ((!x & y) + (!(x ^ y) >> 1 & !tops)) & tops;
    y ^ ((x ^ y) & (is_less << 1).wrapping_sub(is_less >> (BITS - 1)))
}

impl Fields for Portable {
    const FIELDS32: usize = 4;

    #[inline(always)]
    fn load32(fields: &[u32]) -> Self {
        Self::from_fields(|index| fields[index])
    }

    #[inline(always)]
    fn store32(self, fields: &mut [u32]) {
        fields[..4].copy_from_slice(&[0, 1, 2, 3].map(|index| self.field(index)));
    }

    #[inline(always)]
    fn load64(fields: &[u64]) -> Self {
        Self::load(fields)
    }

    #[inline(always)]
    fn store64(self, fields: &mut [u64]) {
        self.store(fields);
    }

    #[inline(always)]
    fn splat32(field: u32) -> Self {
        Self::from_fields(|_| field)
    }

    #[inline(always)]
    fn min16(self, other: Self) -> Self {
        Self([least_fields::<16>(self.0[0], other.0[0]), least_fields::<16>(self.0[1], other.0[1])])
    }

    #[inline(always)]
    fn min32(self, other: Self) -> Self {
        Self([least_fields::<32>(self.0[0], other.0[0]), least_fields::<32>(self.0[1], other.0[1])])
    }

    #[inline(always)]
    fn min64(self, other: Self) -> Self {
        Self([self.0[0].min(other.0[0]), self.0[1].min(other.0[1])])
    }

    #[inline(always)]
    fn spread32(self) -> Self {
        Self::from_fields(|index| (self.field(index) >> 31).wrapping_neg())
    }

    #[inline(always)]
    fn spread64(self, index: usize) -> Self {
        Self(self.0.map(|word| (word >> index & 1).wrapping_neg()))
    }

    #[inline(always)]
    fn join_halves(self, high: Self) -> Self {
        let low_halves = Self::splat32(u16::MAX.into());
        (self & low_halves) | (high & low_halves).shift_up(16)
    }

    #[inline(always)]
    fn zero_halves(self) -> u32 {
        let zeros = |field: u32| 0b0011 * u32::from(field as u16 == 0) + 0b1100 * u32::from(field >> 16 == 0);
        (0..4).fold(0, |bits, index| bits | zeros(self.field(index)) << (4 * index))
    }

    #[inline(always)]
    fn transpose32(row: impl Fn(usize) -> Self, mut put_column: impl FnMut(usize, Self)) {
        for column in 0..4 {
            put_column(column, Self::from_fields(|index| row(index).field(column)));
        }
    }
}
