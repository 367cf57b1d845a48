#!/bin/bash
# Submits a job array and the merge that follows it, and prints their job numbers.
# If DIR holds a run already, only its unfinished shards are submitted.
#
#   slurm/submit.sh [--SBATCH-OPTION=VALUE...] SHARDS DIR search|hunt|run ARGUMENT...
#   slurm/submit.sh --time=12:00:00 --cpus-per-task=8 64 runs/65 search --length 65
set -euo pipefail
here=$(dirname "$0")

options=()
while [[ ${1:-} == --* ]]; do
    options+=("$1")
    shift
done
if (($# < 3)) || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
    echo "usage: submit.sh [--SBATCH-OPTION=VALUE...] SHARDS DIR search|hunt|run ARGUMENT..." >&2
    exit 2
fi
shards=$1 directory=$2

array=0-$((shards - 1))
if "${ZCP:-zcp}" status "$directory" --format jsonl 2>/dev/null | grep "\"shards\":$shards," >/dev/null; then
    # With none missing, shard 0 runs and ends at once, which still checks that the problem is the same.
    array=$("${ZCP:-zcp}" status "$directory" --missing)
fi

mkdir -p -- "$directory"
# In the name of a log, Slurm expands % unless it is doubled.
logs=${directory//%/%%}
search=$(sbatch --parsable --array="${array:-0}" --output="$logs/slurm-%A_%a.log" "${options[@]}" "$here/array.sbatch" "$@")
merge=$(sbatch --parsable --output="$logs/slurm-%j-merge.log" "${options[@]}" --dependency="afterany:${search%%;*}" \
    "$here/merge.sbatch" "$directory")
echo "array ${search%%;*}"
echo "merge ${merge%%;*}"
