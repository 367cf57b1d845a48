//! Sampling to the end is the exhaustive search.

use super::*;

#[test]
fn sampling_meets_every_class_once() {
    let odd = (1..=35).step_by(2).map(|length| with_zone(Family::Type1, length, length / 2 + 1));
    let type2 = (1..=27).step_by(2).map(|length| widest(Family::Type2, length).optimal());
    let others = [with_zone(Family::Type1, 36, 19), with_zone(Family::Type2, 24, 23), with_zone(Family::Cross, 22, 9)];
    for problem in odd.chain(type2).chain(others) {
        let found = hits(problem, &hunt(problem, Strategy::Sample), 0..);
        let expected = all_classes(problem);
        assert!(!expected.is_empty());
        assert_eq!((found.len(), classes(problem.family(), &found)), (expected.len(), expected), "{problem}");
    }
}
