//! `zcp search` in one process.

use std::cmp::Reverse;
use std::io::{BufRead, BufReader};

use serde_json::Value;
use zcp_core::Backend;

use crate::support::Scratch;

/// The classes of Z-optimal Type-I pairs, by the peaks 2, 6, 10 and so on.
const ODD_COUNTS: [(usize, &[u64]); 18] = [
    (7, &[8]),
    (9, &[28, 2]),
    (11, &[22, 10]),
    (13, &[44, 60]),
    (15, &[32, 92, 8]),
    (17, &[158, 174, 18]),
    (19, &[28, 302, 58]),
    (21, &[86, 464, 162, 4]),
    (23, &[26, 482, 214, 30]),
    (25, &[32, 596, 466, 90, 2]),
    (27, &[18, 662, 548, 92, 14]),
    (29, &[18, 682, 816, 150, 14, 2]),
    (31, &[8, 676, 1008, 210, 30, 6]),
    (33, &[776, 668, 1342, 332, 48, 2]),
    (35, &[0, 476, 1368, 432, 80, 8]),
    (37, &[2, 462, 1614, 578, 104, 10, 2]),
    (39, &[0, 418, 1632, 704, 122, 28, 2]),
    (41, &[546, 274, 1536, 782, 202, 34]),
];

fn number(row: &Value, key: &str) -> u64 {
    row[key].as_u64().unwrap()
}

#[test]
fn odd_lengths_have_the_known_classes_in_order() {
    for (length, by_peak) in ODD_COUNTS {
        let total: u64 = by_peak.iter().sum();
        let ran = Scratch::new().ok(&format!("search --length {length} --format jsonl")).says("is complete");
        let optimal = if by_peak[0] == 0 { "No optimal pair".into() } else { format!("exist: {} classes", by_peak[0]) };
        let ran = ran.says(&format!("{total} classes")).says(&optimal);
        let rows = ran.rows();
        let with_peak = |index| rows.iter().filter(|row| number(row, "peak") == 2 + 4 * index as u64).count() as u64;
        assert_eq!((0..by_peak.len()).map(with_peak).collect::<Vec<_>>(), by_peak, "length {length}");
        assert_eq!((rows.len() as u64, ran.lines().len() as u64), (total, total));
        assert!(rows.is_sorted_by_key(|row| (Reverse(number(row, "zone")), number(row, "peak"), row["psc"].as_f64())));
    }
}

#[test]
fn threads_back_ends_and_methods_print_the_same_bytes() {
    let scratch = Scratch::new();
    let search = |flags: &str| scratch.ok(&format!("search --length 25 --format csv {flags}")).stdout;
    let expected = search("--threads 1");
    assert_eq!(expected.lines().count(), 1 + 1186);
    assert_eq!(search("--method gray-map --threads 7"), expected);
    for backend in Backend::available() {
        assert_eq!(search(&format!("--backend {backend} --threads 3")), expected);
    }
}

#[test]
fn the_peak_is_limited_after_the_widest_zone_is_settled() {
    let scratch = Scratch::new();
    assert_eq!(scratch.summary("search --length 18")["counts"][0]["zone"], 13);
    assert_eq!(scratch.summary("search --length 18")["classes"], 18);
    // Length 12 has Type-II pairs of zone 11 and peak 8, and narrower ones of peak 4.
    assert!(!scratch.ok("search --family type2 --length 12 --zone 7 --max-peak 4 --format jsonl").rows().is_empty());
    let none = scratch.ok("search --family type2 --length 12 --max-peak 4 --format jsonl");
    assert_eq!(none.says("None exists: the widest zone is 11").stdout, "");
    assert_eq!(scratch.ok("search --length 35 --optimal --format jsonl").says("None exists").stdout, "");
}

#[test]
fn alternation_gives_the_golay_counts_of_oeis_a208927() {
    for (length, classes) in [(2, 1), (4, 1), (8, 5), (10, 2), (16, 36), (20, 25), (26, 1), (32, 336)] {
        let arguments = format!("search --length {length} --zone {length} --count --alternation");
        Scratch::new().ok(&arguments).says(&format!("as an equivalence: {classes} class"));
    }
}

