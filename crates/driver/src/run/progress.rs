//! The progress bar, and the early warning of a long search.

use std::ops::Range;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use zcp_core::Problem;

use crate::{Event, Job, spoken_duration};

const STEPS: u64 = 10_000;
/// A shorter stage shows no bar.
const QUIET_TIME: Duration = Duration::from_millis(300);
/// The updates that an estimate waits for, about two seconds' worth. They do not pass while a job is suspended.
const SAMPLE_UPDATES: u32 = 35;
/// A stage that has this long to go gets an estimate.
const LONG_SECONDS: f64 = 120.0;
/// The same for a stage that costlier ones may follow.
const LONG_SECONDS_BEFORE_MORE: f64 = 5.0;

/// The progress of one stage in this process.
pub(super) struct Progress {
    bar: ProgressBar,
    problem: Problem,
    is_last: bool,
    threads: usize,
    start: Instant,
    /// From the units done at the start to those done at the end.
    course: Range<u128>,
    deadline: Option<Instant>,
    updates: u32,
    has_estimated: bool,
}

impl Progress {
    pub(super) fn new(job: &Job, stage: usize, threads: usize, course: Range<u128>, deadline: Option<Instant>) -> Self {
        let (problem, name) = (job.stages[stage].0, job.stages[stage].1.name());
        let label = problem.zone().map_or(name.into(), |zone| format!("{name}, zone {zone}"));
        let style = ProgressStyle::with_template("{prefix} [{wide_bar}] {percent:>3}% {msg}");
        let bar = if job.progress { ProgressBar::new(STEPS) } else { ProgressBar::hidden() };
        let bar = bar.with_style(style.expect("the template is valid").progress_chars("=> ")).with_prefix(label);
        let is_last = stage + 1 == job.stages.len();
        Self {
            bar,
            problem,
            is_last,
            threads,
            start: Instant::now(),
            course,
            deadline,
            updates: 0,
            has_estimated: false,
        }
    }

    /// Moves the bar. Returns an estimate, once, if the stage is long and no budget of time ends it.
    pub(super) fn update(&mut self, done: u128, classes: u64, core_seconds: f64) -> Option<Event<'static>> {
        if self.start.elapsed() < QUIET_TIME {
            return None;
        }
        let (elapsed, total) = (self.start.elapsed().as_secs_f64(), self.course.end as f64);
        // In the vastest searches no unit ever ends. Each then takes at least as long as the first ones have.
        let is_stalled = done == self.course.start;
        let finished = if is_stalled { self.threads as f64 } else { (done - self.course.start) as f64 };
        let mut left = elapsed * (self.course.end - done) as f64 / finished;
        let mut fraction = done as f64 / total;
        if let Some(deadline) = self.deadline {
            let budget = (deadline - self.start).as_secs_f64();
            left = left.min(budget - elapsed).max(0.0);
            fraction = fraction.max(elapsed / budget);
        }
        let at_least = if is_stalled && self.deadline.is_none() { "at least " } else { "" };
        self.bar.set_position((fraction * STEPS as f64) as u64);
        self.bar.set_message(format!("{classes} classes, {at_least}{} left", spoken_duration(left)));

        self.updates = self.updates.saturating_add(1);
        let may_go_on = !self.is_last && classes == 0;
        let is_long = left > if may_go_on { LONG_SECONDS_BEFORE_MORE } else { LONG_SECONDS };
        if self.has_estimated || self.deadline.is_some() || self.updates < SAMPLE_UPDATES || !is_long {
            return None;
        }
        self.has_estimated = true;
        let core_hours = if done == 0 { elapsed } else { core_seconds / done as f64 } * total / 3600.0;
        Some(Event::Estimate {
            problem: self.problem,
            seconds: left,
            core_hours,
            is_lower_bound: is_stalled,
            may_go_on,
        })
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
