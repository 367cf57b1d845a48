//! Records of pairs: ranking, reading, writing and plots.

mod record;
mod write;

pub use record::Record;
pub use write::{Format, Listing};
