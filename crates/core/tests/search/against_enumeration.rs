//! Every method, family, zone and length up to 14 against plain enumeration.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};

use zcp_core::search::METHOD_NAMES;
use zcp_core::{Backend, Family, Problem, WordPair};

use crate::run::{for_each_hit, method, problem, widest};

/// Stands for a list of millions of classes in any order. A class that is lost or repeated changes it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Digest {
    classes: usize,
    hashes: u64,
}

struct Mixer(u64);

impl Hasher for Mixer {
    fn write(&mut self, bytes: &[u8]) {
        for chunk in bytes.as_chunks().0 {
            let product = u128::from(self.0 ^ u64::from_le_bytes(*chunk)) * 0x9E37_79B9_7F4A_7C15;
            self.0 = product as u64 ^ (product >> 64) as u64;
        }
    }

    fn finish(&self) -> u64 {
        self.0
    }
}

impl Digest {
    fn of(canonical: WordPair) -> Self {
        let mut mixer = Mixer(0x243F_6A88_85A3_08D3);
        canonical.hash(&mut mixer);
        Self { classes: 1, hashes: mixer.finish() }
    }

    fn add(&mut self, other: Self) {
        *self = Self { classes: self.classes + other.classes, hashes: self.hashes.wrapping_add(other.hashes) };
    }
}

/// All classes of a length, by zone and peak.
fn enumerate(family: Family, length: usize) -> BTreeMap<(usize, usize), Digest> {
    let mut table: BTreeMap<_, Digest> = BTreeMap::new();
    let plain = method(problem(family, length, 1), Some("enumerate"), Backend::best()).unwrap();
    for_each_hit(&*plain, |pair| table.entry((pair.zone(family), pair.peak())).or_default().add(Digest::of(pair)));
    table
}

fn compare(problem: Problem, table: &BTreeMap<(usize, usize), Digest>) {
    let mut expected = Digest::default();
    table.iter().filter(|((zone, peak), _)| problem.admits(*zone, *peak)).for_each(|(_, &part)| expected.add(part));
    let names = METHOD_NAMES.iter().filter(|&&name| name != "enumerate" || problem.length() <= 8);
    let mut methods: Vec<_> = names.filter_map(|name| method(problem, Some(name), Backend::best())).collect();
    let chosen = method(problem, None, Backend::best()).unwrap().name();
    assert!(chosen != "enumerate" && methods.iter().any(|method| method.name() == chosen), "{problem}");
    if problem.length() > 12 && problem.zone() < Some(3) {
        // Millions of classes: the other methods have had the same zones at the shorter lengths.
        methods.retain(|method| method.name() == chosen);
    } else if problem.length() <= 11 {
        methods.extend(Backend::available().into_iter().filter_map(|backend| method(problem, None, backend)));
    }
    for method in methods {
        let mut found = Digest::default();
        for_each_hit(&*method, |pair| found.add(Digest::of(pair.canonical(problem.family()))));
        assert_eq!(found, expected, "{problem}, by {}", method.name());
    }
}

fn compare_family(family: Family) {
    for length in (1..=14).filter(|&length| family.zone_bound(length) > 0) {
        let table = enumerate(family, length);
        for zone in 1..=family.zone_bound(length) {
            let any_peak = problem(family, length, zone);
            let peaks: &[usize] = if length <= 12 { &[0, 2, 3, 4, 6, 10] } else { &[4] };
            let limited = peaks.iter().filter_map(|&peak| any_peak.with_max_peak(peak).ok());
            limited.chain([any_peak]).for_each(|problem| compare(problem, &table));
        }
        let &(zone, _) = table.keys().last().unwrap();
        let classes = table.range((zone, 0)..).map(|(_, part)| part.classes).sum();
        assert_eq!(widest(family, length, None), (zone, classes), "{family}, length {length}");
    }
}

#[test]
fn type1() {
    compare_family(Family::Type1);
}

#[test]
fn type2() {
    compare_family(Family::Type2);
}

#[test]
fn cross() {
    compare_family(Family::Cross);
}
