use std::process::{Command, Stdio};

use serde_json::json;

use crate::{ZCP, zcp, zcp_in};

#[test]
fn a_pair_is_printed_as_given_with_the_keys_of_the_contract() {
    let found = &zcp("verify --pair 64afe6b9 0x640ACBC7 --format jsonl", "").objects()[0];
    let expected = json!({
        "length": 31, "a": "64AFE6B9", "b": "640ACBC7", "type1_zone": 16, "type2_zone": 1, "cross_zone": 0, "peak": 2,
        "golay": false, "perfect": false, "z_optimal": ["type1"], "optimal": ["type1"],
    });
    expected.as_object().unwrap().iter().for_each(|(key, value)| assert_eq!(&found[key], value, "{key}"));
    for (key, printed) in [("psc", 1.0571), ("adf_a", 0.4308), ("adf_b", 0.30593), ("cdf", 0.69407)] {
        assert!((found[key].as_f64().unwrap() - printed).abs() < 6e-5, "{key}");
    }
    assert!(found.get("family").is_none() && found.get("zone").is_none());
    assert_eq!((&found["sums"][0], found["cross_sums"].as_array().unwrap().len()), (&json!(62), 31));
}

#[test]
fn sequences_may_look_like_flags() {
    for (a, b, hex) in [("--", "-+", "3"), ("----", "--+-", "F"), ("-", "-", "1"), ("-1,1", "-1,-1", "2")] {
        assert_eq!(zcp(&format!("verify --pair {a} {b} --format jsonl"), "").objects()[0]["a"], hex);
    }
}

#[test]
fn the_report_names_each_grade_and_is_read_back() {
    let report = zcp("verify", "+++-\n++-+\n(7905A9444, 710C1A3B2)").out;
    for line in ["4 of at most 4, Golay", "2 of at most 2, perfect", "18 of at most 18, Z-optimal\n", "·····█▃▃"]
    {
        assert!(report.contains(line), "{line} in {report}");
    }
    let csv = zcp("verify --format csv", &report).out;
    let starts: Vec<&str> = csv.lines().map(|line| &line[..10]).collect();
    assert_eq!(starts, ["length,a,b", "4,0x1,0x2,", "35,0x7905A"]);
}

#[test]
fn a_broken_claim_names_its_first_shift() {
    let claim = |claim: &str| zcp(&format!("verify {claim}"), "(7905A9444, 710C1A3B2)");
    claim("--family type1 --zone 18").ends_with(0, "holds");
    claim("--family type1").ends_with(0, "holds");
    claim("--zone 19").ends_with(1, "line 1: the type1 zone is 18, not 19: at shift 18 the autocorrelation sum is 6");
    claim("--family type2 --zone 3").ends_with(1, "at shift 33 ");
    claim("--optimal --top 0").ends_with(1, "the peak is 6, above 2: at shift 18");
    claim("--max-peak 6").ends_with(0, "holds");
    claim("--family cross --zone 1").ends_with(1, "even length");
    claim("--zone 0").ends_with(2, "zone 0");
    zcp("verify --family cross --zone 2", "++-+ -+++").ends_with(1, "at shift 2 the cross-correlation sum");
    zcp("verify --zone 5", "+++- ++-+").ends_with(1, "no pair of length 4 has one above 4");
    zcp("verify --zone 2", "++ ++\n++ +-\n-- --").ends_with(1, "fails for 2 of 3 pairs");
}

#[test]
fn a_closed_pipe_hides_no_broken_claim() {
    let directory = tempfile::tempdir().unwrap();
    std::fs::write(directory.path().join("many"), "+++- ++-+\n".repeat(500) + "++ ++").unwrap();
    for (claim, status) in [("--zone=1", 0), ("--zone=2", 1)] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut command = Command::new(ZCP);
        command.args(["verify", "many", claim]).current_dir(&directory).stdout(writer).stderr(Stdio::null());
        assert_eq!(command.status().unwrap().code(), Some(status));
    }
}

#[test]
fn bad_input_names_its_file_and_line() {
    let directory = tempfile::tempdir().unwrap();
    std::fs::write(directory.path().join("bad.txt"), "1 1 -1\n1 2 1").unwrap();
    std::fs::File::create(directory.path().join("huge")).unwrap().set_len(257 << 20).unwrap();
    let verify = |arguments: &str| zcp_in(directory.path(), &format!("verify {arguments}"), "");
    verify("bad.txt").ends_with(2, "bad.txt: line 2: stray value \"2\"");
    verify("huge").ends_with(2, "huge: the input is past the limit of 256 MiB");
    verify("absent").ends_with(2, "absent: cannot read it");
    verify("--pair ++ +").ends_with(2, "unequal lengths");
    verify("--pair 1 1 --length 4194305").ends_with(2, "limit");
    verify("").ends_with(2, "no pair");
    verify("--pair 1010 1100").ends_with(0, "read as bits");
}

#[test]
fn a_long_golay_pair_is_exact() {
    let (mut a, mut b) = (String::from("+"), String::from("+"));
    for _ in 0..16 {
        let negated: String = b.chars().map(|sign| if sign == '+' { '-' } else { '+' }).collect();
        (a, b) = (format!("{a}{b}"), format!("{a}{negated}"));
    }
    let found = &zcp("verify --format jsonl --zone 65536", &format!("{a}\n{b}\n")).objects()[0];
    assert_eq!((&found["golay"], &found["psc"]), (&json!(true), &json!(1.0)));
    assert!((1.99..=2.0 + 1e-9).contains(&found["pmepr_a"].as_f64().unwrap()));
}
