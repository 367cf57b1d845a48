//! The named figures that stand beside the sequences in every format.

use std::io::{self, Write};

use serde_json::Value;

use crate::Code;
use crate::check::{Claim, Report};

/// In the order of printing. A figure that does not apply to the code is null.
pub(super) fn figures(code: &Code, report: &Report) -> Vec<(&'static str, Value)> {
    let rounded = |figure: f64| match (figure * 1e4).round() / 1e4 {
        rounded if rounded == 0.0 || figure > 1e12 => figure,
        rounded => rounded,
    };
    let groups = report.groups().iter().enumerate().filter(|(set, group)| set == *group).count();
    vec![
        ("alphabet", code.alphabet().map_or("complex".into(), Value::from)),
        ("claims", code.claims().iter().map(Claim::to_string).collect()),
        ("sets", report.sets.into()),
        ("flock", report.flock.into()),
        ("length", report.length.into()),
        ("exact", report.exact.into()),
        ("zone", report.zone.into()),
        ("auto_zone", report.auto_zone.into()),
        ("cross_zone", report.cross_zone.into()),
        ("periodic_zone", report.periodic_zone.into()),
        ("groups", groups.into()),
        ("set_bound", report.set_bound.into()),
        ("usual_set_bound", report.usual_set_bound.into()),
        ("energy", rounded(report.energy).into()),
        ("sidelobe", rounded(report.sidelobe).into()),
        ("sidelobe_bound", report.sidelobe_bound.map(rounded).into()),
        ("optimality", report.optimality().map(rounded).into()),
        ("row_pmepr", rounded(report.row_pmepr).into()),
        ("column_pmepr", rounded(report.column_pmepr).into()),
    ]
}

/// A figure without JSON's quotes and brackets; empty if it is null.
pub(super) fn plain(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        Value::Array(values) => values.iter().map(plain).collect::<Vec<_>>().join(" "),
        value => value.to_string(),
    }
}

pub(super) fn write_lines(out: &mut dyn Write, prefix: &str, figures: &[(&str, Value)]) -> io::Result<()> {
    let mut shown = figures.iter().map(|(name, value)| (name, plain(value))).filter(|(_, text)| !text.is_empty());
    shown.try_for_each(|(name, text)| writeln!(out, "{prefix}{name:<16} {text}"))
}

impl Code {
    /// Writes the figures of [`Code::write`]'s table, one to a line, without the sequences.
    pub fn write_figures(&self, report: &Report, out: &mut dyn Write) -> io::Result<()> {
        write_lines(out, "", &figures(self, report))
    }
}
