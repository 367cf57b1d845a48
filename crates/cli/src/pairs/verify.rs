//! `zcp verify`: what a pair is, and whether a claim about it holds.

use zcp_results::{Format, Listing, Verification};

use super::claim::Claim;
use crate::failure::{Failure, note};
use crate::input::Input;
use crate::output::Output;

const FAILURES_NAMED: usize = 20;

/// Measure pairs of any length, and check a claim about them
#[derive(clap::Args)]
#[command(
    mut_arg("top", |top| top.help("Print only the first K pairs; a claim is still checked on all")),
    after_help = "Examples:
  zcp verify --pair 6AC2984 42265F0
  zcp verify --pair ---+ --+- --family type1 --zone 4
  zcp verify golay.m hits.txt --format jsonl"
)]
pub struct Verify {
    #[command(flatten)]
    input: Input,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    claim: Claim,
}

impl Verify {
    pub fn run(self) -> Result<(), Failure> {
        self.claim.check_sense()?;
        let given = self.input.pairs()?;
        if given.is_empty() {
            return Err(Failure::bad_input("there is no pair to verify"));
        }
        let (places, found): (Vec<String>, Vec<Verification>) =
            given.into_iter().map(|given| (given.place, Verification::new(given.found.pair))).unzip();
        match self.print(&places, &found) {
            // A reader that has seen enough must not turn a broken claim into success.
            Ok(()) | Err(Failure::ClosedPipe) => self.judge(&places, &found),
            Err(failure) => Err(failure),
        }
    }

    fn print(&self, places: &[String], found: &[Verification]) -> Result<(), Failure> {
        let listing = Listing::of_verifications(found);
        match self.output.format {
            Format::Table => self.output.print_with(|out| {
                for (index, (place, found)) in
                    places.iter().zip(found).enumerate().take(self.output.top.unwrap_or(usize::MAX))
                {
                    write!(out, "{}# {place}\n{found}", if index == 0 { "" } else { "\n" })?;
                }
                Ok(())
            }),
            Format::Jsonl => self.output.print(
                listing
                    .with_column("sums", |row| found[row].profile.sums())
                    .with_column("cross_sums", |row| found[row].profile.cross_sums()),
            ),
            _ => self.output.print(listing),
        }
    }

    fn judge(&self, places: &[String], found: &[Verification]) -> Result<(), Failure> {
        if !self.claim.is_made() {
            return Ok(());
        }
        let refute = |(place, found)| Some(format!("{place}: {}", self.claim.refutation(found)?));
        match &places.iter().zip(found).filter_map(refute).collect::<Vec<String>>()[..] {
            [] => {
                note(if found.len() == 1 {
                    "the claim holds".into()
                } else {
                    format!("the claim holds for all {} pairs", found.len())
                });
                Ok(())
            }
            [only] => Err(Failure::Check(only.clone())),
            failures => {
                failures.iter().take(FAILURES_NAMED).for_each(note);
                Err(Failure::Check(format!("the claim fails for {} of {} pairs", failures.len(), found.len())))
            }
        }
    }
}
