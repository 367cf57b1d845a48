//! The figures of pairs: one pair's correlations, and the PSC of many against their length.

use zcp_core::{Family, Pair};

use super::panel::Series;
use super::{Figure, Panel};
use crate::Record;

impl Figure {
    /// Both autocorrelations, their sum with the family's zone shaded (Kazakov and Liu's Figure 2), and the cross sum.
    pub fn of_pair(pair: &Pair, family: Family) -> Self {
        let (profile, length) = (pair.profile(), pair.length());
        let zone = profile.zone(family);
        let [front, tail] = family.zone_shifts(length, zone);
        let stems = |title: &str, values: &[i64]| Panel::stems(title, values.iter().map(|&sum| sum as f64).collect());
        let sum_title = format!("Sum of the autocorrelations: {family} zone {zone} (shaded), peak {}", profile.peak());
        let cross_zone = if family == Family::Cross { tail.clone() } else { 0..0 };
        let name =
            if length <= 112 { format!("({}, {})", pair.a().to_hex(), pair.b().to_hex()) } else { "Pair".into() };
        Self::new(format!("{name} of length {length}"))
            .with_panel(stems("Autocorrelation of a", profile.auto_a()))
            .with_panel(stems("Autocorrelation of b", profile.auto_b()))
            .with_panel(stems(&sum_title, profile.sums()).with_zone(front).with_zone(tail))
            .with_panel(stems("Sum of the cross-correlations", profile.cross_sums()).with_zone(cross_zone))
    }

    /// PSC against length, a colour to each family. The least PSC at each length is a strong dot, the others faint.
    pub fn of_psc(records: &[Record]) -> Self {
        let series = Family::ALL.into_iter().filter_map(|family| {
            let members = records.iter().filter(|record| record.family == family);
            let mut faint: Vec<_> = members.map(|record| (record.pair.length() as f64, record.merit.psc)).collect();
            faint.sort_by(|p, q| p.0.total_cmp(&q.0).then(p.1.total_cmp(&q.1)));
            let strong: Vec<_> = faint.chunk_by(|p, q| p.0 == q.0).map(|same_length| same_length[0]).collect();
            (!strong.is_empty()).then(|| Series { label: family.to_string(), strong, faint })
        });
        let panel = Panel::dots("PSC (1 for a Golay pair); strong dots are the least at each length", series.collect());
        Self::new("Pursley\u{2013}Sarwate criterion against length").with_panel(panel)
    }
}
