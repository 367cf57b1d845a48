//! Sarkar and Majhi, "A Direct Construction of Optimal ZCCS With Maximum Column Sequence PMEPR Two for MC-CDMA
//! System".
//!
//! A position has bits x_0..x_(m-1) and a row has bits u_0..u_(n-1). The top p of the x are isolated, k are
//! restricted, and for each value c of those the others form a path. With E_t linear in the bits of t,
//!
//! ```text
//! set t:               f(x, u) + h(u) + (q/2) (E_t(x, u) + u_w(k) x_γ(c))
//! set 2^(n+p-1) + t: -[f(~x, u) + h(u) + (q/2) (E_t(~x, u) + (1 - u_w(k)) x_γ(~c))]
//! ```

use crate::boolean::{Function, mask};
use crate::check::Claim;
use crate::error::{Result, require};
use crate::limits::admit_code;
use crate::numbers::{bit, power, require_permutation};
use crate::{Code, Entry};

/// The choices of Theorem 1. [`Design::new`] makes the plainest, and the fields change them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Design {
    q: usize,
    m: usize,
    n: usize,
    p: usize,
    /// The restricted variables j(0)..j(k-1).
    pub restricted: Vec<usize>,
    /// The row variables w(0)..w(k).
    pub w: Vec<usize>,
    /// The path for each c, or one for all; its first variable is γ(c). None means rising order.
    pub paths: Vec<Vec<usize>>,
    /// The rest of f, such as `2x0x4 + x1 + 2`. Besides restricted variables, a term may hold one x, and one u
    /// outside `w`.
    pub terms: String,
    /// The order of all n row variables on the path of h.
    pub row_path: Vec<usize>,
    /// The coefficients of u_0, u_1, ... in h: 0 or q/2 for those in `w`.
    pub lambda: Vec<usize>,
}

impl Design {
    /// 2^(n+p) sets of flock 2^n, length 2^m and zone 2^(m-p), with x_0..x_(k-1) restricted.
    pub fn new(q: usize, m: usize, n: usize, k: usize, p: usize) -> Result<Self> {
        Function::zero(q)?;
        require!(k.saturating_add(p) < m, "Theorem 1 needs k + p <= m - 1, not k = {k}, p = {p}, m = {m}");
        require!(n > k, "Theorem 1 needs n >= k + 1, not n = {n}, k = {k}");
        admit_code([power(2, n.saturating_add(p)), power(2, n), power(2, m)], [Some(q)])?;
        let (restricted, w, row_path) = ((0..k).collect(), (0..=k).collect(), (0..n).collect());
        Ok(Self { q, m, n, p, restricted, w, paths: Vec::new(), terms: String::new(), row_path, lambda: Vec::new() })
    }

    /// Theorem 1: a Z-complementary code set with K = M L / Z and a column PMEPR of at most 2.
    pub fn code_set(&self) -> Result<Code> {
        let Self { q, m, n, p, .. } = *self;
        let (length, half) = (1 << m, 1 << (n + p - 1));
        let paths = self.checked_paths()?;
        let phases = (self.f(&paths)? + self.h()?).sequence(length << n);
        let (k, free_rows) = (self.restricted.len(), self.free_rows());
        let gamma = |x: usize| paths[(0..k).map(|a| bit(x, self.restricted[a]) << a).sum::<usize>()][0];
        let e = |t: usize, x: usize, u: usize| {
            let restricted = (0..k).map(|a| (bit(u, self.w[a]) + bit(t, a)) * bit(x, self.restricted[a]));
            let rows = free_rows.iter().enumerate().map(|(a, &w)| bit(t, k + a) * bit(u, w));
            restricted.chain(rows).chain((0..p).map(|a| bit(t, n - 1 + a) * bit(x, m - p + a))).sum::<usize>()
        };
        let entry = |set: usize, u: usize, x: usize| {
            let second = set / half;
            let argument = if second == 1 { length - 1 - x } else { x };
            let halves = e(set % half, argument, u) + (bit(u, self.w[k]) ^ second) * bit(x, gamma(argument));
            let value = phases[u << m | argument] * Entry::root(halves * q / 2, q);
            if second == 1 { value.conj() } else { value }
        };
        let code = Code::from_fn(2 * half, 1 << n, |set, u| (0..length).map(move |x| entry(set, u, x)))?;
        let code = if p == 0 { code.complementary() } else { code.claiming([Claim::Zone(length >> p)]) };
        Ok(code.claiming([Claim::ColumnPmepr(2)]))
    }

