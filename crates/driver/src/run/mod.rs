//! Running the units of a job: batches, the threads that take them, and the thread that leads.

mod batch;
mod desk;
mod leader;
mod progress;

pub(crate) use batch::{Bars, Task, Work};
pub(crate) use desk::Desk;
pub(crate) use leader::lead;
