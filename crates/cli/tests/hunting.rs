//! `zcp hunt`, as a user runs it.

use std::process::Command;

use serde_json::Value;

struct Run {
    status: Option<i32>,
    pairs: Vec<Value>,
    errors: String,
}

fn run_in(directory: &std::path::Path, arguments: &str) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_zcp"));
    let output =
        command.current_dir(directory).args(arguments.split(' ')).args(["--format", "jsonl"]).output().unwrap();
    let pairs = String::from_utf8(output.stdout).unwrap().lines().map(|line| line.parse().unwrap()).collect();
    Run { status: output.status.code(), pairs, errors: String::from_utf8(output.stderr).unwrap() }
}

fn hunt(arguments: &str) -> Run {
    run_in(".".as_ref(), &format!("hunt {arguments}"))
}

#[test]
fn optimal_pairs_are_found_past_the_reach_of_a_search() {
    for length in [53, 57, 65, 81] {
        let run = hunt(&format!("--length {length} --optimal --time 10m --limit 1"));
        assert_eq!((run.status, run.pairs.len()), (Some(0), 1));
        assert_eq!((&run.pairs[0]["zone"], &run.pairs[0]["peak"]), (&(length / 2 + 1).into(), &2.into()));
        assert!(run.errors.contains(&format!(" s  zone {}, peak 2", length / 2 + 1)), "{}", run.errors);
    }
}

#[test]
fn a_hunt_that_finds_nothing_succeeds_and_claims_nothing() {
    let run = hunt("--length 35 --optimal --units 1000");
    assert_eq!((run.status, run.pairs.len()), (Some(0), 0));
    assert!(run.errors.contains("proves nothing") && !run.errors.contains("exists"), "{}", run.errors);
}

#[test]
fn the_summary_file_of_a_hunt_is_never_complete() {
    let scratch = tempfile::tempdir().unwrap();
    let run = run_in(scratch.path(), "hunt --length 49 --optimal --method shape --time 10m --summary hunt.json");
    let summary: Value = std::fs::read_to_string(scratch.path().join("hunt.json")).unwrap().parse().unwrap();
    assert_eq!((&summary["exhaustive"], &summary["complete"]), (&false.into(), &false.into()));
    assert_eq!(summary["listed"], run.pairs.len());
}

#[test]
fn only_a_finished_shape_is_called_complete() {
    let run = hunt("--length 101 --optimal --method shape --units 2");
    assert!(run.errors.contains("Shapes searched completely: split.\n"), "{}", run.errors);
    assert!(run.errors.contains("Shapes searched only in part: halves (first 1 of "), "{}", run.errors);
    assert!(run.errors.contains("), slips (first 0 of 4704 units), "), "{}", run.errors);
    assert!(!hunt("--length 49 --optimal --method shape --time 10m").errors.contains("only in part"));
}

#[test]
fn a_time_budget_ends_an_endless_hunt_with_its_best_pair() {
    for family in ["type1", "type2", "cross"] {
        let run = hunt(&format!("--length 502 --family {family} --method walk --time 1s"));
        assert_eq!(run.status, Some(0));
        assert!(run.pairs[0]["zone"].as_u64() > Some(1));
    }
}

#[test]
fn few_long_pairs_are_kept_unless_more_are_asked_for() {
    assert_eq!(hunt("--length 512 --units 6").pairs.len(), 128);
    assert_eq!(hunt("--length 512 --units 6 --keep 130").pairs.len(), 130);
}

#[test]
fn threads_shards_and_resuming_change_nothing() {
    let directory = tempfile::tempdir().unwrap();
    let run = |arguments: &str| run_in(directory.path(), arguments).pairs;
    let part = |arguments: &str| run(&format!("hunt --length 90 --method walk --seed 5 {arguments}"));
    let expected = part("--units 12 --threads 1");
    assert!(!expected.is_empty());
    assert_eq!(part("--units 12 --threads 3"), expected);
    part("--units 5 --out resumed");
    assert_eq!(part("--units 12 --out resumed"), expected);
    part("--units 6 --shard 0/2 --out shards");
    part("--units 6 --shard 1/2 --out shards");
    assert_eq!(run("merge shards"), expected);
}

#[test]
fn minimising_psc_ranks_by_psc() {
    let run = hunt("--length 21 --zone 11 --method walk --minimise psc --units 20");
    let figures: Vec<f64> = run.pairs.iter().map(|pair| pair["psc"].as_f64().unwrap()).collect();
    // Kazakov and Liu, Table XIII.
    assert!(figures.is_sorted() && (figures[0] - 1.0819).abs() < 1e-4, "{figures:?}");
}

#[test]
fn bad_input_gets_one_line() {
    let cases = [
        ("--length 1025 --time 1s", "limit of a hunt, 1024"),
        ("--length 99999999999 --time 1s", "limit of a hunt, 1024"),
        ("--length 200 --method shape --time 1s", "limit of the method shape, 128"),
        ("--length 57", "needs a budget"),
        ("--length 57 --zone 30 --time 1s", "bound 29"),
    ];
    for (arguments, cause) in cases {
        let run = hunt(arguments);
        assert_eq!((run.status, run.errors.lines().count()), (Some(2), 1), "{}", run.errors);
        assert!(run.errors.contains(cause), "{}", run.errors);
    }
}
