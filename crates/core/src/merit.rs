//! Demerit factors and the Pursley-Sarwate criterion (Kazakov and Liu, equations 5 to 7).
//!
//! The cross-correlation energy of a and b is the inner product of their autocorrelations,
//! so all four figures are the same for every pair of a class.

use crate::Profile;

/// The demerit factors of a pair. Lower is better.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Merit {
    /// The autocorrelation demerit factor of the first sequence.
    pub adf_a: f64,
    /// The autocorrelation demerit factor of the second sequence.
    pub adf_b: f64,
    /// The cross-correlation demerit factor.
    pub cdf: f64,
    /// The Pursley-Sarwate criterion: at least 1, and 1 for a Golay pair.
    pub psc: f64,
}

impl Merit {
    /// From the sums over t > 0 of rho_a², rho_b² and rho_a rho_b.
    pub(crate) fn from_energies(length: usize, aa: i128, bb: i128, ab: i128) -> Self {
        let square = (length as f64).powi(2);
        // Dividing last keeps equal criteria equal to the last bit, so that ties rank alike.
        let psc = 1.0 + 2.0 * ((aa as f64 * bb as f64).sqrt() + ab as f64) / square;
        let factor = |energy: i128| 2.0 * energy as f64 / square;
        Self { adf_a: factor(aa), adf_b: factor(bb), cdf: 1.0 + factor(ab), psc }
    }
}

impl Profile {
    /// ADF, CDF and PSC.
    pub fn merit(&self) -> Merit {
        let dot = |x: &[i64], y: &[i64]| x.iter().zip(y).skip(1).map(|(&p, &q)| i128::from(p) * i128::from(q)).sum();
        let (a, b) = (self.auto_a(), self.auto_b());
        Merit::from_energies(a.len(), dot(a, a), dot(b, b), dot(a, b))
    }
}
