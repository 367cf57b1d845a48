//! The `--format` and `--top` flags, and the printing of pairs to standard output.

use std::io::{self, BufWriter, IsTerminal, Write};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use zcp_results::{Format, Listing, Record};

use crate::failure::Failure;

#[derive(Clone, Copy, Debug, clap::Args)]
pub struct Output {
    /// How to print the pairs
    #[arg(long, default_value = "table", value_parser = format_parser())]
    pub format: Format,
    /// Print only the first K pairs, or `all` [default: 20 in a table, all in other formats]
    #[arg(long, value_name = "K", value_parser = count_or_all)]
    pub top: Option<usize>,
}

impl Output {
    /// Prints the records in the order given. Sorting them puts the best first.
    pub fn print_records(&self, records: &[Record]) -> Result<(), Failure> {
        self.print(Listing::of_records(records))
    }

    pub fn print(&self, mut listing: Listing) -> Result<(), Failure> {
        if let Some(count) = self.top {
            listing = listing.with_top(count);
        }
        self.print_with(|out| listing.write(out, self.format))
    }

    /// Refuses to send a binary format to a terminal. A long job should ask before it starts.
    pub fn check(&self) -> Result<(), Failure> {
        if self.format == Format::Npy && io::stdout().is_terminal() {
            return Err(Failure::bad_input("npy is a binary format: send it to a file, as in `> pairs.npy`"));
        }
        Ok(())
    }

    pub fn print_with(&self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
        self.check()?;
        let mut out = BufWriter::new(io::stdout().lock());
        write(&mut out).and_then(|()| out.flush()).map_err(|error| match error.kind() {
            io::ErrorKind::InvalidInput => Failure::bad_input(error),
            _ => error.into(),
        })
    }
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
        .try_map(|name| Format::from_name(&name).ok_or("no such format"))
}

fn count_or_all(text: &str) -> Result<usize, &'static str> {
    if text == "all" { Ok(usize::MAX) } else { text.parse().map_err(|_| "give a number of pairs, or `all`") }
}