#[test]
fn a_cut_list_is_the_start_of_the_whole_and_loses_no_count() {
    let scratch = Scratch::new();
    let search = "search --length 14 --zone 4 --format jsonl";
    let (whole, summary) = (scratch.ok(search), scratch.summary(search));
    let rows = whole.rows();
    let least = rows.iter().filter_map(|row| row["psc"].as_f64()).fold(f64::INFINITY, f64::min);
    assert_eq!(
        (summary["classes"].as_u64(), summary["least_psc"]["psc"].as_f64()),
        (Some(rows.len() as u64), Some(least))
    );
    for threads in [1, 5] {
        let cut = scratch.ok(&format!("{search} --keep 100 --threads {threads}"));
        assert!(
            cut.says(&format!("{} are left out", rows.len() - 100)).stdout.lines().eq(whole.stdout.lines().take(100))
        );
    }
    assert_eq!(scratch.ok(&format!("{search} --count")).stdout, "");
    let counted = scratch.summary(&format!("{search} --count"));
    assert_eq!((&counted["counts"], &counted["least_psc"]), (&summary["counts"], &summary["least_psc"]));
}

#[test]
fn a_limit_stops_a_vast_search_and_claims_nothing() {
    for problem in ["--length 40 --zone 3", "--length 61 --family type2"] {
        let ran = Scratch::new().ok(&format!("search {problem} --limit 5 --format jsonl"));
        assert_eq!(ran.says("Stopped at the limit").claims_nothing().lines().len(), 5);
    }
}

#[test]
fn a_limit_gives_only_pairs_of_the_widest_zone() {
    for (problem, widest) in [("--length 30", 21), ("--length 18 --family cross", 7), ("--length 20", 20)] {
        let rows = Scratch::new().ok(&format!("search {problem} --limit 2 --format jsonl")).rows();
        assert_eq!(rows.iter().map(|row| number(row, "zone")).collect::<Vec<_>>(), [widest; 2]);
    }
}

#[test]
fn nonsense_gets_one_line_and_status_2() {
    for (flags, cause) in [
        ("--length 0", "at least 1"),
        ("--length 129", "128"),
        ("--length 31 --zone 17", "bound 16"),
        ("--length 31 --zone 0", "zone 0"),
        ("--length 31 --max-peak 1", "at least 2"),
        ("--length 31 --family cross", "odd"),
        ("--length 31 --threads 0", "0 threads"),
        ("--length 41 --method enumerate", "enumerate"),
    ] {
        let ran = Scratch::new().run(&format!("search {flags}")).exits(2).says(cause);
        assert_eq!((ran.stderr.lines().count(), ran.stdout.as_str()), (1, ""), "{flags}");
    }
    for flags in ["--length -3", "--length 9 --shard 3/3", "--length 9 --shard 1", "--length 9 --limit 0"] {
        Scratch::new().run(&format!("search {flags}")).exits(2).says("invalid value");
    }
}

#[test]
fn a_search_of_ages_says_so_at_the_start() {
    // In the second, no unit ever ends.
    for (problem, words) in [("--length 101", "will take about"), ("--length 120 --zone 9", "will take at least")] {
        let scratch = Scratch::new();
        let mut running = scratch.start(&format!("search {problem} --threads 1 --count"));
        let mut line = String::new();
        BufReader::new(running.0.as_mut().unwrap().stderr.as_mut().unwrap()).read_line(&mut line).unwrap();
        assert!(line.contains(words) && line.contains("years"), "{line}");
    }
}

#[test]
fn a_closed_pipe_is_no_error() {
    let scratch = Scratch::new();
    let mut running = scratch.start("search --length 31 --format jsonl");
    drop(running.0.as_mut().unwrap().stdout.take());
    running.finish().exits(0).says("1938 classes");
}
