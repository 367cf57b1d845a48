//! Each shape, searched completely.

use super::*;

fn shape(problem: Problem, name: &str) -> Vec<Pair> {
    let hunt = hunt(problem, Strategy::Shape);
    let (_, units) = hunt.shapes().find(|(other, _)| *other == name).unwrap_or_else(|| panic!("{problem}: no {name}"));
    hits(problem, &hunt, units)
}

fn optimal_classes(family: Family, length: usize, name: &str) -> BTreeSet<Pair> {
    classes(family, &shape(widest(family, length).optimal(), name))
}

#[test]
fn split_pairs_give_the_optimal_pairs_of_length_49_and_those_of_57() {
    // The first and last of Kazakov and Liu's Table XII.
    let printed = [("15BCD1FAF3340", "10599EA0E984A"), ("156CC7FADB1C0", "1071B6A03992A")];
    let printed = printed.map(|(a, b)| Pair::from_hex(a, b, 49).unwrap());
    assert!(optimal_classes(Family::Type1, 49, "split").is_superset(&classes(Family::Type1, &printed)));
    assert_eq!(optimal_classes(Family::Type1, 57, "split").len(), 8);
}

#[test]
fn golay_halves_give_one_optimal_class_for_two_ordered_golay_pairs() {
    // OEIS A208924 counts the ordered pairs.
    for (half, ordered_pairs) in [(16, 1536), (20, 1088), (26, 64), (32, 15360), (40, 9728)] {
        assert_eq!(optimal_classes(Family::Type1, 2 * half + 1, "halves").len(), ordered_pairs / 2, "{half}");
    }
}

#[test]
fn products_and_insertions_reach_the_zones_of_the_papers() {
    let known = [
        (Family::Type1, 48, "product 4x12", 40),
        (Family::Type1, 112, "product 8x14", 96),
        (Family::Type1, 100, "product 10x10", 100),
        (Family::Type1, 42, "insertion", 31),
        (Family::Type1, 106, "insertion", 79),
        (Family::Type1, 113, "product 2x56", 56),
        (Family::Type2, 30, "product 10x3", 29),
        (Family::Type2, 56, "product 4x14", 55),
        (Family::Cross, 48, "product 4x12", 22),
        (Family::Cross, 48, "product 2x24", 23),
        (Family::Cross, 60, "product 10x6", 24),
        (Family::Cross, 96, "halves", 39),
    ];
    for (family, length, name, zone) in known {
        assert_eq!(widest_zone(family, &shape(widest(family, length), name)), Some(zone), "{family} {length} {name}");
        assert!(!shape(with_zone(family, length, zone), name).is_empty(), "{family} {length} {name} with its zone");
    }
}

#[test]
fn edits_of_golay_pairs_give_optimal_type2_pairs() {
    assert!(!optimal_classes(Family::Type2, 53, "insertion").is_empty());
    assert!(!optimal_classes(Family::Type2, 103, "deletion").is_empty());
}

/// The number of places at which the class changes from one quad to the next.
fn class_changes(pair: &Pair, quads: usize) -> usize {
    let (bits, centre): (Vec<bool>, _) = (pair.a().bits().collect(), pair.length() / 2);
    let class = |k: usize| bits[centre + k] ^ bits[centre - k];
    (1..quads).filter(|&k| class(k) != class(k + 1)).count()
}

/// Whether a member of the class is (u|v, u|-v).
fn has_equal_halves(pair: &Pair) -> bool {
    [pair.b().clone(), pair.b().reversed()].iter().any(|b| {
        let differs: Vec<bool> = pair.a().bits().zip(b.bits()).map(|(x, y)| x != y).collect();
        differs.windows(2).filter(|two| two[0] != two[1]).count() == 1
    })
}

#[test]
fn lifted_shapes_hold_just_what_the_exhaustive_list_has_in_them() {
    let check = |problem: Problem, name: &str, is_member: &dyn Fn(&Pair) -> bool| {
        let expected: BTreeSet<Pair> = all_classes(problem).into_iter().filter(is_member).collect();
        assert!(!expected.is_empty());
        assert_eq!(classes(problem.family(), &shape(problem, name)), expected, "{problem} {name}");
    };
    for (name, changes) in [("alternating", 12..=12), ("slips", 10..=11), ("runs", 0..=2)] {
        check(with_zone(Family::Type1, 29, 15), name, &|pair| changes.contains(&class_changes(pair, 13)));
    }
    check(widest(Family::Type2, 27).optimal(), "halves", &has_equal_halves);
}

#[test]
fn the_mirrored_shape_holds_just_what_the_exhaustive_list_has_in_it() {
    let is_member = |pair: &Pair| {
        let differs: Vec<bool> = pair.a().bits().zip(pair.b().bits()).map(|(x, y)| x != y).collect();
        differs.iter().zip(differs.iter().rev()).all(|(x, y)| x != y)
    };
    for (length, zone) in [(10, 3), (18, 6), (22, 7), (26, 12), (30, 10), (38, 15)] {
        let problem = with_zone(Family::Cross, length, zone);
        let expected: BTreeSet<Pair> = all_classes(problem).into_iter().filter(is_member).collect();
        assert!(!expected.is_empty(), "{problem}");
        assert_eq!(classes(Family::Cross, &shape(problem, "mirrored")), expected, "{problem}");
    }
}

#[test]
fn a_mirrored_pair_gives_an_odd_pair_of_a_zone_one_wider() {
    let first_hits = |problem: Problem| {
        let hunt = hunt(problem, Strategy::Shape);
        let (_, units) = hunt.shapes().find(|(name, _)| *name == "mirrored").unwrap();
        units.map(|unit| hits(problem, &hunt, [unit])).find(|found| !found.is_empty()).unwrap()
    };
    let cross = widest_zone(Family::Cross, &first_hits(with_zone(Family::Cross, 70, 23))).unwrap();
    assert!(widest_zone(Family::Type1, &first_hits(with_zone(Family::Type1, 71, 24))).unwrap() > cross);
}

#[test]
fn a_long_length_is_reached_through_products() {
    let problem = widest(Family::Type1, 520);
    assert_eq!(widest_zone(Family::Type1, &hits(problem, &hunt(problem, Strategy::Auto), 0..3)), Some(520));
}
