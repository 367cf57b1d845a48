#!/bin/bash
# Measures what threads, checkpoints, ranks and shards cost, and how good a plan is. It needs two idle cores.
#
#   cargo build --release --features mpi && scripts/bench-driver.sh target/release/zcp [ROUNDS]
set -euo pipefail
export LC_ALL=C
zcp=$(realpath -e "${1:?usage: bench-driver.sh PATH-OF-ZCP [ROUNDS]}")
rounds=${2:-3}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
search=("$zcp" search --length 49)

# timed NAME COMMAND...: adds the wall time to the file NAME, and keeps the messages in NAME.log.
timed() {
    local start=$EPOCHREALTIME
    "${@:2}" >/dev/null 2>"$1.log" || { cat "$1.log" >&2; exit 1; }
    awk -v start="$start" -v end="$EPOCHREALTIME" 'BEGIN { print end - start }' >>"$1"
}

in_units() { sed 's/.*"core_seconds":\([^}]*\)}.*/\1/' "$1"; }
least() { sort -g "$1" | head -n 1; }
ratio() { awk -v x="$2" -v y="$3" -v name="$1" 'BEGIN { printf "%-58s %6.3f  (%.3f s / %.3f s)\n", name, x / y, x, y }'; }

two_halves() {
    "${search[@]}" --threads 1 --shard 0/2 &
    "${search[@]}" --threads 1 --shard 1/2
    wait $!
}

for ((round = 0; round < rounds; round++)); do
    timed threads "${search[@]}" --threads 2 --summary threads.json
    timed processes two_halves
    timed saving "${search[@]}" --threads 2 --out "run-$round" -v
    timed ranks mpirun --allow-run-as-root -n 2 --bind-to none --mca btl self,vader "${search[@]}" --threads 1 --mpi -v \
        --summary ranks.json
done

# All at once and by processor time, so that a drift in the machine's speed falls on each alike.
for shard in {0..15}; do
    "$zcp" search --length 47 --threads 1 --shard "$shard/16" --summary "shard-$shard.json" &>/dev/null &
done
wait
for shard in {0..15}; do in_units "shard-$shard.json"; done >shards
planned=$("$zcp" plan --length 49 --threads 2 --format jsonl | sed 's/.*"wall_seconds":\([^,]*\),.*/\1/')

echo "The least of $rounds rounds:"
ratio "rate of two threads / two one-thread processes, N = 49" "$(least processes)" "$(least threads)"
ratio "time with checkpoints / without, N = 49" "$(least saving)" "$(least threads)"
ratio "rate of two one-thread ranks / two threads, N = 49" "$(least threads)" "$(least ranks)"
ratio "slowest / fastest of 16 shards, N = 47" "$(sort -g shards | tail -n 1)" "$(least shards)"
ratio "planned / real time, N = 49" "$planned" "$(least threads)"
echo "Within the last round's runs, which a drift in speed does not affect:"
for name in threads ranks; do
    ratio "share of two cores spent in units, $name" "$(in_units $name.json)" "$(awk 'END { print 2 * $1 }' $name)"
done
grep -ho 'wrote a checkpoint.*\|served the other ranks.*' saving.log ranks.log
