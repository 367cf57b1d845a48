use serde_json::json;

use crate::{zcp, zcp_in};

#[test]
fn files_are_merged_into_classes_best_first() {
    let directory = tempfile::tempdir().unwrap();
    std::fs::write(directory.path().join("paper"), "(7FFFFFF, 7FFFFFF) (6AC2984, 42265F0) (5CB287E, 409159C)").unwrap();
    let ranked = zcp_in(directory.path(), "rank paper - --format jsonl", "0x42265F0 0x6AC2984");
    let figures: Vec<_> = ranked
        .objects()
        .iter()
        .map(|record| format!("{} {:.4}", record["zone"], record["psc"].as_f64().unwrap()))
        .collect();
    assert_eq!(figures[..2], ["14 1.0664", "14 1.0701"]);
    ranked.ends_with(0, "pairs read: 4; classes: 3");
    assert_eq!(zcp("rank --format jsonl", &ranked.out).out, ranked.out);
}

#[test]
fn a_search_survives_every_text_format() {
    let found = zcp("search --length 12 --family cross --format jsonl", "");
    assert_eq!(found.objects().len(), 12);
    assert_eq!(zcp("rank --format jsonl", &found.out).out, found.out);
    for format in ["table", "csv", "signs", "matlab", "latex"] {
        let written = zcp(&format!("rank --format {format}"), &found.out).out;
        assert_eq!(zcp("rank --family cross --format jsonl", &written).out, found.out, "{format}");
    }
}

#[test]
fn alternation_joins_the_golay_classes_of_length_10() {
    let golay = zcp("search --length 10 --format csv", "").out;
    assert_eq!(
        ["", "--alternation"].map(|flag| zcp(&format!("rank --format jsonl {flag}"), &golay).objects().len()),
        [4, 2]
    );
}

#[test]
fn two_pairs_are_compared() {
    let compare = |flags: &str, pairs: &str| zcp(&format!("rank --compare {flags}"), pairs);
    assert_eq!(
        compare("", "----+ -+--+\n-+--+ -++++").out,
        "equivalent: swap a and b, then negate b, then reverse b\n"
    );
    assert_eq!(compare("--format jsonl", "++- +-+\n-++ +-+").objects()[0]["steps"], json!(["reverse a"]));
    compare("--family cross", "+++- ++-+\n-+++ ++-+").ends_with(1, "different cross classes");
    compare("", "+++ +++\n+-+ +-+").ends_with(1, "different type1 classes");
    assert!(compare("--alternation", "+++ +++\n+-+ +-+").out.contains("every second entry"));
    compare("", "++ +-").ends_with(2, "exactly 2 pairs");
}
