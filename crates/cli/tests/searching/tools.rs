//! `zcp reproduce`, `zcp plan`, `zcp bench` and `zcp self-test`.

use zcp_core::Backend;

use crate::support::Scratch;

#[test]
fn the_paper_is_reproduced() {
    let scratch = Scratch::new();
    let rows = scratch.ok("reproduce --length 3..37 --format jsonl").says("agrees with the paper").rows();
    assert_eq!(rows.len(), 18);
    assert_eq!(rows.iter().filter_map(|row| row["printed_pairs_found"].as_u64()).sum::<u64>(), 30 + 18);
    assert_eq!((&rows[1]["printed_psc_is_least"], &rows[16]["optimal_classes"]), (&false.into(), &0.into()));
    assert!(scratch.ok("reproduce --length 5,35").stdout.contains("no optimal pair exists"));
    scratch.run("reproduce --length 47..51").exits(2).says("not 51");
    scratch.run("reproduce --length 28").exits(2).says("only odd");
}

#[test]
fn a_plan_has_shards_that_fit_the_time_limit() {
    let plan = Scratch::new()
        .ok("plan --length 75 --sample 1s --cores 100 --cores-per-shard 4 --time-limit 2:00:00 --format json");
    let [core_hours, wall, shards, each] =
        ["core_hours", "wall_seconds", "shards", "seconds_per_shard"].map(|key| plan.json()[key].as_f64().unwrap());
    assert!(core_hours > 1.0 && shards >= 25.0 && each <= 7200.0);
    for core_seconds in [wall * 100.0, shards * each * 4.0] {
        assert!((core_seconds / 3600.0 / core_hours - 1.0).abs() < 1e-9);
    }
}

#[test]
fn the_benchmark_has_each_method_on_each_back_end() {
    let rows = Scratch::new().ok("bench --length 11 --time 0.2s --format jsonl").rows();
    for method in ["lift", "gray-map", "enumerate"] {
        let backends = rows.iter().filter(|row| row["method"] == method).filter_map(|row| row["backend"].as_str());
        assert!(backends.eq(Backend::available().into_iter().map(Backend::name)), "{method}");
    }
}

#[test]
fn the_self_test_passes_and_names_the_back_end() {
    assert!(Scratch::new().ok("self-test").stdout.ends_with(&format!("the back end {}.\n", Backend::best())));
}

#[cfg(not(feature = "mpi"))]
#[test]
fn a_build_without_mpi_says_how_to_get_it() {
    Scratch::new().run("search --length 9 --mpi").exits(2).says("--features mpi");
}
