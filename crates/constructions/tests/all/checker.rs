use fastrand::Rng;
use zcp_constructions::check::{Claim, correlation};
use zcp_constructions::sets::{adhikary, budisin, das, gu, kumar, liu, lowe, sarkar, zhou};
use zcp_constructions::{Code, Entry, Error, Matrix};
use zcp_core::{Family, Pair};

use crate::common::*;

#[test]
fn the_figures_agree_with_the_definitions() {
    let mut random = Rng::with_seed(21);
    for _ in 0..400 {
        let (q, sets, flock) = (random.usize(2..=7), random.usize(1..=3), random.usize(1..=3));
        let mut set = |_| {
            let length = random.usize(1..=5);
            let mut entry =
                |at| if at > 0 && random.usize(..5) == 0 { Entry::ZERO } else { Entry::root(random.usize(..q), q) };
            (0..flock).map(|_| (0..length).map(&mut entry).collect()).collect()
        };
        let code = Code::new((0..sets).map(&mut set).collect()).unwrap();
        let (report, c) = (code.measure(), code.sets());
        let largest = |shift: usize, same: bool| {
            let pairs = tuples(sets, 2).filter(|xy| (xy[0] == xy[1]) == same);
            pairs.map(|xy| set_rho(&c[xy[0]], &c[xy[1]], shift as isize).norm()).fold(0.0, f64::max)
        };
        let [auto, mutual] = [true, false].map(|same| (0..report.length).map(|t| largest(t, same)).collect::<Vec<_>>());
        assert_near([report.auto_profile(), report.mutual_profile()].concat(), [&auto[..], &mutual].concat());
        let zone = (0..report.length).find(|&t| mutual[t] > 1e-9 || (t > 0 && auto[t] > 1e-9));
        assert_eq!(report.zone, zone.unwrap_or(report.length));
        assert!(report.set_bound.is_none_or(|bound| sets <= bound));
        let columns: Vec<Vec<Entry>> =
            c.iter().flat_map(|set| (0..set[0].len()).map(|at| set.iter().map(|row| row[at]).collect())).collect();
        let peaks = [c.concat(), columns].map(|sequences| pmeprs(&sequences).into_iter().fold(0.0, f64::max));
        assert_near([report.row_pmepr, report.column_pmepr], peaks);
        let (x, y) = (&c[0][0], &c[sets - 1][flock - 1]);
        assert!((1 - y.len() as isize..).zip(correlation(x, y)).all(|(t, sum)| (sum - rho(x, y, t)).norm() < 1e-9));
    }
}

#[test]
fn the_zones_of_a_pair_agree_with_its_profile() {
    for bits in 0..1 << 12 {
        let pair = Pair::from_hex(&format!("{:X}", bits >> 6), &format!("{:X}", bits & 63), 6).unwrap();
        let (report, profile) = (Code::try_from(&pair).unwrap().measure(), pair.profile());
        assert_eq!((report.zone, report.cross_zone), (profile.zone(Family::Type1), Some(profile.zone(Family::Cross))));
    }
}

#[test]
fn a_tiny_sum_of_roots_of_unity_is_not_zero() {
    // (1 - w)^5 has a modulus of 8.5e-15 for w of order 4096, which no tolerance could tell from 0.
    let terms = (0..32_usize).map(|subset| subset.count_ones() as usize).map(|k| Entry::root(k + 2048 * k, 4096));
    let code = Code::new(vec![terms.map(|term| vec![Entry::ONE, term]).collect()]).unwrap();
    let report = code.measure();
    assert!(report.exact && report.zone == 1 && report.sidelobe < 1e-12, "{report:?}");
    let vanishing = (0..3).map(|k| vec![Entry::ONE, Entry::root(5 + 35 * k, 105)]).collect();
    assert_eq!(Code::new(vec![vanishing]).unwrap().measure().sidelobe, 0.0);
}

#[test]
fn any_changed_entry_breaks_the_claims() {
    let seed = gu::binary_seed(3).unwrap();
    let codes = [
        seed.clone(),
        zhou::insert_nulls(&seed, &[2]).unwrap(),
        kumar::cross_set(4, &paths(4, 1, &[&[1, 3, 2]]), &[1, 1, 3]).unwrap(),
        das::optimal_code_set(&matrix("F3"), &matrix("S6"), 0).unwrap(),
        budisin::radix_m(&vec![matrix("eisenstein"); 2], &[0]).unwrap(),
        adhikary::quasi_complementary(&[vec![0, 1, 2], vec![0, 2, 1]]).unwrap(),
        lowe::long_sequences(2).unwrap(),
    ];
    for code in codes {
        code.check().unwrap();
        for (set, row, at) in tuples(code.length().max(6), 3).map(|place| (place[0], place[1], place[2])) {
            let mut sets = code.sets().to_vec();
            let Some(entry) = sets.get_mut(set).and_then(|set| set.get_mut(row)?.get_mut(at)) else { continue };
            *entry = if *entry == Entry::ZERO { Entry::ONE } else { -*entry };
            let changed = Code::new(sets).unwrap().claiming(code.claims().to_vec());
            assert!(matches!(changed.check(), Err(Error::Check(_))), "{:?} at {set} {row} {at}", code.claims());
        }
    }
}

#[test]
fn each_claim_fails_one_step_past_the_truth() {
    let zcz = gu::zcz_set(&gu::binary_seed(3).unwrap()).unwrap();
    let cross = kumar::cross_set(2, &paths(4, 0, &[&[3, 1, 2]]), &[]).unwrap();
    let grouped = sarkar::Design::new(2, 3, 1, 0, 1).unwrap().inter_group_set().unwrap();
    for (code, holds, fails) in [
        (&zcz, Claim::PeriodicZone(9), Claim::PeriodicZone(10)),
        (&zcz, Claim::Zone(48), Claim::Zone(49)),
        (&cross, Claim::CrossZone(5), Claim::CrossZone(6)),
        (&grouped, Claim::Zone(4), Claim::Zone(5)),
        (&grouped, Claim::Groups(2), Claim::Groups(3)),
        (&grouped, Claim::Sidelobe(8), Claim::Sidelobe(7)),
        (&grouped, Claim::RowPmepr(4), Claim::RowPmepr(3)),
        (&grouped, Claim::ColumnPmepr(2), Claim::ColumnPmepr(1)),
        (&grouped, Claim::ShiftOrthogonal(8), Claim::ShiftOrthogonal(4)),
        (&grouped, Claim::Zone(1), Claim::Complementary),
    ] {
        let report = code.measure();
        assert_eq!((holds.confirm(&report), holds.to_string().parse()), (Ok(()), Ok(holds)));
        assert_refused(fails.confirm(&report), &fails.to_string());
    }
}

#[test]
fn the_hadamard_matrices_are_orthogonal() {
    let missing: Vec<usize> = (1..=25).map(|k| 4 * k).filter(|&order| Matrix::hadamard(order).is_err()).collect();
    assert_eq!(missing, [52, 92, 100]);
    for h in (1..=256).filter_map(|order| Matrix::hadamard(order).ok()).step_by(3) {
        assert_eq!(liu::sets(&h.first_columns(1).unwrap(), &matrix("F1")).unwrap().alphabet(), Some(2));
        zcp_constructions::sets::han::rows(&h).unwrap();
    }
    assert_refused("H6".parse::<Matrix>(), "multiple of 4");
    assert_refused("F100000000".parse::<Matrix>(), "limit");
    assert_refused("F0".parse::<Matrix>(), "nonzero length");
}
