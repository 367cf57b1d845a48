#!/bin/bash
# One shard of a job array. A minute or two before the time limit it writes a checkpoint and requeues itself.
#
#   sbatch --array=0-15 slurm/array.sbatch 16 runs/55 search --length 55
#
# The number of shards is an argument because the array shrinks when its failed tasks are submitted again.
# ZCP names the program, if it is not on the PATH.
#
#SBATCH --job-name=zcp
#SBATCH --ntasks=1
#SBATCH --cpus-per-task=1
#SBATCH --time=04:00:00
#SBATCH --signal=B:USR1@60
#SBATCH --requeue
#SBATCH --open-mode=append
set -u
if (($# < 3)) || [[ -z ${SLURM_ARRAY_TASK_ID:-} ]]; then
    echo "usage: sbatch --array=LIST array.sbatch SHARDS DIR search|hunt|run ARGUMENT..." >&2
    exit 2
fi
shards=$1 directory=$2
shift 2

"${ZCP:-zcp}" "$@" --shard "$SLURM_ARRAY_TASK_ID/$shards" --out "$directory" --threads "${SLURM_CPUS_PER_TASK:-1}" &
search=$!

# Slurm signals this shell alone. A trap ends `wait` early, so wait again.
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
        scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"
    fi
fi
exit "$status"
