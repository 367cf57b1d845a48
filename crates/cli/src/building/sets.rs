//! Stored sets, for `zcp verify` and `zcp plot`.

use zcp_constructions::Code;
use zcp_constructions::check::Claim;
use zcp_results::{Figure, Format, Panel};

use crate::failure::{Failure, note};
use crate::output::Output;

pub fn holds_sets(text: &str) -> bool {
    Code::is_stored(text)
}

pub(super) fn read_sets(name: &str, text: &str) -> Result<Vec<Code>, Failure> {
    Code::read(text).map_err(|error| Failure::bad_input(format!("{name}: {error}")))
}

/// Prints the figures of each code, and then fails if a stored claim, or that of a least `zone`, does not hold.
pub fn verify_sets(name: &str, text: &str, output: &Output, zone: Option<usize>) -> Result<(), Failure> {
    let codes = read_sets(name, text)?;
    if zone.is_none() && codes.iter().any(|code| code.claims().is_empty()) {
        note(format_args!("note: {name} has a code that claims nothing, so it is only measured"));
    }
    let mut breaches = Vec::new();
    let printed = output.print_with(|out| {
        let reports: Vec<_> = codes.iter().map(Code::measure).collect();
        for (index, (code, report)) in codes.iter().zip(&reports).enumerate() {
            let claims = code.claims().iter().copied().chain(zone.map(Claim::Zone));
            let errors = claims.filter_map(|claim| claim.confirm(report).err());
            breaches.extend(errors.map(|error| format!("{name}, code {}: {error}", index + 1)));
        }
        codes.iter().zip(&reports).enumerate().try_for_each(|(index, (code, report))| {
            if output.format != Format::Table {
                return code.write(report, out, output.format);
            }
            writeln!(out, "{}{name}, code {}", if index > 0 { "\n" } else { "" }, index + 1)?;
            code.write_figures(report, out)
        })
    });
    breaches.into_iter().next().map_or(printed, |breach| Err(Failure::Check(breach)))
}

/// The largest correlation sums at each shift, of the code at `index`.
pub fn draw_sets(name: &str, text: &str, index: usize) -> Result<Figure, Failure> {
    let codes = read_sets(name, text)?;
    let missing = || Failure::bad_input(format!("{name} holds {} codes, so none is number {}", codes.len(), index + 1));
    let report = codes.get(index).ok_or_else(missing)?.measure();
    let sets = if report.sets == 1 { "One set".into() } else { format!("{} sets", report.sets) };
    let title = format!("{sets} of flock {}, length {}, zone {}", report.flock, report.length, report.zone);
    let auto = Panel::stems("Largest |autocorrelation sum| of a set", report.auto_profile().to_vec());
    let figure = Figure::new(title).with_panel(auto.with_zone(1..report.auto_zone));
    let mutual = Panel::stems("Largest |cross-correlation sum| of two sets", report.mutual_profile().to_vec());
    Ok(if report.sets == 1 { figure } else { figure.with_panel(mutual.with_zone(0..report.zone)) })
}
