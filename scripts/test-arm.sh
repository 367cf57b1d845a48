#!/usr/bin/env bash
# Tests the aarch64 back ends under QEMU: the kernels' tests, `zcp self-test`, and an audit of units that x86 searched.
#
#   scripts/test-arm.sh target/debug/zcp
#
# It needs Debian's qemu-user, gcc-aarch64-linux-gnu and libc6-dev-arm64-cross. An emulator's times mean nothing.
set -euo pipefail
native=$(realpath "${1:?usage: test-arm.sh NATIVE_ZCP}")
cd "$(dirname "$0")/.."
target=aarch64-unknown-linux-gnu
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -cpu max"
export QEMU_LD_PREFIX=/usr/aarch64-linux-gnu

# Only the kernels are optimised, and in one piece, or their iterators are not inlined. Their assertions, which the
# native tests check, would slow both the build and the emulator.
profile=(--config profile.dev.opt-level=0)
for setting in opt-level=2 codegen-units=1 debug-assertions=false overflow-checks=false; do
    profile+=(--config "profile.dev.package.zcp-core.$setting")
done

# on_arm COMMAND ARGUMENT...
on_arm() {
    scripts/with-targets.sh $target -- cargo "$1" --quiet --locked --target $target "${profile[@]}" "${@:2}"
}

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# A unit or so of each kernel at full width, searched here and then again on ARM.
searches=(
    "--length 53 --shard 77/16384"
    "--length 61 --optimal --shard 77/524288"
    "--length 58 --zone 30 --method lift --shard 77/16384"
    "--length 58 --zone 58 --shard 77/256"
    "--length 20 --zone 20 --phases 4 --shard 7/16"
)
for index in "${!searches[@]}"; do
    read -ra flags <<<"${searches[index]}"
    "$native" search "${flags[@]}" --count --out "$scratch/$index" >/dev/null 2>&1
done

on_arm test --package zcp-core --lib -- vector:: gf2:: lift::odd::

on_arm run --package zcp -- self-test | tee "$scratch/self-test"
grep -q 'the back end neon-sha3\.$' "$scratch/self-test"

on_arm run --package zcp -- audit --all --backend neon-sha3 "$scratch"/[0-9]*

# A processor without the SHA3 extension must choose, and be able to run, plain NEON.
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_RUNNER="qemu-aarch64 -cpu cortex-a72"
on_arm run --package zcp -- audit --all "$scratch"/[0-9]* --format jsonl | grep '"passed":true.*"backends":\["neon"\]'
