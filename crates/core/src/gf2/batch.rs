//! Solves a long list of small systems, a vector's worth at a time.

use super::{Matrix, ones};
use crate::vector::{Backend, Kernel, Vector, transpose};

/// The words that pick one system out of a family.
pub(crate) type Key<const K: usize> = [u64; K];

/// A family of linear systems of one size, whose coefficients follow from the bits of a key.
pub(crate) trait System<const K: usize> {
    /// At most 64.
    fn unknowns(&self) -> usize;

    fn equations(&self) -> usize;

    /// Adds one equation to a row of zeros. `key[w][i]` is bit `i` of word `w` of each lane's key.
    ///
    /// The first equations should be the likeliest to contradict each other. Must be inlined.
    fn write<V: Vector>(&self, key: &[[V; 64]; K], equation: usize, row: &mut [V]);
}

/// As [`System`], for a family whose rows are better written all at once, because they share work.
pub(crate) trait WholeSystem<const K: usize> {
    /// The numbers of equations and of unknowns.
    fn size(&self) -> (usize, usize);

    /// Overwrites as many of the first rows as `rows` holds, end to end. Must be inlined.
    fn write_rows<V: Vector>(&self, key: &[[V; 64]; K], rows: &mut [V]);
}

impl<S: System<K>, const K: usize> WholeSystem<K> for S {
    #[inline(always)]
    fn size(&self) -> (usize, usize) {
        (self.equations(), self.unknowns())
    }

    #[inline(always)]
    fn write_rows<V: Vector>(&self, key: &[[V; 64]; K], rows: &mut [V]) {
        for (equation, row) in rows.chunks_exact_mut(self.unknowns() + 1).enumerate() {
            row.fill(V::splat(0));
            self.write(key, equation, row);
        }
    }
}

/// The systems that have solutions, in no set order.
pub(crate) struct Solutions<const K: usize> {
    /// Each key, with the dimension of its solutions.
    keys: Vec<(Key<K>, usize)>,
    /// For each key, one solution and then a basis.
    words: Vec<u64>,
}

impl<const K: usize> Solutions<K> {
    /// Each solvable key with an origin and a basis, which do not depend on the back end.
    #[inline(always)]
    pub(crate) fn iter(&self) -> impl Iterator<Item = (Key<K>, u64, &[u64])> {
        self.keys.iter().scan(0, |next, &(key, dimension)| {
            let words = &self.words[*next..][..=dimension];
            *next += words.len();
            Some((key, words[0], &words[1..]))
        })
    }
}

/// A sieve with this many more equations than unknowns discards all but a few systems in a hundred.
const SPARE_EQUATIONS: usize = 6;

/// Solves the system of every key.
pub(crate) fn solve_all<S: WholeSystem<K>, const K: usize>(
    backend: Backend,
    system: &S,
    keys: &[Key<K>],
) -> Solutions<K> {
    let (equations, unknowns) = system.size();
    if equations < unknowns + 2 * SPARE_EQUATIONS {
        return backend.run(Solve { system, keys });
    }
    let likely = backend.run(Sieve { system, keys });
    backend.run(Solve { system, keys: &likely })
}

/// Writes the first `rows` equations of at most `V::LANES` keys. Key `i` gets bit `i / V::WORDS` of
/// word `i % V::WORDS`.
#[inline(always)]
fn write_batch<V: Vector, S: WholeSystem<K>, const K: usize>(
    system: &S,
    keys: &[Key<K>],
    rows: usize,
    matrix: &mut Matrix<V>,
) {
    let mut bits = [[V::splat(0); 64]; K];
    for (word, planes) in bits.iter_mut().enumerate() {
        let mut words = [0; 512];
        for (slot, key) in words.iter_mut().zip(keys) {
            *slot = key[word];
        }
        for (plane, words) in planes.iter_mut().zip(words.chunks_exact(V::WORDS)) {
            *plane = V::load(words);
        }
        transpose(planes);
    }
    system.write_rows(&bits, matrix.rows(0, rows));
}

/// The places of the keys whose lanes are set, among `count` keys.
#[inline(always)]
fn places<V: Vector>(lanes: V, count: usize) -> impl Iterator<Item = usize> {
    let words = lanes.to_words().into_iter().enumerate();
    words.flat_map(|(word, bits)| ones(bits).map(move |bit| bit * V::WORDS + word)).filter(move |&place| place < count)
}

struct Sieve<'a, S, const K: usize> {
    system: &'a S,
    keys: &'a [Key<K>],
}

impl<S: WholeSystem<K>, const K: usize> Kernel for Sieve<'_, S, K> {
    type Output = Vec<Key<K>>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Vec<Key<K>> {
        let (_, unknowns) = self.system.size();
        let rows = unknowns + SPARE_EQUATIONS;
        let mut matrix = Matrix::<V>::new(rows, unknowns);
        let mut likely = Vec::new();
        for keys in self.keys.chunks(V::LANES) {
            write_batch(self.system, keys, rows, &mut matrix);
            likely.extend(places(matrix.sieve(rows), keys.len()).map(|place| keys[place]));
        }
        likely
    }
}

