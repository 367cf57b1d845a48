"""Runs the search and the hunts of one family and length, audits the search, and stores the outcome."""

import json
import shutil
import tempfile
from pathlib import Path

from campaign import MOST_CLASSES, hunt_flags, search_flags, wider_hunt_flags, zone_bound
from command import RESULTS, UNFINISHED, call, zcp
from record import VERSION, Json, Record, Run, list_path, load_one, save

# A finished run directory is kept, for later audits, if it took this long.
KEPT_CORE_HOURS = 30 / 3600

AUDITED_SHARE = 0.01


def command_line(words: list[str]) -> str:
    return " ".join(["zcp", *words])


def perform(words: list[str], directory: Path | None, extra: list[str]) -> tuple[Run, Json, str]:
    """Runs a search in a run directory, or a hunt without one. Returns its summary and its pairs too."""
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "summary.json")
        out = ["--out", str(directory)] if directory else []
        done = call(*words, *out, *extra, "--format", "jsonl", "--summary", path, allowed=UNFINISHED)
        summary: Json = json.loads(path.read_text())
    stage = next(stage for stage in reversed(summary["stages"]) if stage["done"]) if directory else None
    seconds = max(0.2, AUDITED_SHARE * 3600 * summary["core_hours"])
    audit = zcp("audit", directory, "--time", f"{seconds:.1f}s", "--format", "jsonl") if directory else "null"
    run = Run(
        command=command_line(words),
        versions=summary["versions"],
        core_hours=float(f"{summary['core_hours']:.3g}"),
        complete=summary["complete"],
        searched=stage["done"] / stage["units"] if stage else None,
        counts=summary["counts"] if directory else [],
        least_psc=summary["least_psc"],
        audit=json.loads(audit),
        shapes=[line for line in done.stderr.splitlines() if line.startswith("Shapes searched")],
    )
    return run, summary, done.stdout


def proved_bounds(summary: Json) -> list[int]:
    """A finished stage has met every pair of its zone or a wider one, unless it limits the peak."""
    finished = [stage["problem"] for stage in summary["stages"] if stage["done"] == stage["units"]]
    widest = summary["widest_zone"] or 0
    return [max(widest, problem["zone"] - 1) for problem in finished if problem["max_peak"] is None]


def hunt_once(flags: list[str], runs: list[Run]) -> str:
    """Adds a hunt to `runs` and returns its pairs, unless it is there already."""
    words = ["hunt", *flags, "--seed", "1"]
    if any(run["command"] == command_line(words) for run in runs):
        return ""
    run, _, found = perform(words, None, [])
    runs.append(run)
    return found


def ranked(family: str, pairs: str) -> list[Json]:
    """One record for each class, best first, each with its line of text."""
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "pairs.jsonl")
        path.write_text(pairs)
        lines = zcp("rank", path, "--family", family, "--format", "jsonl").splitlines() if pairs else []
    return [json.loads(line) | {"line": line} for line in lines]


def stored_classes(family: str, length: int, pairs: str) -> list[Json]:
    """The classes of the widest zone, and for even Type-II pairs also those of zone N - 1."""
    classes = ranked(family, pairs)
    least_zone = min(classes[0]["zone"], length - 1 if family == "type2" else length) if classes else 0
    return [found for found in classes if found["zone"] >= least_zone][:MOST_CLASSES]


def constructed(family: str, length: int, pairs: str) -> Json | None:
    """The pair of `zcp best`, if its zone or peak beats all of `pairs`."""
    built: Json = json.loads(zcp("best", "--family", family, "--length", str(length), "--format", "jsonl"))
    rivals = [(found["zone"], -found["peak"]) for found in ranked(family, pairs)]
    is_better = all((built["zone"], -built["peak"]) > rival for rival in rivals)
    return built if is_better else None


def construction_run(built: Json) -> Run:
    return Run(
        command=f"zcp best --family {built['family']} --length {built['length']}  # {built['made_by']}",
        versions=[zcp("--version").split()[1]],
        core_hours=0,
        complete=False,
        searched=None,
        counts=[],
        least_psc=None,
        audit=None,
        shapes=[],
    )


def meets(found: Json, flags: list[str], bound: int) -> bool:
    """Whether a pair of odd length is what a hunt with these flags seeks."""
    return bool(found["zone"] == bound and ("--optimal" not in flags or found["peak"] == 2))


def record_length(family: str, length: int, time: str | None) -> None:
    """Does what the campaign asks and the stored record lacks. No stored pair gives way to a worse one."""
    problem = ["--family", family, "--length", str(length)]
    runs: list[Run] = []
    pairs, bound, is_complete = "", zone_bound(family, length), False
    if stored := load_one(family, length):
        runs, bound, is_complete = stored["runs"], stored["zone_bound"], stored["complete"]
        pairs = list_path(family, length).read_text()

    flags = search_flags(family, length)
    words = ["search", *problem, *(flags or []), "--keep", str(MOST_CLASSES)]
    if flags is not None and not any(run["complete"] and run["command"] == command_line(words) for run in runs):
        directory = RESULTS / "runs" / f"{family}-{length}"
        run, summary, found = perform(words, directory, ["--time", time] if time else [])
        is_complete = run["complete"] and bool(found)
        earlier = [] if is_complete else [other for other in runs if other["command"] != run["command"]]
        runs, pairs = [run, *earlier], found if is_complete else pairs + found
        bound = min([bound, *proved_bounds(summary)])
        if run["complete"] and run["core_hours"] < KEPT_CORE_HOURS:
            shutil.rmtree(directory)

    for flags in [] if is_complete else hunt_flags(family, length):
        # A hunt for a first pair is needless once there is one.
        if "--limit" not in flags or not any(meets(found, flags, bound) for found in ranked(family, pairs)):
            pairs += hunt_once([*problem, *flags], runs)
    while not is_complete and (flags := wider_hunt_flags(family, length, ranked(family, pairs)[0]["zone"], bound)):
        if not (found := hunt_once([*problem, *flags], runs)):
            break
        pairs += found
    if not is_complete and (built := constructed(family, length, pairs)):
        runs, pairs = [*runs, construction_run(built)], pairs + json.dumps(built) + "\n"

    classes = stored_classes(family, length, pairs)
    zone, peak = classes[0]["zone"], classes[0]["peak"]
    record = Record(
        version=VERSION,
        family=family,
        length=length,
        zone=zone,
        peak=peak,
        zone_bound=bound,
        widest_zone_proved=zone == bound,
        least_peak_proved=is_complete or (zone == bound and peak == 2 * (length % 2)),
        complete=is_complete,
        listed=len(classes),
        core_hours=float(f"{sum(run['core_hours'] for run in runs):.3g}"),
        runs=runs,
    )
    save(record, [found["line"] for found in classes])
    print(f"{family} {length}: zone {zone} of at most {bound}, peak {peak}, {len(classes)} listed", flush=True)
