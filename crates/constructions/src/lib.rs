//! Algebraic constructions of complementary pairs, sets and codes.
