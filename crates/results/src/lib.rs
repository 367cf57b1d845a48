//! Records of pairs: ranking, reading, writing and plots.

mod plot;
mod record;
mod write;

pub use plot::{Figure, Panel};
pub use record::Record;
pub use write::{Format, Listing, write_records};
