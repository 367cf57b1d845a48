//! One record for each class, best first.

use std::collections::HashSet;

use zcp_core::{Family, Pair};

use crate::Record;

/// The canonical member of each class among the pairs, in the order of [`Record`].
///
/// `with_alternation` also joins the classes that differ by [`Pair::alternated`].
///
/// ```
/// use zcp_core::{Family, Pair};
///
/// let pairs = [("1F", "1E"), ("1E", "16"), ("16", "0F")].map(|(a, b)| Pair::from_hex(a, b, 5).unwrap());
/// let ranked = zcp_results::rank(pairs.map(|pair| (Family::Type1, pair)), false);
/// assert_eq!(ranked.iter().map(|record| record.zone).collect::<Vec<_>>(), [3, 1]);
/// ```
pub fn rank(pairs: impl IntoIterator<Item = (Family, Pair)>, with_alternation: bool) -> Vec<Record> {
    let class = |(family, pair): (Family, Pair)| {
        let alternated = with_alternation.then(|| pair.alternated().canonical(family));
        (family, alternated.into_iter().fold(pair.canonical(family), Pair::max))
    };
    let classes: HashSet<(Family, Pair)> = pairs.into_iter().map(class).collect();
    let mut records: Vec<Record> = classes.into_iter().map(|(family, pair)| Record::new(family, pair)).collect();
    records.sort_unstable();
    records
}
