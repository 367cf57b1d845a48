//! All the figures of one pair, for people, with a small picture of its sums.

use std::fmt;

use zcp_core::{Family, Sequence};

use crate::Verification;

/// The columns that the picture may take.
const PICTURE_WIDTH: usize = 64;
/// Signs are shown beside the hexadecimal up to this length.
const LONGEST_IN_SIGNS: usize = 128;
const MOST_SUMS: usize = 128;

/// Indented lines, each with its line end.
impl fmt::Display for Verification {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut line = |label: &str, text: String| writeln!(formatter, "  {label:<12}{text}");
        let (profile, merit, length) = (&self.profile, self.merit, self.pair.length());
        line("length", length.to_string())?;
        line("a", written(self.pair.a()))?;
        line("b", written(self.pair.b()))?;
        for family in Family::ALL {
            let grades = [
                (self.is_golay() && family != Family::Cross, "Golay"),
                (self.is_perfect() && family == Family::Cross, "perfect"),
                (self.is_z_optimal(family), "Z-optimal"),
                (self.is_optimal(family), "optimal"),
            ];
            let grades: String = grades.iter().filter(|grade| grade.0).map(|grade| format!(", {}", grade.1)).collect();
            line(
                &format!("{family} zone"),
                format!("{} of at most {}{grades}", profile.zone(family), family.zone_bound(length)),
            )?;
        }
        line("peak", profile.peak().to_string())?;
        line("ADF", format!("{:.4}  {:.4}", merit.adf_a, merit.adf_b))?;
        line("CDF", format!("{:.4}", merit.cdf))?;
        line("PSC", format!("{:.4}", merit.psc))?;
        line("PMEPR", format!("{:.4}  {:.4}", self.pmepr[0], self.pmepr[1]))?;
        line("sums", listed(profile.sums()))?;
        line("cross sums", listed(profile.cross_sums()))?;
        if length > 1 {
            line(
                "profile",
                format!("{}  |sum| at shifts 1 to {}", picture(&profile.sums()[1..], profile.peak()), length - 1),
            )?;
        }
        Ok(())
    }
}

fn written(sequence: &Sequence) -> String {
    if sequence.len() <= LONGEST_IN_SIGNS { format!("{}  {sequence}", sequence.to_hex()) } else { sequence.to_hex() }
}

fn listed(sums: &[i64]) -> String {
    let text = sums.iter().take(MOST_SUMS).map(i64::to_string).collect::<Vec<_>>().join(" ");
    if sums.len() > MOST_SUMS { format!("{text} ... (--format jsonl has all)") } else { text }
}

/// A dot for 0 and a bar for any other sum. In a long pair, each stands for the greatest of several shifts.
fn picture(sums: &[i64], peak: usize) -> String {
    let bar = |sums: &[i64]| {
        let height = sums.iter().map(|sum| sum.unsigned_abs() as usize).max().unwrap_or(0);
        ['·', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'][(8 * height).div_ceil(peak.max(1))]
    };
    sums.chunks(sums.len().div_ceil(PICTURE_WIDTH)).map(bar).collect()
}
