//! `zcp rank`: one pair of each class, best first, or the steps from one pair to another.

use serde_json::json;
use zcp_core::{Family, Step};
use zcp_results::{Format, rank};

use crate::failure::{Failure, note};
use crate::input::{Given, Input};
use crate::output::Output;

/// Drop equivalent pairs and rank the rest by zone, peak and PSC
#[derive(clap::Args)]
#[command(after_help = "Examples:
  zcp rank run1.jsonl run2.csv paper.tex --top 5
  zcp rank hits.txt --format matlab > pairs.m
  zcp rank --compare --pair 1E 16 --pair 16 0F --length 5")]
pub struct Rank {
    #[command(flatten)]
    input: Input,
    /// The family whose zone and classes count: type1, type2 or cross [default: as each record says, or type1]
    #[arg(long, value_name = "F")]
    family: Option<Family>,
    /// Count negating every second entry of both sequences as an equivalence too
    #[arg(long)]
    alternation: bool,
    /// Say whether two pairs are equivalent, and by which steps; exit status 1 if they are not
    #[arg(long, visible_alias = "equivalent")]
    compare: bool,
    #[command(flatten)]
    output: Output,
}

impl Rank {
    pub fn run(self) -> Result<(), Failure> {
        let given = self.input.pairs()?;
        if self.compare {
            let [first, second] = &given[..] else {
                return Err(Failure::bad_input(format!(
                    "--compare takes exactly 2 pairs, and the input has {}",
                    given.len()
                )));
            };
            return self.compare(first, second);
        }
        let count = given.len();
        let records =
            rank(given.into_iter().map(|given| (given.family_or(self.family), given.found.pair)), self.alternation);
        note(format_args!("pairs read: {count}; classes: {}", records.len()));
        self.output.print_records(&records)
    }

    fn compare(&self, first: &Given, second: &Given) -> Result<(), Failure> {
        let family = first.family_or(self.family.or(first.found.family).or(second.found.family));
        let allowed = [Step::of_family(family), if self.alternation { &[Step::Alternate] } else { &[] }].concat();
        let steps = first.found.pair.steps_to(&second.found.pair, &allowed);
        let names: Vec<String> = steps.iter().flatten().map(Step::to_string).collect();
        let is_equivalent = steps.is_some();
        let answer = match self.output.format {
            Format::Table if !is_equivalent => "not equivalent".into(),
            Format::Table if names.is_empty() => "equivalent: the pairs are the same".into(),
            Format::Table => format!("equivalent: {}", names.join(", then ")),
            Format::Jsonl => json!({"family": family, "equivalent": is_equivalent, "steps": names}).to_string(),
            Format::Csv => format!("family,equivalent,steps\n{family},{is_equivalent},{}", names.join("; ")),
            other => {
                return Err(Failure::bad_input(format!("--compare writes table, jsonl or csv, not {}", other.name())));
            }
        };
        let printed = self.output.print_with(|out| writeln!(out, "{answer}"));
        if is_equivalent {
            printed
        } else {
            Err(Failure::Check(format!("the pairs lie in different {family} classes")))
        }
    }
}
