//! `zcp reproduce`: the tables of Kazakov and Liu, "A Computer Search of New OBZCPs of Lengths up to 49".

use std::collections::BTreeSet;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use zcp_core::{Family, Pair, Problem};
use zcp_driver::Job;
use zcp_results::Record;

use super::flags::{MethodArg, ProcessorArgs, ReportFormat};
use super::lengths::lengths;
use super::report::{json, print_lines, tell};
use crate::failure::{Failure, note};

/// Below this length, Table XIII does not hold the Z-optimal pair of least PSC.
const LEAST_PSC_FROM: usize = 7;
/// The last place that Table XIII prints.
const PSC_TOLERANCE: f64 = 1e-4;

/// Redo Kazakov and Liu's search, and compare it with their tables
#[derive(clap::Args)]
#[command(after_help = "Example:\n  zcp reproduce --length 27..41")]
pub struct Reproduce {
    /// A length, a range or a list, of which the odd lengths are searched
    #[arg(long, alias = "lengths", value_name = "RANGE", default_value = "3..49", value_parser = lengths)]
    length: BTreeSet<usize>,
    #[command(flatten)]
    method: MethodArg,
    #[command(flatten)]
    processor: ProcessorArgs,
    #[command(flatten)]
    format: ReportFormat,
}

/// A row of Tables I to XII. Each table holds pairs of the least peak at its length.
#[derive(Deserialize)]
struct Printed {
    table: String,
    length: usize,
    peak: usize,
    a: String,
    b: String,
}

/// A row of Table XIII.
#[derive(Deserialize)]
struct LeastPrinted {
    length: usize,
    psc: f64,
    a: String,
    b: String,
}

#[derive(Serialize)]
struct Comparison {
    version: u32,
    length: usize,
    classes: usize,
    optimal_classes: usize,
    printed_pairs: usize,
    printed_pairs_found: usize,
    least_psc: f64,
    printed_psc: f64,
    printed_psc_is_least: bool,
    mismatches: Vec<String>,
}

impl Reproduce {
    pub fn run(self) -> Result<(), Failure> {
        let (printed, least_printed) = tables();
        let mut jobs = Vec::new();
        for &length in self.length.iter().filter(|&length| length % 2 == 1) {
            let least = least_printed.iter().find(|row| row.length == length);
            let least =
                least.ok_or_else(|| Failure::BadInput(format!("the paper has lengths 3 to 49, not {length}")))?;
            let problem = Problem::new(Family::Type1, length)?;
            let mut job = Job::search(problem, self.method.method.as_deref(), self.processor.backend())?;
            job.progress = true;
            jobs.push((job, least));
        }
        if jobs.is_empty() {
            return Err(Failure::bad_input("the paper has only odd lengths, and none was given"));
        }
        let machine = self.processor.machine()?;
        if !self.format.is_json() {
            print_lines([line(["length", "classes", "optimal", "printed", "found", "least PSC", "Table XIII", ""])])?;
        }
        let mut mismatches = Vec::new();
        for (job, least) in &jobs {
            let outcome = machine.run(job, &mut tell)?.expect("the machine has no ranks");
            let comparison = compare(&outcome.records, &printed, least)?;
            print_lines([if self.format.is_json() { json(&comparison) } else { comparison.row() }])?;
            mismatches.extend(comparison.mismatches);
        }
        match mismatches.first() {
            Some(first) => {
                Err(Failure::Check(format!("{} mismatches with the paper; the first: {first}", mismatches.len())))
            }
            None => {
                note("Every search was complete, and agrees with the paper.");
                Ok(())
            }
        }
    }
}

fn tables() -> (Vec<Printed>, Vec<LeastPrinted>) {
    fn rows<T: DeserializeOwned>(text: &str) -> Vec<T> {
        csv::Reader::from_reader(text.as_bytes()).deserialize().map(|row| row.expect("the table is sound")).collect()
    }
    (rows(include_str!("../../data/kazakov-liu-pairs.csv")), rows(include_str!("../../data/kazakov-liu-psc.csv")))
}

