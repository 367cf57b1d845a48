//! `zcp hunt`.

use std::path::PathBuf;
use std::time::Instant;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use zcp_core::hunt::{self, Objective, Options, Strategy};
use zcp_driver::{Event, Job, Outcome};
use zcp_results::Record;

use crate::failure::{Failure, note};
use crate::output::Output;
use crate::searching::{ProblemArgs, RunArgs, SummaryArgs, conclude, tell};

/// Each pair that is listed gets a check of N² products once the time is up, so long pairs are kept in smaller numbers.
const CHECKED_PRODUCTS: usize = 1 << 25;

/// Look for good pairs within a budget, at lengths up to 1024. A hunt never proves that none exists
#[derive(Clone, Debug, clap::Args)]
#[command(after_help = "Examples:
  zcp hunt --length 57 --optimal --time 30s --limit 1
  zcp hunt --length 63 --method sample --time 5m --limit 1
  zcp hunt --length 96 --family cross --time 10s
  zcp hunt --length 200 --zone 8 --minimise psc --time 60s --seed 7")]
pub struct Hunt {
    #[command(flatten)]
    problem: ProblemArgs,
    /// Sample the exhaustive search, search structured shapes, walk by tabu search, or mix them
    #[arg(long, default_value = "auto", value_parser = strategy_parser())]
    method: Strategy,
    /// Fixes every random choice
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Rank the pairs that meet the problem by this figure, and not by zone and peak
    #[arg(long, alias = "minimize", value_name = "FIGURE")]
    minimise: Option<Figure>,
    #[command(flatten)]
    run: RunArgs,
    /// Also write the summary to this file, as JSON
    #[arg(long, value_name = "FILE")]
    summary: Option<PathBuf>,
    #[command(flatten)]
    output: Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Figure {
    /// The Pursley-Sarwate criterion
    Psc,
    /// The sum of S(t)² over the shifts t > 0
    Energy,
}

fn strategy_parser() -> impl TypedValueParser<Value = Strategy> {
    let named = |name: String| Strategy::OFFERED.iter().copied().find(|strategy| strategy.name() == name);
    PossibleValuesParser::new(Strategy::OFFERED.iter().map(|strategy| strategy.name()))
        .map(move |name| named(name).unwrap_or_default())
}

impl Hunt {
    pub fn run(self) -> Result<(), Failure> {
        let problem = self.problem.problem()?;
        let mut options = Options::default();
        (options.strategy, options.seed, options.backend) = (self.method, self.seed, self.run.backend());
        options.objective = match self.minimise {
            None => Objective::Rank,
            Some(Figure::Psc) => Objective::Psc,
            Some(Figure::Energy) => Objective::Energy,
        };
        let hunt = hunt::Hunt::new(problem, options)?;
        if self.run.time.is_none() && self.run.units.is_none() {
            return Err(Failure::bad_input("a hunt needs a budget: give --time, such as --time 60s, or --units"));
        }
        let mut job = Job::hunt(problem, Box::new(hunt.clone()), self.seed, options.objective, options.backend);
        job.keep = job.keep.min(CHECKED_PRODUCTS / problem.length().pow(2));
        let job = self.run.apply(job);
        let start = Instant::now();
        let mut report = |event: Event| match event {
            Event::Improved(record) => note(self.improvement(record, start)),
            other => tell(other),
        };
        let Some(outcome) = self.run.machine()?.run(&job, &mut report)? else { return Ok(()) };
        let concluded =
            conclude(&outcome, &self.output, &SummaryArgs { alternation: false, file: self.summary.clone() });
        self.tell_of_shapes(&hunt, &outcome);
        concluded
    }

    fn improvement(&self, record: &Record, start: Instant) -> String {
        let Record { pair, zone, peak, merit, .. } = record;
        let mut figures = format!("zone {zone}, peak {peak}, PSC {:.4}", merit.psc);
        if self.minimise == Some(Figure::Energy) {
            let energy: i64 = pair.profile().sums()[1..].iter().map(|sum| sum * sum).sum();
            figures = format!("{figures}, energy {energy}");
        }
        format!("{:8.2} s  {figures}: {} {}", start.elapsed().as_secs_f64(), pair.a().to_hex(), pair.b().to_hex())
    }

    fn tell_of_shapes(&self, hunt: &hunt::Hunt, outcome: &Outcome) {
        let (mut complete, mut partial) = (Vec::new(), Vec::new());
        for (name, units) in hunt.shapes() {
            let total = units.size_hint().0;
            let mut units = units.enumerate();
            match units.find(|&(_, unit)| !outcome.has_searched(unit..unit + 1)) {
                None => complete.push(name.to_owned()),
                Some((done, _)) => partial.push(format!("{name} (first {done} of {total} units)")),
            }
        }
        if self.method == Strategy::Shape && complete.is_empty() && partial.is_empty() {
            note("No shape applies to this problem; try another --method.");
        }
        for (extent, names) in [("completely", complete), ("only in part", partial)] {
            if !names.is_empty() {
                note(format_args!("Shapes searched {extent}: {}.", names.join(", ")));
            }
        }
    }
}
