//! The progress bar, and the early warning of a long search.

use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};

use crate::{Event, spoken_duration};

const STEPS: u64 = 10_000;
/// A shorter stage shows no bar.
const QUIET_TIME: Duration = Duration::from_millis(300);
/// The time that an estimate rests on.
const SAMPLE_TIME: Duration = Duration::from_secs(2);
const LONG_SECONDS: f64 = 120.0;

/// The progress of one stage in this process.
pub(super) struct Progress {
    bar: ProgressBar,
    start: Instant,
    done_before: u128,
    total: u128,
    deadline: Option<Instant>,
    has_estimated: bool,
}

impl Progress {
    pub(super) fn new(
        is_shown: bool,
        label: String,
        done_before: u128,
        total: u128,
        deadline: Option<Instant>,
    ) -> Self {
        let style = ProgressStyle::with_template("{prefix} [{wide_bar}] {percent:>3}% {msg}");
        let bar = if is_shown { ProgressBar::new(STEPS) } else { ProgressBar::hidden() };
        let bar = bar.with_style(style.expect("the template is valid").progress_chars("=> ")).with_prefix(label);
        Self { bar, start: Instant::now(), done_before, total, deadline, has_estimated: false }
    }

    /// Moves the bar. Returns the seconds left, once, if they are many and no budget ends the run.
    pub(super) fn update(&mut self, done: u128, classes: u64) -> Option<f64> {
        let elapsed = self.start.elapsed();
        if elapsed < QUIET_TIME {
            return None;
        }
        let mut left = elapsed.as_secs_f64() * (self.total - done) as f64 / (done - self.done_before) as f64;
        let mut fraction = done as f64 / self.total as f64;
        if let Some(deadline) = self.deadline {
            let budget = (deadline - self.start).as_secs_f64();
            left = left.min(budget - elapsed.as_secs_f64()).max(0.0);
            fraction = fraction.max(elapsed.as_secs_f64() / budget);
        }
        if !left.is_finite() {
            return None;
        }
        self.bar.set_position((fraction * STEPS as f64) as u64);
        self.bar.set_message(format!("{classes} classes, {} left", spoken_duration(left)));
        let is_due = elapsed >= SAMPLE_TIME && left > LONG_SECONDS && self.deadline.is_none() && !self.has_estimated;
        self.has_estimated |= is_due;
        is_due.then_some(left)
    }

    /// Passes an event on with the bar out of the way.
    pub(super) fn tell(&self, observer: &mut dyn FnMut(Event), event: Event) {
        if self.start.elapsed() < QUIET_TIME { observer(event) } else { self.bar.suspend(|| observer(event)) }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
    }
}
