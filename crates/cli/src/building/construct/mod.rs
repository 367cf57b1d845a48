//! `zcp construct`. Each file beside this one turns the flags of some constructions into calls of the library.

mod boolean;
mod code_sets;
mod families;
mod generators;
mod golay_zcz;
mod lists;
mod pairs;
mod seeds;

use clap::Subcommand;
use serde_json::json;
use zcp_constructions::Code;
use zcp_core::Family;
use zcp_results::{Format, Record};

use crate::failure::Failure;
use crate::output::Output;

const HELP: &str = "\
With no construction, this lists them. Every result is checked before it is printed.

Seeds:
  FILE, or - for a pipe   pairs in any form that `zcp verify` reads, or sets that `zcp construct` wrote
  golay:N                 a Golay pair; where sets are wanted, with its mate
  cross:N, type2:N        the papers' cross seeds (6, 12, 24, 28) and Type-II seeds (3, 14)
  pair:+++-,++-+          a pair, written out
  binary:N                a binary (4, 4, N) complete code, N = 3, 4, 5, 7, 11 or 13
  ccc:M,L                 the complete code of `zcp construct ccc --sets M --length L`
  matrix:F3               the rows of a matrix

Matrices:
  F5 Fourier, F5* its conjugate, H12 Hadamard, A8 with Golay columns, I2, S6, gaussian, eisenstein,
  4:00/02 (rows of exponents of a 4th root of unity), \"c:3 4i/4i 3\" (rows of complex numbers)

Example:
  zcp construct golay --length 1040 --format jsonl";

/// Build pairs, sets and codes by the constructions of fifteen papers
#[derive(clap::Args)]
#[command(after_help = HELP, subcommand_value_name = "CONSTRUCTION", subcommand_help_heading = "Constructions")]
#[command(disable_help_subcommand = true, mut_args = |argument: clap::Arg| argument.global(true))]
pub struct Construct {
    #[command(subcommand)]
    construction: Option<Construction>,
    /// Give the zone of a constructed pair as this family counts it [default: the family of its theorem]
    #[arg(long, value_name = "F")]
    family: Option<Family>,
    #[command(flatten)]
    output: Output,
}

#[derive(Subcommand)]
enum Construction {
    #[command(flatten)]
    Pairs(pairs::Construction),
    #[command(flatten)]
    Sets(SetConstruction),
}

#[derive(Subcommand)]
enum SetConstruction {
    #[command(flatten)]
    Boolean(boolean::Construction),
    #[command(flatten)]
    GolayZcz(golay_zcz::Construction),
    #[command(flatten)]
    CodeSets(code_sets::Construction),
    #[command(flatten)]
    Families(families::Construction),
    #[command(flatten)]
    Generators(generators::Construction),
}

impl SetConstruction {
    fn build(self) -> Result<Code, Failure> {
        match self {
            Self::Boolean(construction) => construction.build(),
            Self::GolayZcz(construction) => construction.build(),
            Self::CodeSets(construction) => construction.build(),
            Self::Families(construction) => construction.build(),
            Self::Generators(construction) => construction.build(),
        }
    }
}

impl Construct {
    pub fn run(self) -> Result<(), Failure> {
        self.output.check()?;
        match self.construction {
            None => list(&self.output),
            Some(Construction::Pairs(construction)) => {
                let mut records = construction.build()?;
                if let Some(family) = self.family {
                    records = records.into_iter().map(|record| Record::new(family, record.pair)).collect();
                }
                records.sort();
                records.dedup();
                self.output.print_records(&records)
            }
            Some(Construction::Sets(construction)) => {
                if self.family.is_some() || self.output.top.is_some() {
                    return Err(Failure::bad_input(
                        "--family and --top are for pairs, and this construction makes sets",
                    ));
                }
                let code = construction.build()?;
                let report = code.check()?;
                self.output.print_with(|out| code.write(&report, out, self.output.format))
            }
        }
    }
}

fn example(arguments: &str) -> String {
    format!("`zcp construct --help` says how to write seeds and matrices.\n\nExample:\n  zcp construct {arguments}")
}

fn list(output: &Output) -> Result<(), Failure> {
    let all = Construction::augment_subcommands(clap::Command::new("construct"));
    let row = |command: &clap::Command| {
        let help = command.get_after_help().map(ToString::to_string).unwrap_or_default();
        let about = command.get_about().map(ToString::to_string).unwrap_or_default();
        [command.get_name().into(), about, help.lines().last().unwrap_or("").trim().into()]
    };
    let mut rows = all.get_subcommands().map(row);
    match output.format {
        Format::Table => {
            output.print_with(|out| rows.try_for_each(|[name, makes, _]| writeln!(out, "{name:<19}{makes}")))
        }
        Format::Jsonl => output.print_with(|out| {
            let object =
                |[name, makes, example]: [String; 3]| json!({"name": name, "makes": makes, "example": example});
            rows.map(object).try_for_each(|object| writeln!(out, "{object}"))
        }),
        Format::Csv => output.print_with(|out| {
            let mut writer = csv::Writer::from_writer(Vec::new());
            writer.write_record(["name", "makes", "example"])?;
            rows.try_for_each(|row| writer.write_record(row))?;
            out.write_all(&writer.into_inner().map_err(|error| error.into_error())?)
        }),
        _ => Err(Failure::bad_input("the list of constructions comes as table, jsonl or csv")),
    }
}
