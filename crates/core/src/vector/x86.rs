//! The AVX2 and AVX-512 back ends.
//!
//! The two register types are private to this file, and a kernel receives one only from
//! `run_avx2` or `run_avx512`, after the processor has been asked. Their methods therefore run
//! only where their instructions exist.

use std::arch::x86_64::*;
use std::ops::{BitAnd, BitOr, BitXor, Not};

use super::{Kernel, Vector, Words};

macro_rules! back_end {
    ($has:ident, $run:ident, $register:ident, [$($feature:tt),*]) => {
        pub(super) fn $has() -> bool {
            $(is_x86_feature_detected!($feature))&&*
        }

        pub(super) fn $run<K: Kernel>(kernel: K) -> K::Output {
            $(#[target_feature(enable = $feature)])*
            fn compiled<K: Kernel>(kernel: K) -> K::Output {
                kernel.run::<$register>()
            }
            assert!($has(), "the back end was not checked against the processor");
            // SAFETY: the line above found every feature that `compiled` enables.
            unsafe { compiled(kernel) }
        }
    };
}

back_end!(has_avx2, run_avx2, Avx2, ["avx2", "bmi1", "bmi2", "lzcnt", "popcnt"]);
back_end!(
    has_avx512,
    run_avx512,
    Avx512,
    ["avx512f", "avx512bw", "avx512dq", "avx512vl", "bmi1", "bmi2", "lzcnt", "popcnt"]
);

#[derive(Clone, Copy)]
struct Avx2(__m256i);

#[derive(Clone, Copy)]
struct Avx512(__m512i);

macro_rules! operators {
    ($register:ident: $($operator:ident $method:ident $intrinsic:ident),*) => {
        $(impl $operator for $register {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: the instruction exists, as the top of the file explains.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        })*

        impl Not for $register {
            type Output = Self;

            #[inline(always)]
            fn not(self) -> Self {
                self ^ Self::splat(u64::MAX)
            }
        }
    };
}

operators!(Avx2: BitAnd bitand _mm256_and_si256, BitOr bitor _mm256_or_si256, BitXor bitxor _mm256_xor_si256);
operators!(Avx512: BitAnd bitand _mm512_and_si512, BitOr bitor _mm512_or_si512, BitXor bitxor _mm512_xor_si512);

macro_rules! words {
    ($register:ident: $splat:ident, $shift_up:ident, $shift_down:ident) => {
        impl Words for $register {
            #[inline(always)]
            fn splat(word: u64) -> Self {
                // SAFETY: the instruction exists.
                Self(unsafe { $splat(word as i64) })
            }

            #[inline(always)]
            fn shift_up(self, bits: usize) -> Self {
                // SAFETY: the instruction exists.
                Self(unsafe { $shift_up(self.0, Self::splat(bits as u64).0) })
            }

            #[inline(always)]
            fn shift_down(self, bits: usize) -> Self {
                // SAFETY: the instruction exists.
                Self(unsafe { $shift_down(self.0, Self::splat(bits as u64).0) })
            }
        }
    };
}

words!(Avx2: _mm256_set1_epi64x, _mm256_sllv_epi64, _mm256_srlv_epi64);
words!(Avx512: _mm512_set1_epi64, _mm512_sllv_epi64, _mm512_srlv_epi64);

impl Vector for Avx2 {
    const WORDS: usize = 4;
    const REGISTERS: usize = 16;

    #[inline(always)]
    fn load(words: &[u64]) -> Self {
        // SAFETY: the instruction exists, needs no alignment and reads the four words sliced here.
        Self(unsafe { _mm256_loadu_si256(words[..4].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        // SAFETY: the instruction exists, needs no alignment and writes the four words sliced here.
        unsafe { _mm256_storeu_si256(words[..4].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn any(self) -> bool {
        // SAFETY: the instruction exists.
        unsafe { _mm256_testz_si256(self.0, self.0) == 0 }
    }
}

impl Vector for Avx512 {
    const WORDS: usize = 8;
    const REGISTERS: usize = 32;

    #[inline(always)]
    fn load(words: &[u64]) -> Self {
        // SAFETY: the instruction exists, needs no alignment and reads the eight words sliced here.
        Self(unsafe { _mm512_loadu_si512(words[..8].as_ptr().cast()) })
    }

    #[inline(always)]
    fn store(self, words: &mut [u64]) {
        // SAFETY: the instruction exists, needs no alignment and writes the eight words sliced here.
        unsafe { _mm512_storeu_si512(words[..8].as_mut_ptr().cast(), self.0) }
    }

    #[inline(always)]
    fn any(self) -> bool {
        // SAFETY: the instruction exists.
        unsafe { _mm512_test_epi64_mask(self.0, self.0) != 0 }
    }

    #[inline(always)]
    fn xor_and(self, x: Self, y: Self) -> Self {
        // SAFETY: the instruction exists. 0x78 is the truth table of a ^ (b & c).
        Self(unsafe { _mm512_ternarylogic_epi64::<0x78>(self.0, x.0, y.0) })
    }
}
