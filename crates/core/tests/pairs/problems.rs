use zcp_core::{Family, Problem};

#[test]
fn nonsense_is_refused() {
    assert!(Problem::new(Family::Type1, 0).is_err());
    assert!(Problem::new(Family::Cross, 7).is_err());
    let odd = Problem::new(Family::Type1, 27).unwrap();
    assert_eq!([0, 1, 14, 15].map(|zone| odd.with_zone(zone).is_ok()), [false, true, true, false]);
    assert_eq!([1, 2].map(|peak| odd.with_max_peak(peak).is_ok()), [false, true]);
    assert!("type3".parse::<Family>().is_err());
}

#[test]
fn optimal_is_what_each_familys_papers_mean() {
    let limits = |family, length| {
        let problem = Problem::new(family, length).unwrap().optimal();
        (problem.zone(), problem.max_peak())
    };
    assert_eq!(limits(Family::Type1, 27), (Some(14), Some(2)));
    assert_eq!(limits(Family::Type1, 14), (Some(12), None));
    assert_eq!(limits(Family::Type2, 14), (Some(13), Some(4)));
    assert_eq!(limits(Family::Cross, 24), (Some(11), None));
    let optimal = Problem::new(Family::Type1, 27).unwrap().optimal();
    assert_eq!([(14, 2), (13, 2), (14, 6)].map(|(zone, peak)| optimal.admits(zone, peak)), [true, false, false]);
}

#[test]
fn a_stored_problem_is_checked_again() {
    let problem = Problem::new(Family::Type2, 14).unwrap().optimal();
    let stored = serde_json::to_string(&problem).unwrap();
    assert_eq!(serde_json::from_str::<Problem>(&stored).unwrap(), problem);
    assert!(serde_json::from_str::<Problem>(&stored.replace("13", "15")).is_err());
}