struct Solve<'a, S, const K: usize> {
    system: &'a S,
    keys: &'a [Key<K>],
}

impl<S: WholeSystem<K>, const K: usize> Kernel for Solve<'_, S, K> {
    type Output = Solutions<K>;

    #[inline(always)]
    fn run<V: Vector>(self) -> Solutions<K> {
        let (rows, unknowns) = self.system.size();
        let mut matrix = Matrix::<V>::new(rows, unknowns);
        let mut solutions =
            Solutions { keys: Vec::with_capacity(self.keys.len()), words: Vec::with_capacity(2 * self.keys.len()) };
        let mut vectors: Vec<[u64; 512]> = Vec::new();
        for keys in self.keys.chunks(V::LANES) {
            write_batch(self.system, keys, rows, &mut matrix);
            let solvable = matrix.solve(rows);
            solution_vectors(&matrix, unknowns, solvable, &mut vectors);
            for place in places(solvable, keys.len()) {
                let basis = vectors[1..].iter().map(|words| words[place]).take_while(|&vector| vector != 0);
                let start = solutions.words.len();
                solutions.words.push(vectors[0][place]);
                solutions.words.extend(basis);
                solutions.keys.push((keys[place], solutions.words.len() - start - 1));
            }
        }
        solutions
    }
}

/// Makes `vectors[0]` each key's solution, and `vectors[i]` its `i`th basis vector or else 0.
#[inline(always)]
fn solution_vectors<V: Vector>(matrix: &Matrix<V>, unknowns: usize, solvable: V, vectors: &mut Vec<[u64; 512]>) {
    let zero = V::splat(0);
    let mut unused = [zero; 64];
    for (unknown, lanes) in unused.iter_mut().enumerate().take(unknowns) {
        *lanes = matrix.free(unknown) & solvable;
    }
    vectors.clear();
    let mut values = [zero; 64];
    loop {
        matrix.substitute(&mut values, vectors.is_empty());
        transpose(&mut values);
        let mut words = [0; 512];
        for (value, words) in values.iter().zip(words.chunks_exact_mut(V::WORDS)) {
            value.store(words);
        }
        vectors.push(words);
        // The next basis vector sets each lane's first free unknown that has not had its turn.
        let mut served = zero;
        for (value, lanes) in values.iter_mut().zip(&mut unused) {
            *value = *lanes & !served;
            served = served | *lanes;
            *lanes = *lanes ^ *value;
        }
        if !served.any() {
            return;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::gf2::{Affine, parity};

    /// Each coefficient is the product of two bits of the key, which gives all ranks.
    struct Random(Vec<Vec<(usize, usize)>>);

    impl System<1> for Random {
        fn unknowns(&self) -> usize {
            self.0[0].len() - 1
        }

        fn equations(&self) -> usize {
            self.0.len()
        }

        #[inline(always)]
        fn write<V: Vector>(&self, [bits]: &[[V; 64]; 1], equation: usize, row: &mut [V]) {
            for (entry, &(x, y)) in row.iter_mut().zip(&self.0[equation]) {
                *entry = bits[x] & bits[y];
            }
        }
    }

    impl Random {
        fn plain(&self, key: u64) -> Option<Affine> {
            let bit = |&(x, y): &(usize, usize)| key >> x & key >> y & 1;
            let mut space = Affine::whole(u64::MAX >> (64 - self.unknowns()));
            let consistent = self.0.iter().all(|row| {
                let (right, left) = row.split_last().unwrap();
                space.impose(left.iter().rev().fold(0, |word, entry| word << 1 | bit(entry)), parity(bit(right)))
            });
            consistent.then_some(space)
        }
    }

    #[test]
    fn every_lane_agrees_with_the_scalar_solver() {
        let mut random = fastrand::Rng::with_seed(3);
        for unknowns in (1..=13).chain([31, 64]) {
            for equations in [1, unknowns, unknowns + 13] {
                let mut row = || (0..=unknowns).map(|_| (random.usize(..64), random.usize(..64))).collect();
                let system = Random((0..equations).map(|_| row()).collect());
                let mut sparse = |thinning| (0..thinning).fold(u64::MAX, |key, _| key & random.u64(..));
                let keys: Vec<Key<1>> = (0..700).map(|index| [sparse(1 + index % 4)]).collect();
                let solve =
                    |&[key]: &Key<1>| system.plain(key).map(|space| (key, space.origin(), space.basis().to_vec()));
                let mut expected: Vec<_> = keys.iter().filter_map(solve).collect();
                expected.sort();
                assert!(!expected.is_empty());
                for backend in Backend::available() {
                    let solutions = solve_all(backend, &system, &keys);
                    let mut found: Vec<_> =
                        solutions.iter().map(|([key], origin, basis)| (key, origin, basis.to_vec())).collect();
                    found.sort();
                    assert_eq!(found, expected, "{unknowns} unknowns, {equations} equations, {backend}");
                }
            }
        }
    }
}
