//! Constructions of sets and codes, one module to a paper. Each returns a [`Code`](crate::Code) that carries the
//! claims of its theorem, for [`Code::check`](crate::Code::check) to test.
//!
//! Everywhere w = exp(2 pi i / q). A list of coefficients that is shorter than the theorem's ends in zeros.

pub mod adhikary;
pub mod budisin;
pub mod das;
pub mod gu;
pub mod han;
pub mod kumar;
pub mod liu;
pub mod lowe;
mod paths;
pub mod sarkar;
pub mod wang;
pub mod wu;
pub mod zhou;

pub use paths::Paths;
