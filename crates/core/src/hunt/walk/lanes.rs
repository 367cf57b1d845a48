//! Thirty-two 16-bit integers with wrapping arithmetic.
//!
//! Each operation is one plain loop, which compilers turn into one or two instructions. A loop over
//! the lanes with the whole computation inside is not vectorised so surely.

use std::ops::{Add, BitAnd, Mul, Sub};

pub(super) const LANES: usize = 32;

#[derive(Clone, Copy, Default)]
pub(super) struct Lanes(pub(super) [i16; LANES]);

impl Lanes {
    /// The number of each lane.
    pub(super) const NUMBERS: Self = {
        let (mut numbers, mut lane) = ([0; LANES], 0);
        while lane < LANES {
            numbers[lane] = lane as i16;
            lane += 1;
        }
        Self(numbers)
    };

    #[inline(always)]
    pub(super) fn splat(value: i16) -> Self {
        Self([value; LANES])
    }

    #[inline(always)]
    pub(super) fn zip(mut self, other: Self, operation: impl Fn(i16, i16) -> i16) -> Self {
        for lane in 0..LANES {
            self.0[lane] = operation(self.0[lane], other.0[lane]);
        }
        self
    }
}

macro_rules! lane_by_lane {
    ($($operator:ident $method:ident $operation:ident),*) => {$(
        impl $operator for Lanes {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.zip(other, i16::$operation)
            }
        }
    )*};
}

lane_by_lane!(Add add wrapping_add, Sub sub wrapping_sub, Mul mul wrapping_mul, BitAnd bitand bitand);