/// `found` holds all the Z-optimal classes of the length, in order.
fn compare(found: &[Record], printed: &[Printed], least: &LeastPrinted) -> Result<Comparison, Failure> {
    let length = least.length;
    let class = |a, b| Pair::from_hex(a, b, length).map(|pair| Record::checked_class(Family::Type1, &pair));
    let printed: Vec<&Printed> = printed.iter().filter(|row| row.length == length).collect();
    let mut mismatches = Vec::new();
    for Printed { table, peak, a, b, .. } in &printed {
        let record = class(a, b)?;
        if record.peak != *peak || found.binary_search(&record).is_err() {
            mismatches.push(format!("{a} {b} of Table {table} is not among the classes of peak {peak}"));
        }
    }
    let least_class = class(&least.a, &least.b)?;
    if found.binary_search(&least_class).is_err() {
        mismatches.push(format!("{} {} of Table XIII is not among the classes", least.a, least.b));
    }
    let (printed_pairs, printed_pairs_found) = (printed.len() + 1, printed.len() + 1 - mismatches.len());

    let optimal_classes = found.iter().filter(|record| record.peak == 2).count();
    if optimal_classes > 0 && printed.iter().any(|row| row.peak > 2) {
        mismatches.push(format!("length {length} has optimal pairs, and the paper says that it has none"));
    }
    let least_psc = found.iter().map(|record| record.merit.psc).fold(f64::INFINITY, f64::min);
    let printed_psc_is_least = least_class.merit.psc == least_psc;
    if (least_class.merit.psc - least.psc).abs() > PSC_TOLERANCE || (!printed_psc_is_least && length >= LEAST_PSC_FROM)
    {
        mismatches.push(format!("the least PSC at length {length} is {least_psc:.4}, not {}", least.psc));
    }
    Ok(Comparison {
        version: 1,
        length,
        classes: found.len(),
        optimal_classes,
        printed_pairs,
        printed_pairs_found,
        least_psc,
        printed_psc: least.psc,
        printed_psc_is_least,
        mismatches,
    })
}

impl Comparison {
    fn row(&self) -> String {
        let verdict = match self.mismatches.as_slice() {
            [] if !self.printed_psc_is_least => {
                format!("ok; Table XIII is the least only from length {LEAST_PSC_FROM} on")
            }
            [] if self.optimal_classes == 0 => "ok; no optimal pair exists".into(),
            [] => "ok".into(),
            mismatches => format!("MISMATCH: {}", mismatches.join("; ")),
        };
        let counts = [self.length, self.classes, self.optimal_classes, self.printed_pairs, self.printed_pairs_found];
        let [length, classes, optimal, printed, found] = counts.map(|count| count.to_string());
        let [least, theirs] = [self.least_psc, self.printed_psc].map(|psc| format!("{psc:.4}"));
        line([&length, &classes, &optimal, &printed, &found, &least, &theirs, &verdict])
    }
}

fn line([length, classes, optimal, printed, found, least, theirs, verdict]: [&str; 8]) -> String {
    format!("{length:>6}{classes:>9}{optimal:>9}{printed:>9}{found:>7}{least:>11}{theirs:>12}  {verdict}")
        .trim_end()
        .into()
}

#[cfg(test)]
mod tests {
    use zcp_core::Backend;
    use zcp_driver::Machine;

    use super::*;

    #[test]
    fn each_kind_of_mismatch_is_seen() {
        let job = Job::search(Problem::new(Family::Type1, 27).unwrap(), None, Backend::best()).unwrap();
        let found = Machine::new(Some(1)).unwrap().run(&job, &mut |_| ()).unwrap().unwrap().records;
        let (mut printed, least_printed) = tables();
        let least = least_printed.iter().find(|row| row.length == 27).unwrap();
        let mismatches = |found: &[Record], printed: &[Printed], least| {
            compare(found, printed, least).unwrap().mismatches.join("; ")
        };
        assert_eq!(mismatches(&found, &printed, least), "");
        assert!(mismatches(&found[18..], &printed, least).contains("of Table I is not among"));

        let Record { pair, merit, .. } = &found[17];
        let worse = LeastPrinted { length: 27, psc: merit.psc, a: pair.a().to_hex(), b: pair.b().to_hex() };
        assert!(mismatches(&found, &printed, &worse).starts_with("the least PSC at length 27 is 1.0664"));
        printed[0].peak = 6;
        assert!(mismatches(&found, &printed, least).contains("has optimal pairs"));
    }
}
