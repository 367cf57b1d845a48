//! Exhaustive search: a problem becomes stages, a stage is a method, a method is numbered units.

mod checksum;
mod enumerate;
mod lift;
mod method;
mod stages;

pub(crate) use checksum::Checksum;
pub use method::{Method, Sink};
pub use stages::{METHOD_NAMES, Stage, stages};
