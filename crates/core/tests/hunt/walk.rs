//! Walks reach what the exhaustive search says is there.

use zcp_core::hunt::Objective;

use super::*;

#[test]
fn walks_meet_a_zone_and_a_peak_in_every_family() {
    let problems = [
        widest(Family::Type1, 21).optimal(),
        widest(Family::Type1, 14).optimal(),
        with_zone(Family::Type1, 70, 6).with_max_peak(12).unwrap(),
        with_zone(Family::Type1, 512, 14),
        widest(Family::Type2, 31).optimal(),
        widest(Family::Type2, 14).optimal(),
        with_zone(Family::Type2, 200, 104),
        widest(Family::Cross, 24).optimal(),
        with_zone(Family::Cross, 300, 10),
    ];
    for problem in problems {
        let hunt = hunt(problem, Strategy::Walk);
        assert!((0..40).any(|unit| !hits(problem, &hunt, [unit]).is_empty()), "{problem}");
    }
}

#[test]
fn walks_reach_the_least_psc_and_energy_of_a_short_length() {
    let psc: fn(&Pair) -> f64 = |pair| pair.profile().merit().psc;
    let energy: fn(&Pair) -> f64 = |pair| pair.profile().sums()[1..].iter().map(|sum| (sum * sum) as f64).sum();
    for problem in [with_zone(Family::Type1, 19, 10), with_zone(Family::Type1, 18, 10), with_zone(Family::Cross, 18, 5)]
    {
        let all: Vec<Pair> = all_classes(problem).into_iter().collect();
        for (objective, figure) in [(Objective::Psc, psc), (Objective::Energy, energy)] {
            let mut options = options(Strategy::Walk, 1);
            options.objective = objective;
            let found = hits(problem, &Hunt::new(problem, options).unwrap(), 0..10);
            let least = |pairs: &[Pair]| pairs.iter().map(figure).fold(f64::INFINITY, f64::min);
            assert_eq!(least(&found), least(&all), "{problem} {objective:?}");
        }
    }
}

#[test]
fn walks_find_more_than_descents_for_the_same_work() {
    let problem = with_zone(Family::Type1, 25, 13);
    let successes = |strategy| {
        let hunt = hunt(problem, strategy);
        (0..10).filter(|&unit| !hits(problem, &hunt, [unit]).is_empty()).count()
    };
    assert_eq!(successes(Strategy::Walk), 10);
    assert!(successes(Strategy::Descent) <= 5);
}
