//! Records of pairs: ranking, reading, writing and plots.

mod record;

pub use record::Record;
