#!/bin/bash
# One MPI job. A minute or two before the time limit it writes a checkpoint and requeues itself.
#
#   sbatch --nodes=8 --cpus-per-task=64 slurm/mpi.sbatch runs/65 search --length 65
#
# ZCP names a program built with `--features mpi`, if it is not on the PATH.
# ZCP_LAUNCHER replaces mpirun, as in ZCP_LAUNCHER="srun --mpi=pmix".
#
#SBATCH --job-name=zcp-mpi
#SBATCH --ntasks-per-node=1
#SBATCH --cpus-per-task=1
#SBATCH --time=04:00:00
#SBATCH --signal=B:USR1@60
#SBATCH --requeue
#SBATCH --open-mode=append
set -u
if (($# < 2)) || [[ -z ${SLURM_JOB_ID:-} ]]; then
    echo "usage: sbatch mpi.sbatch DIR search|hunt|run ARGUMENT..." >&2
    exit 2
fi
directory=$1
shift

threads=${SLURM_CPUS_PER_TASK:-1}
# Some releases of srun do not inherit --cpus-per-task, and Open MPI would bind each rank to one core.
export SRUN_CPUS_PER_TASK=$threads
read -ra launcher <<<"${ZCP_LAUNCHER:-mpirun --bind-to none}"
"${launcher[@]}" "${ZCP:-zcp}" "$@" --mpi --out "$directory" --threads "$threads" &
search=$!

# Slurm signals this shell alone, and the launcher passes the signal on to the ranks.
out_of_time=false
trap 'out_of_time=true; kill -USR1 "$search"' USR1
wait "$search"
status=$?
if $out_of_time; then
    trap '' USR1
    wait "$search"
    status=$?
    # 3 is an orderly stop, and 138 a signal before the search had begun.
    if ((status == 3 || status == 138)); then
        scontrol requeue "$SLURM_JOB_ID"
    fi
fi
exit "$status"
