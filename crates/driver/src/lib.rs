//! Runs the work units of a method on threads, shards and MPI ranks, with checkpoints.
