//! The checker. It sees only the entries of a code, and measures them from the definitions.
//!
//! The correlation of two sets at shift t is the sum over their rows of Σ x\[j + t\] conj(y\[j\]).
//! For roots of unity, whether such a sum is zero is decided exactly. For general complex entries, zero means
//! less than 1e-9 of the geometric mean of the two energies.

mod claim;
mod envelope;
mod report;
mod seeds;
mod spectra;
mod zones;

pub use claim::Claim;
pub use report::Report;
pub use spectra::{confirm_correlation, correlation};
