//! Han, Suehiro and Hashimoto, "A Systematic Framework for the Construction of Optimal Complete Complementary Codes".
//!
//! An N-shift cross-orthogonal family is N single sequences whose correlations vanish at the multiples of N.
//! Connecting its members lengthens it, and a unitary-like matrix turns it into a complete complementary code,
//! whose sets may differ in length. The paper's F_N is the conjugate of [`Matrix::fourier`].

use num_integer::gcd;

use crate::check::Claim;
use crate::entry::scaled;
use crate::error::{Result, require};
use crate::limits::admit_code;
use crate::numbers::{prime_factors, require_permutation};
use crate::{Code, Matrix};

/// The rows of a unitary-like matrix of order N, as an N-shift cross-orthogonal family.
pub fn rows(matrix: &Matrix) -> Result<Code> {
    let n = matrix.height();
    matrix.require_unitary("the matrix", n)?;
    Ok(Code::from_fn(n, 1, |row, _| matrix.rows()[row].clone())?.claiming([Claim::ShiftOrthogonal(n)]))
}

/// Algorithm 2, and Algorithm 1 when every family is the [`rows`] of a matrix.
///
/// Each group lists k members of `family` and has a k-shift cross-orthogonal family of its own. Each sequence v
/// of that gives the connection v\[0\] A\[0\] | v\[1\] A\[1\] | ..., which takes the group's members A in turn.
pub fn lengthen(family: &Code, groups: &[(Vec<usize>, Code)]) -> Result<Code> {
    let n = family.sets().len();
    let listed: Vec<usize> = groups.iter().flat_map(|(members, _)| members.clone()).collect();
    require_permutation("the groups together", &listed, 0..n)?;
    let member = |number: usize| &family.sets()[number][0];
    for (members, v) in groups {
        let (k, size) = (members.len(), v.sets().len());
        require!(size == k, "the group {members:?} needs a matrix or family of size {k}, not {size}");
        let length = member(members[0]).len();
        require!(members.iter().all(|&m| member(m).len() == length), "the group {members:?} must have one length");
        admit_code([n, 1, length * v.length()], groups.iter().map(|(_, v)| v.alphabet()).chain([family.alphabet()]))?;
        family.require_equal_energies(&format!("the members of the group {members:?}"), members.iter().copied())?;
        v.require_cross_orthogonal("a group's family")?;
    }
    family.require_cross_orthogonal("the seed")?;
    let connections = groups.iter().flat_map(|(members, v)| {
        v.sets().iter().map(move |set| {
            vec![set[0].iter().zip(members.iter().cycle()).flat_map(|(&v, &m)| scaled(v, member(m))).collect()]
        })
    });
    Ok(Code::new(connections.collect())?.claiming([Claim::ShiftOrthogonal(n)]))
}

/// The family whose sequence m interleaves the rows of set m of a complete code. It reaches lengths, such as 6
/// and 20 for N = 2, that the paper's algorithms do not.
pub fn interleaved(ccc: &Code) -> Result<Code> {
    let [n, _, length] = ccc.shape();
    admit_code([n, 1, n * length], [ccc.alphabet()])?;
    ccc.require_complete("the seed")?;
    let sequence = |m: usize, _| (0..n * ccc.sets()[m][0].len()).map(move |at| ccc.sets()[m][at % n][at / n]);
    Ok(Code::from_fn(n, 1, sequence)?.claiming([Claim::ShiftOrthogonal(n)]))
}

/// Theorem 5: the complete code c\[m\]\[n\]\[l\] = U\[n\]\[l mod N\] s_m\[l\]. On the [`rows`] of U it is Corollary 1.
pub fn code(family: &Code, u: &Matrix) -> Result<Code> {
    let [n, _, length] = family.shape();
    u.require_unitary("U", n)?;
    admit_code([n, n, length], [family.alphabet(), u.alphabet()])?;
    family.require_cross_orthogonal("the seed")?;
    let row = |m: usize, n: usize| family.sets()[m][0].iter().zip(u.rows()[n].iter().cycle()).map(|(&s, &u)| u * s);
    Ok(Code::from_fn(n, n, row)?.complementary())
}

/// Theorem 6: a complete code P times as large, from one unitary-like matrix of order P for each set, or one for all.
/// Row nP + j of set mP + r is U_m\[r\]\[j\] c\[m\]\[n\].
pub fn enlarge(ccc: &Code, matrices: &[Matrix]) -> Result<Code> {
    let ([n, _, length], count) = (ccc.shape(), matrices.len());
    require!(count == 1 || count == n, "Theorem 6 needs one matrix, or one for each of the {n} sets, not {count}");
    let p = matrices[0].height();
    matrices.iter().try_for_each(|matrix| matrix.require_unitary("each matrix", p))?;
    admit_code([n * p, n * p, length], matrices.iter().map(Matrix::alphabet).chain([ccc.alphabet()]))?;
    ccc.require_complete("the seed")?;
    let row =
        |set: usize, row: usize| scaled(matrices[set / p % count].at(set % p, row % p), &ccc.sets()[set / p][row / p]);
    Ok(Code::from_fn(n * p, n * p, row)?.complementary())
}

/// Theorem 7: a complete code of the given size whose first set has the given length.
///
/// With N the greatest common divisor of the two, no prime factor of length / N may pass N. If each of those
/// factors divides N, every set has that length.
pub fn of_size(size: usize, length: usize) -> Result<Code> {
    require!(size >= 1 && length >= 1, "the size and the length must be at least 1");
    admit_code([size, size, length], [])?;
    let n = gcd(size, length);
    let mut factors = prime_factors(length / n);
    require!(
        factors.iter().all(|&factor| factor <= n),
        "Theorem 7 needs a length that is N times a product of integers <= N, where N divides the size; \
         {length} is none for size {size}"
    );
    // Equal groups first; after that each factor finds enough equally long members in the previous group.
    factors.sort_by_key(|&factor| (!n.is_multiple_of(factor), std::cmp::Reverse(factor)));
    let (u, enlarging) = (Matrix::butson(n)?, Matrix::butson(size / n)?);
    admit_code([size, size, length], factors.iter().map(|&f| Some(f)).chain([u.alphabet(), enlarging.alphabet()]))?;
    let step = |family: Code, &factor: &usize| {
        let members: Vec<usize> = (0..n).collect();
        let (grouped, single) = members.split_at(if n.is_multiple_of(factor) { n } else { factor });
        let group = |members: &[usize]| Ok((members.to_vec(), rows(&Matrix::butson(members.len())?)?));
        lengthen(&family, &grouped.chunks(factor).chain(single.chunks(1)).map(group).collect::<Result<Vec<_>>>()?)
    };
    let ccc = code(&factors.iter().try_fold(rows(&u)?, step)?, &u)?;
    if n == size { Ok(ccc) } else { enlarge(&ccc, &[enlarging]) }
}
