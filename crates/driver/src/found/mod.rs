//! From hits to classes: measuring, counting and keeping the best in bounded memory.

mod class;
mod rules;
mod tally;

pub(crate) use class::Class;
pub(crate) use rules::Rules;
pub use tally::Count;
pub(crate) use tally::Tally;
