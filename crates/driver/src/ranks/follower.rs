//! The side of a stage on the other ranks: keep the threads fed, and report what they do.

use std::mem;
use std::time::{Duration, Instant};

use super::world::{Brief, Reply, Report, SILENCE, World};
use crate::intervals::Intervals;
use crate::run::{Desk, Task, Work};
use crate::{Job, Machine};

/// A busy rank reports this often, and asks for enough to last until the report after the next.
const REPORT_INTERVAL: Duration = Duration::from_millis(250);
/// How long a rank that got no lease waits before it asks again.
const RETRY_INTERVAL: Duration = Duration::from_millis(20);

pub(super) fn follow_stage(world: &World, machine: &Machine, job: &Job, brief: Brief) {
    if let Some(difference) = job.identity().difference(&brief.identity) {
        world.abort(&format!("a rank was given {difference} as rank 0 was"));
    }
    let (problem, method) = &job.stages[brief.stage];
    let task = Task::new(&**method, *problem, job.backend, brief.rules, brief.shard);
    let desk = Desk::new(&task, machine.threads(), Intervals::default(), Work::default());
    let report = |wanted: u128, is_last: bool| {
        let mut state = desk.state();
        let work = mem::take(&mut state.work);
        let work = state.fault.clone().map_or(Ok(work), Err);
        Report { work, wanted, backend: job.backend.name().into(), is_interrupted: machine.is_interrupted(), is_last }
    };
    desk.staffed(&machine.pool, || {
        let (start, least_stock) = (Instant::now(), 2 * machine.threads() as u128);
        let mut searched = 0.0;
        loop {
            let in_stock = {
                let state = desk.state();
                searched += state.work.coverage.done.len() as f64;
                state.todo.len()
            };
            let stock = (searched * 2.0 * REPORT_INTERVAL.div_duration_f64(start.elapsed())) as u128;
            // At first the rate rests on few units, so the stock grows no faster than they do.
            let stock = stock.min(4 * searched as u128).max(least_stock);
            // The threads have stopped for a limit or a fault, which rank 0 is about to hear of, or for a panic.
            let has_stopped = desk.is_closed();
            world.send(0, &report(stock.saturating_sub(in_stock), false));
            let Reply::Lease(lease, bars) = world.receive(SILENCE) else { return };
            if has_stopped {
                world.abort("a thread has failed");
            }
            desk.state().bars = Some(bars);
            lease.ranges().for_each(|positions| desk.add_todo(positions));
            let is_dry = desk.state().todo.is_empty();
            desk.wait_for_news(if is_dry { RETRY_INTERVAL } else { REPORT_INTERVAL }, |_| false);
        }
    });
    world.send(0, &report(0, true));
}
