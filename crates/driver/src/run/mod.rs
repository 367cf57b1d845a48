//! Running the units of a job: batches, the threads that take them, and the thread that leads.

mod batch;
mod collector;
mod desk;
mod leader;
mod progress;
mod saver;

pub(crate) use batch::{Bars, Task, Work};
pub(crate) use desk::Desk;
pub(crate) use leader::lead;
