//! Adhikary, Feng, Zhou and Fan, "Asymptotically Optimal and Near-optimal Aperiodic Quasi-Complementary Sequence
//! Sets Based on Florentine Rectangles".
//!
//! The rows of a Florentine rectangle are permutations of 0..N-1, and no two have the same symbol b the same
//! distance to the right of the same symbol a. Each row gives a complete code, and two such codes correlate by
//! at most N.

use std::collections::HashMap;

use crate::check::Claim;
use crate::error::{Result, require};
use crate::limits::{MATRIX_ORDER, admit_code, admit_size};
use crate::numbers::{prime_factors, require_permutation};
use crate::{Code, Entry};

/// A way to make a rectangle. lpf is the least prime factor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// lpf(N) - 1 rows: the multiples modulo N.
    Theorem1,
    /// lpf(N + 1) - 1 rows: the multiples modulo N + 1.
    Lemma3,
    /// Four rows, for N = 2m >= 4 with m mod 3 != 1.
    Theorem2,
    /// Four rows, for N = 2m >= 4 with m mod 3 != 0.
    Theorem3,
    /// Four rows, for odd N >= 5.
    Corollary1,
    /// Whichever of those gives most rows.
    Largest,
}

/// The rows of a Florentine rectangle with `n` columns.
pub fn rectangle(rule: Rule, n: usize) -> Result<Vec<Vec<usize>>> {
    require!(n >= 2, "a rectangle needs N >= 2, not {n}");
    admit_size("the width of a rectangle", n, MATRIX_ORDER)?;
    let m = n / 2;
    let row = |symbol: &dyn Fn(usize) -> usize| (0..n).map(symbol).collect::<Vec<_>>();
    let with_reversals = |second: Vec<usize>| {
        let reversed = second.iter().rev().copied().collect();
        vec![row(&|j| j), second, reversed, row(&|j| n - 1 - j)]
    };
    Ok(match rule {
        Rule::Theorem1 => (1..prime_factors(n)[0]).map(|k| row(&|j| k * j % n)).collect(),
        Rule::Lemma3 => (1..prime_factors(n + 1)[0]).map(|k| row(&|j| k * (j + 1) % (n + 1) - 1)).collect(),
        Rule::Theorem2 => {
            require!(n == 2 * m && m >= 2 && m % 3 != 1, "Theorem 2 needs N = 2m >= 4 with m mod 3 != 1, not N = {n}");
            with_reversals(row(&|j| 2 * (j + 1) % (n + 1) - 1))
        }
        Rule::Theorem3 => {
            require!(
                n == 2 * m && m >= 2 && !m.is_multiple_of(3),
                "Theorem 3 needs N = 2m >= 4 with m mod 3 != 0, not N = {n}"
            );
            let left = |j: usize| (2 * j + m - 1) % n;
            with_reversals(row(&|j| if j < m { left(j) } else { n - 1 - left(n - 1 - j) }))
        }
        Rule::Corollary1 => {
            require!(n % 2 == 1 && n >= 5, "Corollary 1 needs an odd N >= 5, not {n}");
            let mut rows = rectangle(if m % 3 == 1 { Rule::Theorem3 } else { Rule::Theorem2 }, n - 1)?;
            rows.iter_mut().for_each(|row| row.push(n - 1));
            rows
        }
        Rule::Largest => {
            let rules = [Rule::Corollary1, Rule::Theorem3, Rule::Theorem2, Rule::Lemma3, Rule::Theorem1];
            rules.into_iter().filter_map(|rule| rectangle(rule, n).ok()).max_by_key(Vec::len).unwrap_or_default()
        }
    })
}

/// Fails, naming the two rows and the symbols, unless the rectangle is Florentine.
pub fn require_florentine(rows: &[Vec<usize>]) -> Result<()> {
    let n = rows.first().map_or(0, Vec::len);
    require!(n >= 2, "a rectangle needs a row of N >= 2 symbols");
    admit_size("the width of a rectangle", n, MATRIX_ORDER)?;
    let mut seen = HashMap::new();
    for (k, row) in rows.iter().enumerate() {
        require_permutation("each row of the rectangle", row, 0..n)?;
        for (left, right) in (0..n).flat_map(|right| (0..right).map(move |left| (left, right))) {
            let (a, b, distance) = (row[left], row[right], right - left);
            let first = *seen.entry((a, b, distance)).or_insert(k);
            require!(first == k, "the rectangle is not Florentine: rows {first} and {k} have {b} {distance} after {a}");
        }
    }
    Ok(())
}

/// Construction 1: N F sets of flock N and length N, with sidelobes of at most N.
/// Row s of set kN + m has the exponents s π_k(t) + m t, where π_k is row k of the rectangle.
pub fn quasi_complementary(rectangle: &[Vec<usize>]) -> Result<Code> {
    let n = rectangle.first().map_or(0, Vec::len);
    admit_code([n * rectangle.len(), n, n], [Some(n.max(1))])?;
    require_florentine(rectangle)?;
    let row = |set: usize, s: usize| (0..n).map(move |t| Entry::root(s * rectangle[set / n][t] + set % n * t, n));
    let code = Code::from_fn(n * rectangle.len(), n, row)?;
    Ok(if rectangle.len() == 1 { code.complementary() } else { code.claiming([Claim::Sidelobe(n)]) })
}
