//! The record of a run: what it is, which units are done, the evidence for that, and where it is stored.

mod checkpoint;
mod coverage;
mod directory;
mod identity;
mod part;

pub(crate) use coverage::{Blocks, Coverage, digest, sample_rank};
pub(crate) use directory::{ShardStore, checkpoints_in, load_with_fallback};
pub(crate) use identity::{Hunt, Identity, StageKey};
pub(crate) use part::{Header, Part};
