//! `zcp plot`: a pair's correlations, or PSC against length, as SVG or PNG.

use std::io::{self, Write};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use zcp_core::{Family, Pair};
use zcp_results::{Figure, rank};

use crate::building::draw_sets;
use crate::failure::{Failure, note};
use crate::input::{Given, Input};

/// Draw the correlations of a pair or a set, or the PSC of many pairs against their length
#[derive(clap::Args)]
#[command(after_help = "Examples:
  zcp plot --pair 7905A9444 710C1A3B2 --out pair.png
  zcp plot hits.jsonl --index 2 > second.svg
  zcp plot --psc run1.jsonl run2.jsonl --out psc.svg")]
pub struct Plot {
    #[command(flatten)]
    input: Input,
    /// The picture to write, ending in .svg or .png [default: SVG on standard output]
    #[arg(short, long, value_name = "FILE", visible_alias = "output")]
    out: Option<PathBuf>,
    /// Draw PSC against length for all the pairs
    #[arg(long)]
    psc: bool,
    /// Which of several pairs or sets to draw, counted from 1 [default: 1]
    #[arg(long, value_name = "I", conflicts_with = "psc")]
    index: Option<NonZeroUsize>,
    /// The family whose zone is shaded: type1, type2 or cross [default: as the record says, or the widest]
    #[arg(long, value_name = "F")]
    family: Option<Family>,
    /// The title above the picture
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
}

impl Plot {
    pub fn run(self) -> Result<(), Failure> {
        let is_png = self.out.as_deref().map_or(Ok(false), is_png)?;
        let (given, sets) = self.input.pairs_and_sets()?;
        let mut figure = match &sets[..] {
            [] => self.figure(given)?,
            [source] if given.is_empty() && !self.psc && self.family.is_none() => {
                draw_sets(&source.name, &source.text()?, self.index.map_or(0, |index| index.get() - 1))?
            }
            _ => return Err(Failure::bad_input("a file of sets is drawn alone, without --psc or --family")),
        };
        if let Some(title) = &self.title {
            figure = figure.with_title(title);
        }
        let bytes = if is_png { figure.to_png()? } else { figure.to_svg().into_bytes() };
        match &self.out {
            Some(path) => std::fs::write(path, bytes).map_err(|error| super::unwritable(path, &error)),
            None => Ok(io::stdout().write_all(&bytes)?),
        }
    }

    fn figure(&self, given: Vec<Given>) -> Result<Figure, Failure> {
        if given.is_empty() {
            return Err(Failure::bad_input("there is no pair to draw"));
        }
        if self.psc {
            let pairs = given.into_iter().map(|given| (given.family_or(self.family), given.found.pair));
            return Ok(Figure::of_psc(&rank(pairs, false)));
        }
        let (index, count) = (self.index.map_or(1, NonZeroUsize::get), given.len());
        let Some(Given { found, .. }) = given.get(index - 1) else {
            return Err(Failure::bad_input(format!("there is no pair {index}: --index runs from 1 to {count}")));
        };
        if count > 1 && self.index.is_none() {
            note(format_args!("note: drawing the first of {count} pairs; --index picks another, and --psc draws all"));
        }
        Ok(Figure::of_pair(&found.pair, self.family.or(found.family).unwrap_or_else(|| likely_family(&found.pair))))
    }
}

fn is_png(path: &Path) -> Result<bool, Failure> {
    match path.extension().map(|extension| extension.to_ascii_lowercase()) {
        Some(extension) if extension == "png" || extension == "svg" => Ok(extension == "png"),
        _ => Err(Failure::bad_input(format!("{path:?} must end in .svg or .png"))),
    }
}

/// The family whose zone covers the most shifts; type1 if they tie.
fn likely_family(pair: &Pair) -> Family {
    let profile = pair.profile();
    let covered = |family: &Family| {
        let [front, tail] = family.zone_shifts(pair.length(), profile.zone(*family));
        (front.len() + tail.len()).min(pair.length() - 1)
    };
    Family::ALL.into_iter().rev().max_by_key(covered).unwrap_or(Family::Type1)
}
