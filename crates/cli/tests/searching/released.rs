//! Campaigns that release 0.1.0 began go on under the same command line, whatever is the default today.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;
use zcp_core::hunt::{Hunt, Options, Strategy};
use zcp_core::search::{Edition, Method, stages_in};
use zcp_core::{Backend, Problem};

use crate::support::{Ran, Scratch};

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/searching/release-0.1.0")
}

/// A copy, as `run`, of a directory that the release left half finished.
pub struct Begun {
    pub scratch: Scratch,
    command: String,
    status: Value,
}

impl Begun {
    pub fn copy(name: &str) -> Self {
        let scratch = Scratch::new();
        fs::create_dir(scratch.path("run")).unwrap();
        for file in fs::read_dir(fixtures().join(name)).unwrap().map(Result::unwrap) {
            fs::copy(file.path(), scratch.path("run").join(file.file_name())).unwrap();
        }
        let command = fs::read_to_string(scratch.path("run/command")).unwrap();
        let status = scratch.ok("status run --format json").json();
        Self { scratch, command, status }
    }

    /// The command line of each shard, the one that has begun last.
    pub fn shards(&self) -> Vec<String> {
        let count = self.status["shards"].as_u64().unwrap();
        let mut indices = Vec::from_iter(0..count);
        indices.sort_by_key(|index| self.scratch.path(&format!("run/shard-{index}-of-{count}.zcp")).exists());
        indices.iter().map(|index| format!("{} --shard {index}/{count} --out run", self.command)).collect()
    }

    #[track_caller]
    pub fn assert_ends_as_in_the_release(&self) {
        let Self { scratch, command, status } = self;
        let pairs =
            |ran: Ran| ran.rows().iter().map(|row| format!("{} {}", row["a"], row["b"]).replace('"', "")).collect();
        let merged: Vec<String> = pairs(scratch.ok("merge run --format jsonl"));
        assert_eq!(merged, Vec::from_iter(fs::read_to_string(scratch.path("run/pairs")).unwrap().lines()), "{command}");
        let summary = scratch.summary("merge run");
        assert_eq!(summary["stages"][0]["numbering"], status["stages"][0]["numbering"], "{command}");
        if status["exhaustive"] == true {
            assert_eq!(summary["counts"], scratch.summary(command)["counts"], "{command}");
            scratch.ok("audit run --time 0.05s");
        }
    }
}

#[test]
fn each_numbering_of_the_release_is_audited_takes_a_shard_resumes_and_merges() {
    let entries = fs::read_dir(fixtures()).unwrap().map(Result::unwrap).filter(|entry| entry.path().is_dir());
    let names: Vec<String> = entries.map(|entry| entry.file_name().into_string().unwrap()).collect();
    assert_eq!(names.len(), 21);
    for name in names {
        let begun = Begun::copy(&name);
        if begun.status["exhaustive"] == true {
            begun.scratch.run("merge run").exits(4);
            begun.scratch.ok("audit run --all");
        }
        begun.shards().iter().for_each(|shard| drop(begun.scratch.ok(shard)));
        begun.assert_ends_as_in_the_release();
    }
}

/// The release wrote the checkpoint with this command and `--units 1`. The next unit holds four classes.
#[test]
fn an_optimal_search_of_the_release_keeps_its_checksums_though_a_new_one_sieves_by_more_shifts() {
    let (scratch, name) = (Scratch::new(), "shard-121-of-2048.zcp");
    let search = |rest: &str| scratch.ok(&format!("search --length 49 --optimal {rest} --format jsonl"));
    let numbering =
        |run: &str| scratch.ok(&format!("status {run} --format json")).json()["stages"][0]["numbering"].take();
    fs::create_dir(scratch.path("old")).unwrap();
    fs::copy(fixtures().with_file_name("release-0.1.0-optimal").join(name), scratch.path("old").join(name)).unwrap();

    let resumed = search("--shard 121/2048 --out old").rows();
    assert_eq!((resumed.len(), &resumed), (4, &search("--shard 121/2048 --out new").rows()));
    search("--shard 0/2048 --out old");
    assert_eq!(scratch.ok("audit old --all --format json").json()["units_redone"], 8);
    assert_eq!([numbering("old"), numbering("new")], ["odd-lift/1", "optimal-odd-lift/1"]);
}

#[test]
fn a_further_shard_keeps_the_edition_for_the_stages_that_none_has_reached() {
    let begun = Begun::copy("shapes-then-sieve");
    begun.scratch.ok(&begun.shards()[0]);
    let edition = |path: &str| {
        let text = fs::read_to_string(begun.scratch.path(path)).unwrap();
        serde_json::from_value::<Edition>(
            serde_json::from_str::<Value>(text.lines().nth(1).unwrap()).unwrap()["edition"].take(),
        )
    };
    assert_eq!(edition("run/shard-1-of-2.zcp").unwrap(), Edition::FIRST);
    begun.scratch.ok("search --length 9 --out new");
    assert_eq!(edition("new/shard-0-of-1.zcp").unwrap(), Edition::NEWEST);
}

#[test]
fn the_first_edition_numbers_every_problem_as_the_release_did() {
    for line in fs::read_to_string(fixtures().join("numberings.txt")).unwrap().lines() {
        let (asked, words) = (line.rsplitn(4, ' ').last().unwrap(), Vec::from_iter(line.split(' ')));
        let problem = Problem::new(words[1].parse().unwrap(), words[2].parse().unwrap()).unwrap();
        let problem = if words[4] == "--optimal" { problem.optimal() } else { problem };
        let numbered = |stages: usize, first: &dyn Method| {
            format!("{asked} {stages} {} {}", first.numbering(), first.unit_count())
        };
        let today = if words[0] == "search" {
            let stages = stages_in(Edition::FIRST, problem, None, Backend::best()).unwrap();
            numbered(stages.len(), &*stages[0].method)
        } else {
            let mut options = Options::default();
            options.strategy = *Strategy::OFFERED.iter().find(|strategy| strategy.name() == words[3]).unwrap();
            options.edition = Edition::FIRST;
            numbered(1, &Hunt::new(problem, options).unwrap())
        };
        assert_eq!(today, line);
    }
}
