//! `zcp plan`.

use std::num::NonZero;
use std::time::Duration;

use serde::Serialize;
use zcp_driver::{Shard, spoken_duration};

use super::flags::{MethodArg, ProblemArgs, ProcessorArgs, ReportFormat, duration};
use super::projection::Projection;
use super::report::{json, print_lines};
use super::summary::figure;
use crate::failure::Failure;

/// A shard is planned to fill this much of its time limit, which allows for the error of the estimate.
const FILL: f64 = 0.8;
/// Slurm's `MaxArraySize`, unless a site has changed it.
const USUAL_ARRAY_SIZE: f64 = 1001.0;

/// Time a sample of a search, and size it for a cluster
#[derive(clap::Args)]
#[command(after_help = "Example:\n  zcp plan --length 65 --cores 512 --cores-per-shard 8 --time-limit 12h")]
pub struct Plan {
    #[command(flatten)]
    problem: ProblemArgs,
    #[command(flatten)]
    method: MethodArg,
    /// The cores that will search at once [default: as --threads]
    #[arg(long, value_name = "C")]
    cores: Option<NonZero<u32>>,
    /// The cores of each job in the array
    #[arg(long, value_name = "C", default_value = "1")]
    cores_per_shard: NonZero<u32>,
    /// The time limit of each job
    #[arg(long, value_name = "TIME", default_value = "24h", value_parser = duration)]
    time_limit: Duration,
    /// How long to sample
    #[arg(long, value_name = "TIME", default_value = "3s", value_parser = duration)]
    sample: Duration,
    #[command(flatten)]
    processor: ProcessorArgs,
    #[command(flatten)]
    format: ReportFormat,
}

#[derive(Serialize)]
struct Report {
    version: u32,
    #[serde(flatten)]
    projection: Projection,
    core_hours: f64,
    cores: u32,
    wall_seconds: f64,
    shards: u128,
    seconds_per_shard: f64,
}

impl Plan {
    pub fn run(self) -> Result<(), Failure> {
        let (problem, machine) = (self.problem.problem()?, self.processor.machine()?);
        let (method, backend) = (self.method.method.as_deref(), self.processor.backend());
        let projection = Projection::measure(&machine, problem, method, backend, self.sample)?;
        let cores = self.cores.map_or(machine.threads() as u32, NonZero::get);
        let (seconds, each) = (projection.core_seconds, self.cores_per_shard.get());
        let one_job = seconds / f64::from(each);
        // Enough shards to fit the limit, and to use the cores that were asked for.
        let to_fill_cores = self.cores.map_or(1, |cores| cores.get() / each).max(1);
        let shards = (one_job / (FILL * self.time_limit.as_secs_f64())).ceil().max(to_fill_cores.into());
        let report = Report {
            version: 1,
            projection,
            core_hours: seconds / 3600.0,
            cores,
            wall_seconds: seconds / f64::from(cores),
            shards: shards as u128,
            seconds_per_shard: one_job / shards,
        };
        if self.format.is_json() {
            return print_lines([json(&report)]);
        }
        let Projection { method, units, units_sampled, is_lower_bound, .. } = &report.projection;
        let mut lines = vec![
            format!("problem     {problem}"),
            format!("sample      {units_sampled} of {units} units, by {method} on {backend}"),
            format!("core-hours  {}", figure(report.core_hours)),
            format!("wall time   {} on {cores} cores", spoken_duration(report.wall_seconds)),
            format!(
                "shards      {} with --threads {each}, each taking {} of the {} allowed",
                if shards < 1e7 { shards.to_string() } else { figure(shards) },
                spoken_duration(report.seconds_per_shard),
                spoken_duration(self.time_limit.as_secs_f64())
            ),
        ];
        if *is_lower_bound && *units_sampled == 0 {
            lines.push("These are lower bounds: no unit ended in the time of the sample.".into());
        } else if *is_lower_bound {
            lines.push(
                "These are lower bounds: if this zone has no pair, narrower ones follow. Plan each with --zone.".into(),
            );
        }
        if shards > f64::from(Shard::MAX_COUNT) {
            lines.push(format!("A run has at most {} shards. `zcp hunt` can reach further.", Shard::MAX_COUNT));
        } else if shards > USUAL_ARRAY_SIZE {
            lines.push(
                "Slurm allows arrays of 1001 jobs by default: use more cores in each, or let them requeue.".into(),
            );
        }
        print_lines(lines)
    }
}