    /// Theorem 2: the same sets in 2^n groups that are uncorrelated at every shift. A set's group is its half and
    /// t mod 2^(n-1).
    pub fn inter_group_set(&self) -> Result<Code> {
        self.checked_paths()?;
        let isolated = (1 << self.m) - (1 << (self.m - self.p));
        require!(
            self.free_terms()?.products().all(|product| product & isolated == 0 || product.count_ones() == 1),
            "Theorem 2 needs constant coefficients for the isolated variables x{} and up",
            self.m - self.p
        );
        Ok(self.code_set()?.claiming([Claim::Groups(1 << self.n)]))
    }

    /// The number that [`Function`] knows u_a by; x_a is a + 1.
    fn u(&self, a: usize) -> usize {
        self.m + a + 1
    }

    /// w'(0), w'(1), ...
    fn free_rows(&self) -> Vec<usize> {
        (0..self.n).filter(|a| !self.w.contains(a)).collect()
    }

    /// One path for each c, once the lists of variables have been checked.
    fn checked_paths(&self) -> Result<Vec<Vec<usize>>> {
        let (k, top) = (self.restricted.len(), self.m - self.p);
        require!(self.w.len() == k + 1, "w needs k + 1 = {} row variables, not {}", k + 1, self.w.len());
        require_permutation("w and the other row variables", &[&self.w[..], &self.free_rows()].concat(), 0..self.n)?;
        require!(k < top, "Theorem 1 needs k + p <= m - 1");
        let rising = [(0..top).filter(|x| !self.restricted.contains(x)).collect()];
        let paths = if self.paths.is_empty() { &rising[..] } else { &self.paths };
        require!([1, 1 << k].contains(&paths.len()), "give one path, or one for each of the 2^{k} values of c");
        for path in paths {
            require_permutation(
                "a path and the restricted variables",
                &[&path[..], &self.restricted].concat(),
                0..top,
            )?;
        }
        Ok(paths.iter().cycle().take(1 << k).cloned().collect())
    }

    fn free_terms(&self) -> Result<Function> {
        let variable = |name: &str| match (name.split_at_checked(1)?.0, name[1..].parse::<usize>().ok()?) {
            ("x", a) if a < self.m => Some(a + 1),
            ("u", a) if a < self.n => Some(self.u(a)),
            _ => None,
        };
        let terms = Function::zero(self.q)?.plus_text(&self.terms, variable)?;
        let restricted = mask(&self.restricted.iter().map(|a| a + 1).collect::<Vec<_>>());
        for product in terms.products() {
            let (x, u) = (product & !restricted & ((1 << self.m) - 1), product >> self.m);
            require!(x.count_ones() <= 1, "a term of f may hold only one x that is not restricted");
            require!(u.count_ones() <= 1, "a term of f may hold only one u");
            require!(self.w.iter().all(|&a| bit(u, a) == 0), "f may hold none of the row variables w = {:?}", self.w);
        }
        Ok(terms)
    }

    fn f(&self, paths: &[Vec<usize>]) -> Result<Function> {
        let mut f = self.free_terms()?;
        for (c, path) in paths.iter().enumerate() {
            let quadratic = Function::zero(self.q)?.plus_path(&path.iter().map(|a| a + 1).collect::<Vec<_>>());
            f = f + self
                .restricted
                .iter()
                .enumerate()
                .fold(quadratic, |part, (a, j)| part.only_where(j + 1, bit(c, a)));
        }
        Ok(f)
    }

    fn h(&self) -> Result<Function> {
        require_permutation("the row path", &self.row_path, 0..self.n)?;
        super::paths::require_at_most("lambda", &self.lambda, self.n)?;
        let is_half = |&a: &usize| self.lambda.get(a).is_none_or(|lambda| lambda % (self.q / 2) == 0);
        require!(self.w.iter().all(is_half), "condition (25): lambda must be 0 or q/2 for each of w = {:?}", self.w);
        let path = Function::zero(self.q)?.plus_path(&self.row_path.iter().map(|&a| self.u(a)).collect::<Vec<_>>());
        Ok(self.lambda.iter().enumerate().fold(path, |h, (a, &lambda)| h.plus(lambda, &[self.u(a)])))
    }
}
