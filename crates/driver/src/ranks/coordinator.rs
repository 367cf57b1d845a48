//! Rank 0's side of a stage: it takes in reports and leases out positions.

use std::collections::{BTreeMap, BTreeSet};
use std::thread;
use std::time::{Duration, Instant};

use super::world::{POLL_INTERVAL, Reply, Report, SILENCE, World};
use crate::Error;
use crate::intervals::Intervals;
use crate::run::Desk;
use crate::time::thread_time;

pub(crate) struct Coordinator<'a> {
    world: Option<&'a World>,
    /// When each rank that is still in the stage last spoke.
    heard: BTreeMap<usize, Instant>,
    next_roll_call: Instant,
    backends: BTreeSet<String>,
    is_interrupted: bool,
    units: u128,
    reports: u32,
    /// The processor time spent on receiving, adding up and answering them.
    cost: Duration,
}

impl<'a> Coordinator<'a> {
    pub(super) fn new(world: Option<&'a World>) -> Self {
        let now = Instant::now();
        let heard = (1..world.map_or(1, World::size)).map(|rank| (rank, now)).collect();
        let (backends, cost) = (BTreeSet::new(), Duration::ZERO);
        Self {
            world,
            heard,
            next_roll_call: now + SILENCE,
            backends,
            is_interrupted: false,
            units: 0,
            reports: 0,
            cost,
        }
    }

    pub(crate) fn is_alone(&self) -> bool {
        self.world.is_none()
    }

    /// How long the leader may sleep before it serves again.
    pub(crate) fn patience(&self, longest: Duration) -> Duration {
        if self.is_alone() { longest } else { POLL_INTERVAL }
    }

    /// The back ends of the other ranks.
    pub(crate) fn backends(&self) -> impl Iterator<Item = String> {
        self.backends.iter().cloned()
    }

    /// Answers the reports that have arrived. Says whether a signal has reached any rank.
    pub(crate) fn serve(&mut self, desk: &Desk) -> Result<bool, Error> {
        let Some(world) = self.world else { return Ok(false) };
        // Bounded, so that a flood of reports cannot hold up a checkpoint.
        for _ in 0..self.heard.len() {
            let start = thread_time();
            let Some((rank, report)) = world.try_receive() else { break };
            self.answer(world, rank, report, desk);
            self.reports += 1;
            self.cost += thread_time() - start;
        }
        if Instant::now() >= self.next_roll_call {
            self.next_roll_call += SILENCE / 10;
            if let Some((rank, _)) = self.heard.iter().find(|(_, heard)| heard.elapsed() > SILENCE) {
                world.is_broken.set(true);
                return Err(Error::System(format!("rank {rank} has been silent for {} s", SILENCE.as_secs())));
            }
        }
        Ok(self.is_interrupted)
    }

    fn answer(&mut self, world: &World, rank: usize, report: Report, desk: &Desk) {
        self.units += report.work.as_ref().map_or(0, |work| work.coverage.done.len());
        desk.hand_in(report.work);
        self.backends.insert(report.backend);
        self.is_interrupted |= report.is_interrupted;
        if report.is_last {
            self.heard.remove(&rank);
            return;
        }
        self.heard.insert(rank, Instant::now());
        let reply = if desk.is_closed() {
            Reply::Close
        } else {
            let (mut state, mut lease) = (desk.state(), Intervals::default());
            // Leases shrink towards the end, so that the ranks finish together.
            let size = report.wanted.min(state.todo.len().div_ceil(2 * world.size() as u128));
            while let Some(positions) = state.todo.take(size - lease.len()).filter(|taken| !taken.is_empty()) {
                lease.insert(positions);
            }
            Reply::Lease(lease, state.work.bars(desk.task))
        };
        world.send(rank, &reply);
    }

    /// Collects the last report of each rank. The desk is closed.
    pub(crate) fn close(&mut self, desk: &Desk) {
        let Some(world) = self.world else { return };
        while !self.heard.is_empty() && !world.is_broken.get() && self.serve(desk).is_ok() {
            thread::sleep(POLL_INTERVAL);
        }
        let cost_of_each = self.cost / self.reports.max(1);
        tracing::debug!(units_by_others = self.units, reports = self.reports, ?cost_of_each, "served the other ranks");
    }
}
