use std::collections::HashSet;

use fastrand::Rng;
use zcp_core::{Family, Pair, Step};

use crate::{every_pair, random_pair};

#[test]
fn steps_join_exactly_the_pairs_with_one_canonical_form() {
    let mut rng = Rng::with_seed(5);
    for family in Family::ALL {
        let allowed = Step::of_family(family);
        let start = random_pair(&mut rng, 5);
        for target in every_pair(5) {
            let steps = start.steps_to(&target, allowed);
            assert_eq!(steps.is_some(), start.canonical(family) == target.canonical(family));
            if let Some(steps) = steps {
                assert_eq!(steps.iter().fold(start.clone(), |pair, step| step.apply(&pair)), target);
                assert!(target <= start.canonical(family));
            }
        }
    }
}

#[test]
fn every_step_keeps_the_zone_and_peak() {
    for pair in every_pair(6) {
        for family in Family::ALL {
            let figures = |pair: &Pair| (pair.profile().zone(family), pair.profile().peak());
            for step in Step::of_family(family).iter().chain(&[Step::Alternate]) {
                assert_eq!(figures(&step.apply(&pair)), figures(&pair), "{step} on {pair:?}");
            }
        }
    }
}

#[test]
fn short_lengths_have_the_known_numbers_of_classes() {
    let count = |family, length, zone| {
        let members = every_pair(length).filter(|pair| pair.profile().zone(family) >= zone);
        members.map(|pair| pair.canonical(family)).collect::<HashSet<_>>().len()
    };
    assert_eq!(count(Family::Type1, 7, 4), 8);
    assert_eq!(count(Family::Type2, 6, 5), 4);
    assert_eq!(count(Family::Cross, 6, 2), 6);
}
