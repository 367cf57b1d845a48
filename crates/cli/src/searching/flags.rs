//! The flags that several subcommands share. A config's keys come from the same definitions.

use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, RangedU64ValueParser, TypedValueParser};
use zcp_core::search::METHOD_NAMES;
use zcp_core::{Backend, Family, Problem};
use zcp_driver::{Job, Machine, Shard};

use crate::failure::Failure;

#[derive(Clone, Debug, clap::Args)]
pub struct ProblemArgs {
    /// The length of each sequence
    #[arg(long, value_name = "N", allow_negative_numbers = true, value_parser = whole_number)]
    pub length: usize,
    /// Where the zone lies: beside shift 0, at the far end, or as in a cross pair
    #[arg(long, default_value = "type1", value_parser = family_parser())]
    pub family: Family,
    /// The least width of the zone [default: the widest]
    #[arg(long, value_name = "Z", allow_negative_numbers = true, value_parser = whole_number)]
    pub zone: Option<usize>,
    /// The greatest magnitude of the autocorrelation sum at a nonzero shift
    #[arg(long, value_name = "P", allow_negative_numbers = true, value_parser = whole_number)]
    pub max_peak: Option<usize>,
    /// Only the pairs that the family's papers call optimal
    #[arg(long, conflicts_with = "max_peak")]
    pub optimal: bool,
}

impl ProblemArgs {
    pub fn problem(&self) -> Result<Problem, Failure> {
        let mut problem = Problem::new(self.family, self.length)?;
        if let Some(zone) = self.zone {
            problem = problem.with_zone(zone)?;
        }
        if let Some(peak) = self.max_peak {
            problem = problem.with_max_peak(peak)?;
        }
        Ok(if self.optimal { problem.optimal() } else { problem })
    }
}

#[derive(Clone, Debug, clap::Args)]
pub struct MethodArg {
    /// The exhaustive method [default: the best for the problem]
    #[arg(long, value_parser = PossibleValuesParser::new(METHOD_NAMES))]
    pub method: Option<String>,
}

#[derive(Clone, Debug, clap::Args)]
pub struct ProcessorArgs {
    /// Threads in each process [default: one for each core]
    #[arg(long, value_name = "T", allow_negative_numbers = true, value_parser = whole_number)]
    pub threads: Option<usize>,
    /// The instruction set of the kernels [default: the fastest that the processor has]
    #[arg(long, value_parser = backend_parser())]
    pub backend: Option<Backend>,
}

impl ProcessorArgs {
    pub fn backend(&self) -> Backend {
        self.backend.unwrap_or_else(Backend::best)
    }

    pub fn machine(&self) -> Result<Machine, Failure> {
        Ok(Machine::new(self.threads)?)
    }
}

#[derive(Clone, Debug, clap::Args)]
pub struct RunArgs {
    #[command(flatten)]
    processor: ProcessorArgs,
    /// Stop as soon as K classes are found
    #[arg(long, value_name = "K", value_parser = RangedU64ValueParser::<u64>::new().range(1..))]
    pub limit: Option<u64>,
    /// List only the best K classes [default: 500000 in a search, at most 2000 in a hunt]
    #[arg(long, value_name = "K", value_parser = whole_number)]
    pub keep: Option<usize>,
    /// Stop after this time, such as 60s, 30m or 2h
    #[arg(long, value_parser = duration)]
    pub time: Option<Duration>,
    /// Stop after the shard's first U units of work
    #[arg(long, value_name = "U")]
    pub units: Option<u128>,
    /// Search only share I of K, where I counts from 0
    #[arg(long, value_name = "I/K")]
    pub shard: Option<Shard>,
    /// Write checkpoints to this run directory, and resume from it
    #[arg(long, value_name = "DIR")]
    pub out: Option<PathBuf>,
    /// The time between checkpoints [default: 3s, or more if writing one is slow]
    #[arg(long, value_name = "TIME", value_parser = duration)]
    checkpoint_every: Option<Duration>,
    /// Share the work among the ranks that mpirun or srun has started
    #[arg(long)]
    pub mpi: bool,
}

impl RunArgs {
    pub fn backend(&self) -> Backend {
        self.processor.backend()
    }

    /// The machine, which turns a signal into an orderly stop.
    pub fn machine(&self) -> Result<Machine, Failure> {
        let machine = self.processor.machine()?;
        Ok(if self.mpi { machine.with_mpi()? } else { machine }.with_signals()?)
    }

    pub fn apply(&self, mut job: Job) -> Job {
        job.shard = self.shard.unwrap_or(Shard::WHOLE);
        job.out = self.out.clone();
        job.keep = self.keep.unwrap_or(job.keep);
        (job.limit, job.time, job.units) = (self.limit, self.time, self.units);
        job.checkpoint_interval = self.checkpoint_every;
        job.progress = true;
        job
    }
}

/// The `--format` of a subcommand that prints figures and no pairs.
#[derive(Clone, Copy, Debug, clap::Args)]
pub struct ReportFormat {
    /// How to print the report
    #[arg(long, value_enum, default_value = "table")]
    format: Form,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Form {
    Table,
    #[value(alias = "json")]
    Jsonl,
}

impl ReportFormat {
    pub fn is_json(self) -> bool {
        self.format == Form::Jsonl
    }
}

pub fn whole_number(text: &str) -> Result<usize, &'static str> {
    let is_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    text.parse().map_err(|_| if is_digits { "it is too large" } else { "it must be a whole number, and not negative" })
}

/// Reads `90s` or `1h 30m`, a bare number of seconds, or Slurm's `[D-]HH:MM:SS`.
pub fn duration(text: &str) -> Result<Duration, &'static str> {
    let clock = || {
        let (days, rest) = text.split_once('-').unwrap_or(("0", text));
        let [hours, minutes, seconds] = rest.split(':').collect::<Vec<_>>().try_into().ok()?;
        humantime::parse_duration(&format!("{days}d {hours}h {minutes}m {seconds}s")).ok()
    };
    let bare = || Duration::try_from_secs_f64(text.parse().ok()?).ok();
    let time = humantime::parse_duration(text).ok().or_else(bare).or_else(clock);
    time.filter(|time| !time.is_zero()).ok_or("give a positive time such as 60s, 30m, 2h or 12:00:00")
}

fn family_parser() -> impl TypedValueParser<Value = Family> {
    PossibleValuesParser::new(Family::ALL.map(Family::name)).try_map(|name| name.parse::<Family>())
}

pub fn backend_parser() -> impl TypedValueParser<Value = Backend> {
    PossibleValuesParser::new(Backend::NAMES).try_map(|name| name.parse::<Backend>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn times_are_read_in_each_spelling() {
        for (text, seconds) in
            [("90", 90.0), ("0.5s", 0.5), ("1h 30m", 5400.0), ("1-02:00:30", 93_630.0), ("4:00:00", 14_400.0)]
        {
            assert_eq!(duration(text), Ok(Duration::from_secs_f64(seconds)), "{text}");
        }
        for text in ["", "0", "0s", "-1", "inf", "nan", "soon", "10:00", "1e99"] {
            assert!(duration(text).is_err(), "{text}");
        }
    }
}
