#!/bin/bash
# Merges and audits a run directory, or each length's directory in it, and fails unless all is complete.
# The classes go to classes.jsonl there, the summary to summary.json and the audit to audit.json.
#
#   sbatch --dependency=afterany:JOB slurm/merge.sbatch runs/55
#
#SBATCH --job-name=zcp-merge
#SBATCH --ntasks=1
#SBATCH --time=00:30:00
set -u
shopt -s nullglob
if (($# != 1)); then
    echo "usage: sbatch merge.sbatch DIR" >&2
    exit 2
fi

runs=("$1"/[0-9]*/)
((${#runs[@]} > 0)) || runs=("$1")
status=0
for run in "${runs[@]}"; do
    "${ZCP:-zcp}" merge "$run" --format jsonl --summary "$run/summary.json" >"$run/classes.jsonl" || status=$?
    # A hunt claims nothing to audit.
    if grep -qs '"exhaustive":true' "$run/summary.json"; then
        "${ZCP:-zcp}" audit "$run" --format jsonl >"$run/audit.json" || status=$?
    fi
done
exit "$status"
