//! The thread that leads a run: it goes through the stages, watches the budgets and writes the checkpoints.

use std::mem;
use std::time::{Duration, Instant};

use super::progress::Progress;
use super::saver::Saver;
use super::{Desk, Task, Work};
use crate::found::{Class, Rules, Tally};
use crate::merge::Merger;
use crate::ranks::Coordinator;
use crate::record::{Coverage, Header, Identity, Part, ShardStore};
use crate::{Ending, Error, Event, Job, Machine, Outcome, Shard};

const TICK: Duration = Duration::from_millis(50);

pub(crate) fn lead(machine: &Machine, job: &Job, observer: &mut dyn FnMut(Event)) -> Result<Outcome, Error> {
    let (start, identity) = (Instant::now(), job.identity());
    let warn = &mut |message| observer(Event::Notice(message));
    let opened = job.out.as_ref().map(|out| ShardStore::open(out, &identity, job.shard, warn)).transpose()?;
    let (store, stored) = opened.unzip();
    let Part { mut header, tally } = stored.flatten().unwrap_or_else(|| Part::new(&identity, job.shard));
    // A list that has been cut cannot grow, and a list that has been stored does not shrink.
    if !tally.is_cut() {
        header.keep = header.keep.max(job.capacity());
    } else if header.keep < job.capacity() {
        observer(Event::Notice(format!("this run keeps only {} classes: for more, give another --out", header.keep)));
    }
    let deadline = job.time.and_then(|time| start.checked_add(time));
    let saver = Saver::new(store, job);
    let mut leader = Leader { machine, job, identity, header, saver, observer, deadline, best: None };
    let (ending, tally) = leader.run_stages(tally)?;

    let Leader { header, saver, .. } = leader;
    saver.finish(&header, &tally, ending == Ending::Finished)?;
    let shown = job.limit.map_or(job.keep, |limit| job.capacity().min(limit.try_into().unwrap_or(usize::MAX)));
    let mut merger = Merger::new(Some(shown));
    merger.add(Part { header, tally })?;
    merger.finish(Some(ending))
}

struct Leader<'a> {
    machine: &'a Machine,
    job: &'a Job,
    identity: Identity,
    /// While a stage runs, its coverage is on the desk.
    header: Header,
    saver: Saver,
    observer: &'a mut dyn FnMut(Event),
    deadline: Option<Instant>,
    /// The last class that was reported as an improvement.
    best: Option<Class>,
}

