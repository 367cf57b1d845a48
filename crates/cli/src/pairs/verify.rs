//! `zcp verify`: what a pair is, and whether a claim about it holds.

use std::io::{self, Write};

use zcp_results::{Format, Listing, Verification};

use super::claim::Claim;
use crate::building::verify_sets;
use crate::failure::{Failure, note};
use crate::input::{Given, Input, Source};
use crate::output::Output;

const FAILURES_NAMED: usize = 20;

/// Measure pairs of any length, or sets, and check a claim about them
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
        let (given, sets) = self.input.pairs_and_sets()?;
        if given.is_empty() && sets.is_empty() {
            return Err(Failure::bad_input("there is no pair to verify"));
        }
        let zone = if sets.is_empty() { None } else { self.claim.zone_of_sets()? };
        if !given.is_empty() {
            self.verify_pairs(&given)?;
        }
        let verify = |source: &Source| match verify_sets(&source.name, &source.text()?, &self.output, zone) {
            Err(Failure::ClosedPipe) => Ok(()),
            outcome => outcome,
        };
        sets.iter().try_for_each(verify)
    }

    fn verify_pairs(&self, given: &[Given]) -> Result<(), Failure> {
        let shown = &given[..given.len().min(self.output.top.unwrap_or(usize::MAX))];
        let mut refutations = Vec::new();
        let mut measure = |given: &Given| {
            let found = Verification::new(given.found.pair.clone());
            refutations.push(self.claim.refutation(&found));
            found
        };
        match self.output.print_with(|out| write(out, shown, self.output.format, &mut measure)) {
            // A reader that has seen enough must not turn a broken claim into success.
            Ok(()) | Err(Failure::ClosedPipe) => {}
            outcome => return outcome,
        }
        if !self.claim.is_made() {
            return Ok(());
        }
        let unprinted = given[refutations.len()..].iter().map(|given| Verification::new(given.found.pair.clone()));
        refutations.extend(unprinted.map(|found| self.claim.refutation(&found)));
        judge(given, refutations)
    }
}

/// A pair's sums take far more memory than the pair, so the formats that can are written one pair at a time.
fn write(
    out: &mut dyn Write,
    given: &[Given],
    format: Format,
    measure: &mut dyn FnMut(&Given) -> Verification,
) -> io::Result<()> {
    if !matches!(format, Format::Table | Format::Jsonl | Format::Csv) {
        return Listing::of_verifications(&given.iter().map(measure).collect::<Vec<_>>()).write(out, format);
    }
    for (index, given) in given.iter().enumerate() {
        let found = [measure(given)];
        let (listing, profile) = (Listing::of_verifications(&found), &found[0].profile);
        match format {
            Format::Table => write!(out, "{}# {}\n{}", if index == 0 { "" } else { "\n" }, given.place, found[0])?,
            Format::Jsonl => {
                let listing = listing.with_column("sums", |_| profile.sums());
                listing.with_column("cross_sums", |_| profile.cross_sums()).write(out, format)?;
            }
            _ => {
                let mut lines = Vec::new();
                listing.write(&mut lines, format)?;
                let header = usize::from(index > 0);
                lines.split_inclusive(|&byte| byte == b'\n').skip(header).try_for_each(|line| out.write_all(line))?;
            }
        }
    }
    Ok(())
}

fn judge(given: &[Given], refutations: Vec<Option<String>>) -> Result<(), Failure> {
    let located = given.iter().zip(refutations).filter_map(|(given, why)| Some(format!("{}: {}", given.place, why?)));
    match (&located.collect::<Vec<String>>()[..], given.len()) {
        ([], 1) => note("the claim holds"),
        ([], count) => note(format_args!("the claim holds for all {count} pairs")),
        ([only], _) => return Err(Failure::Check(only.clone())),
        (failures, count) => {
            failures.iter().take(FAILURES_NAMED).for_each(note);
            return Err(Failure::Check(format!("the claim fails for {} of {count} pairs", failures.len())));
        }
    }
    Ok(())
}
