use fastrand::Rng;
use zcp_core::{Family, Pair, Sequence, WordPair};

use crate::{every_pair, golay, pair, random_pair};

#[test]
fn words_and_fft_agree_with_the_definition() {
    let mut rng = Rng::with_seed(2);
    for length in (1..=200).chain([1023, 1024, 1025, 2047, 2048, 2049, 5000]) {
        let pair = random_pair(&mut rng, length);
        assert_eq!(pair.profile(), pair.plain_profile(), "length {length}");
    }
}

#[test]
fn the_fft_is_exact_at_a_million_entries() {
    // Constant and alternating sequences have the largest spectra, and so the largest rounding errors.
    let length = 1 << 20;
    let ones = Sequence::from_bits((0..length).map(|_| false));
    let profile = Pair::new(ones.clone(), ones.alternated()).unwrap().profile();
    for shift in 0..length {
        let overlap = (length - shift) as i64;
        assert_eq!(profile.auto_a()[shift], overlap);
        assert_eq!(profile.auto_b()[shift], if shift % 2 == 0 { overlap } else { -overlap });
        assert_eq!(profile.cross_sums()[shift], 0);
    }
    let profile = golay(20).profile();
    assert_eq!((profile.zone(Family::Type1), profile.peak(), profile.merit().psc), (length, 0, 1.0));
}

#[test]
fn a_word_pair_agrees_with_a_pair() {
    let mut rng = Rng::with_seed(3);
    let random: Vec<Pair> = (1..=128).map(|length| random_pair(&mut rng, length)).collect();
    for pair in (1..=6).flat_map(every_pair).chain(random).chain([golay(6), golay(7)]) {
        let (words, profile) = (WordPair::from_pair(&pair).unwrap(), pair.plain_profile());
        assert_eq!(words.to_pair(), pair);
        assert_eq!(WordPair::from_words(words.words().0, words.words().1, pair.length()), Some(words));
        assert_eq!((words.peak(), words.merit()), (profile.peak(), profile.merit()));
        assert_eq!(words.alternated().to_pair(), pair.alternated());
        for family in Family::ALL {
            assert_eq!(words.zone(family), profile.zone(family));
            assert_eq!(words.canonical(family).to_pair(), pair.canonical(family));
        }
    }
    assert_eq!(WordPair::from_pair(&random_pair(&mut rng, 129)), None);
    assert_eq!([(0, 0), (8, 3), (0, 129)].map(|(a, length)| WordPair::from_words(a, 0, length)), [None; 3]);
}

#[test]
fn a_zone_is_the_widest_whose_shifts_all_cancel() {
    for pair in (1..=7).flat_map(every_pair) {
        let (profile, length) = (pair.plain_profile(), pair.length());
        for family in Family::ALL {
            let holds = |zone: &usize| {
                let [front, mut tail] = family.zone_shifts(length, *zone);
                front.chain(tail.clone()).all(|shift| profile.sums()[shift] == 0)
                    && (family != Family::Cross || tail.all(|shift| profile.cross_sums()[shift] == 0))
            };
            assert_eq!((0..=family.zone_bound(length)).filter(holds).max(), Some(profile.zone(family)), "{pair:?}");
        }
    }
}

#[test]
fn a_type2_pair_of_the_papers_has_its_sums() {
    let profile = pair("+-+++++-+++--+", "+-++++-----++-").profile();
    assert_eq!(profile.sums()[..3], [28, 4, 0]);
    assert_eq!(Family::ALL.map(|family| profile.zone(family)), [1, 13, 0]);
}

#[test]
fn merits_are_those_of_kazakov_and_lius_table_xiii() {
    let table = [
        (3, "7", "5", [1.4444, 1.1111, 1.1111, 0.33333]),
        (13, "1F35", "1709", [1.1005, 0.07100, 0.30769, 0.95266]),
        (27, "5CB287E", "409159C", [1.0664, 0.36488, 0.25514, 0.76132]),
        (35, "44EA20C2D", "42D04DDE3", [1.0792, 0.19102, 0.25633, 0.85796]),
        (49, "156CC7FF8E494", "1524E3E03992A", [1.0388, 0.33986, 0.39983, 0.67014]),
    ];
    for (length, a, b, printed) in table {
        let profile = Pair::from_hex(a, b, length).unwrap().profile();
        assert_eq!(profile.zone(Family::Type1), length.div_ceil(2));
        let merit = profile.merit();
        for (found, printed) in [merit.psc, merit.adf_a, merit.adf_b, merit.cdf].into_iter().zip(printed) {
            assert!((found - printed).abs() < 6e-5, "length {length}: {found} against {printed}");
        }
    }
}

#[test]
fn the_cdf_is_the_energy_of_the_cross_correlation() {
    let pair = random_pair(&mut Rng::with_seed(4), 37);
    let mut cross = [0; 73];
    for (i, a) in pair.a().signs().enumerate() {
        pair.b().signs().enumerate().for_each(|(j, b)| cross[36 + j - i] += i32::from(a * b));
    }
    let energy: i32 = cross.iter().map(|value| value * value).sum();
    assert!((pair.profile().merit().cdf - f64::from(energy) / (37.0 * 37.0)).abs() < 1e-12);
}
