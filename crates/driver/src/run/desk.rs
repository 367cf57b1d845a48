//! Where the threads of one process take positions and hand in their work.

use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use rayon::ThreadPool;

use super::{Bars, Task, Work};
use crate::Error;
use crate::intervals::Intervals;

/// Long enough that taking the lock costs nothing, and short enough that the threads finish together.
const BATCH_TIME: Duration = Duration::from_millis(10);

pub(crate) struct Desk<'a> {
    pub(crate) task: &'a Task<'a>,
    /// The number of threads that take from `todo`.
    threads: usize,
    state: Mutex<State>,
    is_closed: AtomicBool,
    more_to_do: Condvar,
    news: Condvar,
}

pub(crate) struct State {
    /// The positions that nobody holds.
    pub(crate) todo: Intervals,
    pub(crate) work: Work,
    /// What the leading rank has said, on the other ranks.
    pub(crate) bars: Option<Bars>,
    /// After a fault the work is not to be trusted or saved.
    pub(crate) fault: Option<Error>,
}

impl<'a> Desk<'a> {
    pub(crate) fn new(task: &'a Task<'a>, threads: usize, todo: Intervals, work: Work) -> Self {
        let state = Mutex::new(State { todo, work, bars: None, fault: None });
        Self {
            task,
            threads,
            state,
            is_closed: AtomicBool::new(false),
            more_to_do: Condvar::new(),
            news: Condvar::new(),
        }
    }

    /// Lets the pool search while this thread runs `oversee`, then stops it.
    pub(crate) fn staffed<T>(&self, pool: &ThreadPool, oversee: impl FnOnce() -> T) -> T {
        pool.in_place_scope(|scope| {
            scope.spawn_broadcast(|_, _| self.search());
            let _closer = Closer(self);
            oversee()
        })
    }

    pub(crate) fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Stops the threads, in the middle of a unit if need be.
    pub(crate) fn close(&self) {
        let _state = self.state();
        self.is_closed.store(true, Relaxed);
        self.more_to_do.notify_all();
        self.news.notify_all();
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.is_closed.load(Relaxed)
    }

    /// Sleeps until the positions run out, the desk closes or the time is up, unless `is_over` holds already.
    pub(crate) fn wait_for_news(&self, timeout: Duration, is_over: impl FnOnce(&State) -> bool) {
        let state = self.state();
        if !self.is_closed() && !is_over(&state) {
            drop(self.news.wait_timeout(state, timeout));
        }
    }

    pub(crate) fn add_todo(&self, positions: Range<u128>) {
        if !positions.is_empty() {
            self.state().todo.insert(positions);
            self.more_to_do.notify_all();
        }
    }

    pub(crate) fn hand_in(&self, work: Result<Work, Error>) {
        let mut state = self.state();
        if let Err(fault) = work.and_then(|work| state.work.absorb(work, self.task)) {
            state.fault.get_or_insert(fault);
        }
        if state.fault.is_some() || state.work.tally.reaches_limit(&self.task.rules) {
            drop(state);
            self.close();
        } else if state.todo.is_empty() {
            self.news.notify_all();
        }
    }

    fn search(&self) {
        let _closer = Closer(self);
        let mut size = 1;
        while let Some((positions, bars)) = self.take(size) {
            let start = Instant::now();
            let work =
                self.task.run(positions.clone(), &bars, &|| start.elapsed() > 3 * BATCH_TIME, &|| self.is_closed());
            let searched = work.as_ref().map_or(0, |work| work.coverage.done.len());
            let fitting = searched as f64 * BATCH_TIME.as_secs_f64() / start.elapsed().as_secs_f64();
            size = (fitting as u128).clamp(1, 2 * size);
            self.add_todo(positions.start + searched..positions.end);
            self.hand_in(work);
        }
    }

    fn take(&self, size: u128) -> Option<(Range<u128>, Bars)> {
        let waiting = self.more_to_do.wait_while(self.state(), |state| state.todo.is_empty() && !self.is_closed());
        let mut state = waiting.unwrap_or_else(PoisonError::into_inner);
        if self.is_closed() {
            return None;
        }
        let fair_share = state.todo.len().div_ceil(2 * self.threads as u128);
        let bars = state.bars.clone().unwrap_or_else(|| state.work.bars(self.task));
        Some((state.todo.take(size.min(fair_share))?, bars))
    }
}

/// Closes the desk when a thread ends, so that a panic leaves nobody waiting.
struct Closer<'a>(&'a Desk<'a>);

impl Drop for Closer<'_> {
    fn drop(&mut self) {
        self.0.close();
    }
}
