//! Heuristic search.
