//! What a hunt makes as good as it can.

use serde::{Deserialize, Serialize};

/// How the pairs that meet a problem are compared.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Objective {
    /// The widest zone, then the least peak, then the least PSC.
    #[default]
    Rank,
    /// The least PSC.
    Psc,
    /// The least sum of S(t)² over the shifts t > 0.
    Energy,
}
