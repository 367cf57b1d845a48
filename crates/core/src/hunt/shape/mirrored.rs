//! Cross pairs in which a and b agree at a place just if they differ at its mirror image.

use super::halves::with_front;
use crate::hunt::Options;
use crate::hunt::strand::Strand;
use crate::search::mirrored_method;
use crate::{Family, Problem};

/// A pair of this zone comes within seconds, at any length that has many.
const QUICK_ZONE: usize = 26;
/// Below this length, sampling soon has a Z-optimal pair.
const LEAST_TYPE1_LENGTH: usize = 71;

/// Those of length 2h, or the Type-I pairs of length 2h + 1 that they make.
///
/// Only where h is odd: equal halves then stop at a zone of about N/4, and otherwise products do as well as these.
pub(super) fn strand(problem: Problem, options: Options) -> Option<Strand> {
    let (half, extra_entry) = (problem.length() / 2, problem.length() % 2);
    let applies = match problem.family() {
        Family::Cross => true,
        Family::Type1 => extra_entry == 1 && problem.length() >= LEAST_TYPE1_LENGTH,
        Family::Type2 => false,
    };
    let asked = problem.zone().map_or(0, |zone| zone - extra_entry);
    let past_equal_halves = half / 2 + 1;
    let zone = asked.max(QUICK_ZONE.min(2 * half / 3)).max(past_equal_halves);
    // No odd h past 1 has a perfect pair.
    if !applies || half % 2 == 0 || zone >= half {
        return None;
    }
    let cross = Problem::new(Family::Cross, 2 * half).ok()?.with_zone(zone).ok()?;
    let strand = Strand::of(mirrored_method(cross, options.backend)?).shuffled(options.seed);
    Some(if extra_entry == 1 { strand.built(with_front) } else { strand })
}
