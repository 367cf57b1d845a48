//! What the pictures hold.

use fastrand::Rng;
use zcp_core::{Family, Pair};
use zcp_results::{Figure, Panel, Record};

use crate::random_pair;

const ZONE: &str = "#D5EFDF";

fn attribute(element: &str, name: &str) -> f64 {
    element.split_once(&format!(" {name}=\"")).unwrap().1.split('"').next().unwrap().parse().unwrap()
}

#[test]
fn the_shade_covers_the_zone_and_no_other_shift() {
    let svg = Figure::of_pair(&Pair::from_hex("7905A9444", "710C1A3B2", 35).unwrap(), Family::Type1).to_svg();
    let [shade] = svg.lines().filter(|line| line.contains(ZONE)).collect::<Vec<_>>()[..] else { panic!("{svg}") };
    let dots: Vec<&str> = svg.lines().filter(|line| line.starts_with("<circle")).collect();
    assert_eq!(dots.len(), 4 * 35);
    let (sums, left) = (&dots[70..105], attribute(shade, "x"));
    let shaded =
        (0..35).filter(|&shift| (left..left + attribute(shade, "width")).contains(&attribute(sums[shift], "cx")));
    let level = (0..35).filter(|&shift| attribute(sums[shift], "cy") == attribute(sums[1], "cy"));
    assert!(shaded.eq(1..18) && level.eq(1..18));
}

#[test]
fn a_long_pair_makes_a_small_file() {
    assert!(Figure::of_pair(&random_pair(&mut Rng::with_seed(1), 100_000), Family::Type1).to_svg().len() < 300_000);
}

#[test]
fn the_least_psc_of_each_length_is_marked() {
    let pairs = [("7", "5", 3), ("1E", "16", 5), ("1F", "1F", 5)];
    let svg =
        Figure::of_psc(&pairs.map(|(a, b, n)| Record::new(Family::Type1, Pair::from_hex(a, b, n).unwrap()))).to_svg();
    let strong: Vec<f64> =
        svg.lines().filter(|line| line.contains("r=\"4.4\"")).map(|dot| attribute(dot, "cy")).collect();
    // The third dot is the key's. The PSC falls from 1.44 to 1.30, and y runs downwards.
    assert!(strong.len() == 3 && strong[0] < strong[1]);
}

#[test]
fn a_png_has_its_text() {
    let dark_pixels = |title: &str| {
        let bytes = Figure::new(title).to_png().unwrap();
        let mut reader = png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        reader.next_frame(&mut pixels).unwrap();
        pixels.iter().filter(|&&channel| channel < 128).count()
    };
    assert!(dark_pixels("") == 0 && dark_pixels("zone") > 500);
}

#[test]
fn odd_values_and_titles_are_drawn_safely() {
    for values in [vec![], vec![0.0], vec![f64::NAN, 1.0], vec![1e300, -1e300], vec![-3.0, 1e-12]] {
        let figure =
            Figure::new("</text><script>\u{1}".repeat(40)).with_panel(Panel::stems("", values).with_zone(0..9));
        let svg = figure.to_svg();
        assert!(!svg.contains("<script") && !svg.contains("NaN") && !svg.contains('\u{1}'));
        assert!(figure.to_png().is_ok());
    }
}
