//! One entry of a sequence: zero, a root of unity held exactly, or a general complex number.

use std::f64::consts::TAU;
use std::ops::{Add, Mul, Neg};

use num_complex::Complex64;
use num_integer::lcm;

/// An entry. Products of roots of unity stay exact; a sum of two nonzero entries is a general complex number.
///
/// ```
/// use zcp_constructions::Entry;
///
/// assert_eq!(Entry::root(1, 2) * Entry::root(1, 3), Entry::root(5, 6));
/// assert_eq!(Entry::root(1, 2).exponent(4), Some(2));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Entry(Kind);

#[derive(Clone, Copy, Debug)]
enum Kind {
    Zero,
    Root { exponent: u32, order: u32 },
    General(Complex64),
}

impl Entry {
    /// 0, as at a spectral null.
    pub const ZERO: Self = Self(Kind::Zero);
    /// +1.
    pub const ONE: Self = Self(Kind::Root { exponent: 0, order: 1 });

    /// exp(2 pi i `exponent` / `order`).
    ///
    /// # Panics
    /// If `order` is 0.
    pub fn root(exponent: usize, order: usize) -> Self {
        let exponent = exponent % order;
        match u32::try_from(order) {
            Ok(order) => Self(Kind::Root { exponent: exponent as u32, order }),
            Err(_) => Self::complex(Complex64::cis(TAU * exponent as f64 / order as f64)),
        }
    }

    /// A general complex number. Codes that hold one are checked in floating point.
    pub fn complex(value: Complex64) -> Self {
        // Adding 0 turns -0 into 0, which prints better.
        if value == Complex64::ZERO { Self::ZERO } else { Self(Kind::General(value + Complex64::ZERO)) }
    }

    /// The entry as a complex number, exactly so for 1, i, -1 and -i.
    pub fn value(self) -> Complex64 {
        match self.0 {
            Kind::Zero => Complex64::ZERO,
            Kind::General(value) => value,
            Kind::Root { exponent, order } => match (4 * u64::from(exponent), u64::from(order)) {
                (quarters, order) if quarters % order == 0 => {
                    let (re, im) = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)][(quarters / order) as usize];
                    Complex64::new(re, im)
                }
                _ => Complex64::cis(TAU * f64::from(exponent) / f64::from(order)),
            },
        }
    }

    /// The e with which this entry is exp(2 pi i e / `q`), if it is held as such a root.
    pub fn exponent(self, q: usize) -> Option<usize> {
        let Kind::Root { exponent, order } = self.0 else { return None };
        let turns = (exponent as usize).checked_mul(q)?;
        turns.is_multiple_of(order as usize).then_some(turns / order as usize)
    }

    /// The complex conjugate.
    pub fn conj(self) -> Self {
        match self.0 {
            Kind::Root { exponent, order } => Self::root((order - exponent) as usize, order as usize),
            _ => Self::complex(self.value().conj()),
        }
    }

    pub(crate) fn is_zero(self) -> bool {
        matches!(self.0, Kind::Zero)
    }

    pub(crate) fn is_unimodular(self) -> bool {
        matches!(self.0, Kind::Root { .. }) || (self.value().norm_sqr() - 1.0).abs() < 1e-9
    }

    /// The order of the roots that it was made from; `None` for a general complex number.
    pub(crate) fn alphabet(self) -> Option<usize> {
        match self.0 {
            Kind::Zero => Some(1),
            Kind::Root { order, .. } => Some(order as usize),
            Kind::General(_) => None,
        }
    }
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        match (self.0, other.0) {
            (Kind::Root { exponent, order }, Kind::Root { .. }) => {
                other.exponent(order as usize) == Some(exponent as usize)
            }
            _ => self.value() == other.value(),
        }
    }
}

impl Mul for Entry {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        match (self.0, other.0) {
            (Kind::Root { exponent: e, order: p }, Kind::Root { exponent: f, order: q }) => {
                let [e, p, f, q] = [e, p, f, q].map(|number| number as usize);
                if p == q {
                    return Self::root(e + f, q);
                }
                let order = lcm(p, q);
                Self::root((e * (order / p)).wrapping_add(f * (order / q)), order)
            }
            _ => Self::complex(self.value() * other.value()),
        }
    }
}

impl Add for Entry {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return if self.is_zero() { other } else { self };
        }
        let (x, y) = (self.value(), other.value());
        // Rounding must not leave dust where terms cancel.
        let dust = 1e-14 * (x.l1_norm() + y.l1_norm());
        let swept = |part: f64| if part.abs() < dust { 0.0 } else { part };
        Self::complex(Complex64::new(swept(x.re + y.re), swept(x.im + y.im)))
    }
}

impl Neg for Entry {
    type Output = Self;

    fn neg(self) -> Self {
        self * Self::root(1, 2)
    }
}

/// `factor` times each entry.
pub(crate) fn scaled(factor: Entry, sequence: &[Entry]) -> impl Iterator<Item = Entry> {
    sequence.iter().map(move |&entry| factor * entry)
}

/// The Kronecker product x[0] y | x[1] y | ...
pub(crate) fn kronecker(x: &[Entry], y: &[Entry]) -> impl Iterator<Item = Entry> {
    x.iter().flat_map(move |&factor| scaled(factor, y))
}
