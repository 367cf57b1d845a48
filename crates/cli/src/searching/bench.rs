//! `zcp bench`.

use std::time::{Duration, Instant};

use serde::Serialize;
use zcp_core::search::{METHOD_NAMES, stages};
use zcp_core::{Backend, Problem};
use zcp_driver::{Machine, spoken_duration};

use super::flags::{MethodArg, ProblemArgs, ReportFormat, backend_parser, duration};
use super::projection::Projection;
use super::report::{json, print_lines};
use super::summary::figure;
use crate::failure::Failure;

/// Time each method and back end on one problem, side by side on one thread
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  zcp bench\n  zcp bench --length 55 --method lift --time 3s")]
#[command(mut_arg("length", |length| length.required(false).default_value("33")))]
pub struct Bench {
    #[command(flatten)]
    problem: ProblemArgs,
    #[command(flatten)]
    method: MethodArg,
    /// Only this back end
    #[arg(long, value_parser = backend_parser())]
    backend: Option<Backend>,
    /// The time for each row. A shorter search is repeated, and a longer one is projected from a sample
    #[arg(long, default_value = "1s", value_parser = duration)]
    time: Duration,
    #[command(flatten)]
    format: ReportFormat,
}

#[derive(Serialize)]
struct Row {
    version: u32,
    #[serde(flatten)]
    projection: Projection,
    times_the_fastest: f64,
}

impl Bench {
    pub fn run(self) -> Result<(), Failure> {
        let (problem, machine, asked) =
            (self.problem.problem()?, Machine::new(Some(1))?, self.method.method.as_deref());
        stages(problem, asked, Backend::best())?;
        let applies = |name: &&str| {
            asked.is_none_or(|asked| asked == *name) && stages(problem, Some(name), Backend::best()).is_ok()
        };
        let mut methods: Vec<Option<&str>> = METHOD_NAMES.iter().copied().filter(applies).map(Some).collect();
        if methods.is_empty() {
            // No one method covers all the stages.
            methods.push(None);
        }
        let mut projections = Vec::new();
        for method in methods {
            for backend in self.backend.map_or_else(Backend::available, |backend| vec![backend]) {
                projections.push(self.measure(&machine, problem, method, backend)?);
            }
        }
        let fastest = projections.iter().map(|projection| projection.core_seconds).fold(f64::INFINITY, f64::min);
        let rows = projections.into_iter().map(|projection| {
            let times_the_fastest = projection.core_seconds.max(1e-9) / fastest.max(1e-9);
            Row { version: 1, projection, times_the_fastest }
        });
        if self.format.is_json() {
            return print_lines(rows.map(|row| json(&row)));
        }
        let head = [format!("{problem}, one thread"), line(["method", "back end", "sampled", "whole search", "ratio"])];
        print_lines(head.into_iter().chain(rows.map(|Row { projection, times_the_fastest, .. }| {
            let share = figure(100.0 * projection.units_sampled as f64 / projection.units.max(1) as f64) + "%";
            let bound = if projection.is_lower_bound { ">= " } else { "" };
            let time = format!("{bound}{}", spoken_duration(projection.core_seconds));
            line([&projection.method, projection.backend, &share, &time, &figure(times_the_fastest)])
        })))
    }

    /// The median of as many whole searches as fit in the time, or one sample.
    fn measure(
        &self,
        machine: &Machine,
        problem: Problem,
        method: Option<&str>,
        backend: Backend,
    ) -> Result<Projection, Failure> {
        let (start, mut runs) = (Instant::now(), Vec::new());
        while runs.is_empty() || start.elapsed() < self.time / 2 {
            runs.push(Projection::measure(machine, problem, method, backend, self.time)?);
        }
        runs.sort_by(|x, y| x.core_seconds.total_cmp(&y.core_seconds));
        Ok(runs.swap_remove(runs.len() / 2))
    }
}

fn line([method, backend, share, time, ratio]: [&str; 5]) -> String {
    format!("{method:<12}{backend:<10}{share:>10}{time:>18}{ratio:>10}")
}