impl Leader<'_> {
    fn run_stages(&mut self, mut tally: Tally) -> Result<(Ending, Tally), Error> {
        loop {
            let stage = self.header.stage();
            let coverage = mem::take(&mut self.header.coverage[stage]);
            let (ending, work) = self.run_stage(Work { coverage, tally })?;
            (self.header.coverage[stage], tally) = (work.coverage, work.tally);
            if tally.widest.is_some() {
                self.saver.mark_hit(stage);
            }
            if let Some(deciding) = self.saver.sibling_hit_before(stage) {
                self.header.coverage.truncate(deciding + 1);
                self.header.identity.stages.truncate(deciding + 1);
                return Ok((Ending::Finished, Tally::default()));
            }
            let is_last = stage + 1 == self.job.stages.len() || self.saver.sibling_hit_before(stage + 1).is_some();
            if ending != Ending::Finished || tally.widest.is_some() || is_last {
                return Ok((ending, tally));
            }
            self.header.coverage.push(Coverage::default());
            self.header.identity.stages.push(self.identity.stages[stage + 1].clone());
        }
    }

    fn rules(&self) -> Rules {
        let mut rules = Rules { limit: self.job.limit, ..self.identity.rules(self.header.keep) };
        // A shard cannot know that the others found nothing in the wider stages.
        if let (Shard::WHOLE, Some(before)) = (self.job.shard, self.header.stage().checked_sub(1)) {
            rules.ceiling = self.job.stages[before].0.zone().map_or(rules.ceiling, |zone| zone - 1);
        }
        rules
    }

    fn run_stage(&mut self, work: Work) -> Result<(Ending, Work), Error> {
        let (job, stage) = (self.job, self.header.stage());
        let (problem, method) = &job.stages[stage];
        let task = Task::new(&**method, *problem, job.backend, self.rules(), job.shard);
        let share = job.shard.share(method.unit_count());
        let goal = share.start..job.units.map_or(share.end, |units| share.end.min(share.start.saturating_add(units)));
        let (todo, done) = (work.coverage.done.gaps(&goal), work.coverage.done.len());
        tracing::debug!(stage, method = method.numbering(), done, todo = todo.len(), "searching for {problem}");
        if !todo.is_empty() {
            self.header.versions.insert(env!("CARGO_PKG_VERSION").into());
            self.header.backends.insert(job.backend.name().into());
            if done > 0 {
                let units = share.end - share.start;
                (self.observer)(Event::Notice(format!("resuming with {done} of {units} units done")));
            }
        }
        let total = done + todo.len();
        let mut progress = Progress::new(job, stage, self.machine.threads(), done..total, self.deadline);
        let desk = Desk::new(&task, self.machine.threads(), todo, work);
        // Closes the desk at once if the stored classes reach the limit.
        desk.hand_in(Ok(Work::default()));

        let mut ranks = self.machine.ranks.begin(&self.identity, stage, &task);
        let watched = desk.staffed(&self.machine.pool, || self.oversee(&desk, total, &mut ranks, &mut progress));
        // The other ranks may be dead, and this one about to be killed, so save before waiting for them.
        let saved = if ranks.is_alone() || watched == Ok(Ending::Finished) {
            Ok(())
        } else {
            self.saver.save(&self.header, &desk)
        };
        ranks.close(&desk);
        self.header.backends.extend(ranks.backends());
        let ending = watched.and_then(|ending| saved.map(|()| ending))?;
        self.report_improvement(&desk, &progress)?;

        let mut state = desk.state();
        if let Some(fault) = state.fault.take() {
            return Err(fault);
        }
        let mut work = mem::take(&mut state.work);
        if self.identity.hunt.is_none() && work.coverage.done.covers(&share) {
            // Every class is counted now.
            work.tally.loose.clear();
        }
        let ending = match ending {
            _ if work.tally.reaches_limit(&task.rules) => Ending::Limit,
            _ if work.coverage.done.covers(&share) => Ending::Finished,
            Ending::Interrupted => Ending::Interrupted,
            _ => Ending::Budget,
        };
        Ok((ending, work))
    }

    /// Returns when the threads should stop.
    fn oversee(
        &mut self,
        desk: &Desk,
        total: u128,
        ranks: &mut Coordinator,
        progress: &mut Progress,
    ) -> Result<Ending, Error> {
        let mut next_tick = Instant::now();
        loop {
            let is_rank_interrupted = ranks.serve(desk)?;
            let now = Instant::now();
            let (done, classes, core_seconds) = {
                let Work { coverage, tally } = &desk.state().work;
                (coverage.done.len(), tally.counted().max(tally.loose.len() as u64), coverage.core_seconds)
            };
            if done == total {
                return Ok(Ending::Finished);
            } else if is_rank_interrupted || self.machine.is_interrupted() {
                return Ok(Ending::Interrupted);
            } else if desk.is_closed() || self.deadline.is_some_and(|deadline| now >= deadline) {
                return Ok(Ending::Budget);
            }
            if now >= next_tick {
                next_tick = now + TICK;
                self.report_improvement(desk, progress)?;
                if let Some(estimate) = progress.update(done, classes, core_seconds) {
                    progress.tell(self.observer, estimate);
                }
            }
            if self.saver.due_in().is_zero() {
                self.header.backends.extend(ranks.backends());
                self.saver.save(&self.header, desk)?;
                if self.saver.sibling_hit_before(self.header.stage()).is_some() {
                    return Ok(Ending::Budget);
                }
            }
            let patience = ranks.patience(TICK).min(self.saver.due_in());
            desk.wait_for_news(patience, |state| state.work.coverage.done.len() == total);
        }
    }

    fn report_improvement(&mut self, desk: &Desk, progress: &Progress) -> Result<(), Error> {
        let first = desk.state().work.tally.first().cloned();
        if let Some(class) = first.filter(|class| self.best.as_ref().is_none_or(|best| class.improves_on(best))) {
            progress.tell(self.observer, Event::Improved(&class.checked(self.job.problem.family())?));
            self.best = Some(class);
        }
        Ok(())
    }
}
