//! What `zcp verify` is asked to confirm.

use zcp_core::Family;
use zcp_results::Verification;

use crate::failure::Failure;

#[derive(clap::Args)]
#[command(next_help_heading = "Claim (exit status 1 if a pair breaks it)")]
pub struct Claim {
    /// The family of the zone: type1, type2 or cross. Without --zone, it claims a Z-optimal pair [default: type1]
    #[arg(long, value_name = "F")]
    family: Option<Family>,
    /// The zone is at least Z
    #[arg(long, value_name = "Z")]
    zone: Option<usize>,
    /// The peak is at most P
    #[arg(long, value_name = "P", conflicts_with = "optimal")]
    max_peak: Option<usize>,
    /// The pair is optimal, as `zcp search --optimal` means it
    #[arg(long)]
    optimal: bool,
}

impl Claim {
    pub fn is_made(&self) -> bool {
        self.family.is_some() || self.zone.is_some() || self.max_peak.is_some() || self.optimal
    }

    pub fn check_sense(&self) -> Result<(), Failure> {
        if self.zone == Some(0) {
            Err(Failure::bad_input("zone 0 claims nothing: a zone is at least 1"))
        } else {
            Ok(())
        }
    }

    /// The one claim that applies to sets.
    pub fn zone_of_sets(&self) -> Result<Option<usize>, Failure> {
        if self.family.is_some() || self.max_peak.is_some() || self.optimal {
            return Err(Failure::bad_input(
                "--family, --max-peak and --optimal are for pairs; a set takes only --zone",
            ));
        }
        Ok(self.zone)
    }

    /// How the pair breaks the claim, if it does.
    pub fn refutation(&self, found: &Verification) -> Option<String> {
        let (family, length) = (self.family.unwrap_or(Family::Type1), found.pair.length());
        let optimal = match zcp_core::Problem::new(family, length) {
            Ok(problem) => problem.optimal(),
            Err(why) => return Some(why.to_string()),
        };
        let claims_widest = self.optimal || self.family.is_some() && self.zone.is_none();
        let zone = self.zone.max(optimal.zone().filter(|_| claims_widest));
        let actual = found.profile.zone(family);
        if let Some(zone) = zone.filter(|&zone| zone > actual) {
            let bound = || format!("no pair of length {length} has one above {}", family.zone_bound(length));
            let cause = found.first_breach(family, zone).map_or_else(bound, |breach| breach.to_string());
            let implied = if Some(zone) == self.zone { "" } else { " as in a Z-optimal pair" };
            return Some(format!("the {family} zone is {actual}, not {zone}{implied}: {cause}"));
        }
        let peak = if self.optimal { optimal.max_peak() } else { self.max_peak }?;
        Some(format!("the peak is {}, above {peak}: {}", found.profile.peak(), found.first_above(peak)?))
    }
}
