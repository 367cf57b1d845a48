"""Which search and which hunt each family and length gets."""

from papers import is_golay_length

FAMILIES = ("type1", "type2", "cross")

# Longer lists keep their counts and their best classes. Every odd Type-I list is shorter.
MOST_CLASSES = 6000

LONGEST_SEARCH = 128
# Up to that, no theorem rules these out as Golay lengths, and the search of Borwein and Ferguson stops short of them.
OPEN_GOLAY_LENGTHS = (106, 116, 122)
# The method sparse needs days for this zone.
SPARSE_REACH = 56


def zone_bound(family: str, length: int) -> int:
    if family == "cross":
        return length // 2
    return (length + 1) // 2 if length % 2 else length


def search_flags(family: str, length: int) -> list[str] | None:
    """The flags of the exhaustive search, or None where it is out of reach."""
    if length > LONGEST_SEARCH:
        return None
    if length % 2:
        if family == "type2":
            return ["--optimal"] if length <= 61 else None
        return [] if length <= 63 else None
    if family == "cross":
        return [] if length <= 64 else ["--optimal"]
    if family == "type1":
        if length in OPEN_GOLAY_LENGTHS:
            return ["--zone", str(length)]
        # To lift, every zone above N/2 costs the same. The counts show whether N - 2 occurs beside Golay pairs.
        return ["--zone", str(length // 2 + 1)] if length <= 68 else ["--optimal"] if length <= 104 else None
    if length > 80:
        return None
    # A Golay pair would hide the pairs of zone N - 1.
    return ["--zone", str(length - 1)] if is_golay_length(length) else []


def is_open_question(family: str, length: int) -> bool:
    """Whether the search answers a known question, so that its checkpoints are kept and audited at length."""
    return family == "type1" and length in OPEN_GOLAY_LENGTHS


def shape_flags(family: str, length: int) -> list[str] | None:
    """The hunt that shows which shapes hold no Z-optimal pair."""
    if family != "type1" or length % 2 == 0 or length > LONGEST_SEARCH:
        return None
    # Past 103 the shapes of class vectors take from half an hour to years, and the time serves the other shapes.
    time = "70s" if length <= 83 else "11m" if length <= 103 else "15s"
    return ["--zone", str(zone_bound(family, length)), "--method", "shape", "--keep", "20", "--time", time]


def sampling_flags(family: str, length: int) -> list[str] | None:
    """The hunt for a first pair that meets the bounds, where about an hour may give one."""
    if length % 2 == 0 or length > (73 if family == "type1" else 83):
        return None
    problem = ["--zone", str(zone_bound(family, length))] if family == "type1" else ["--optimal"]
    return [*problem, "--method", "sample", "--limit", "1"]


def round_flags(family: str, length: int, number: int, zone: int) -> list[list[str]]:
    """The hunts of a round, for a record that stands at `zone`. The first takes about a second."""
    budget = ["--keep", "20", "--units", str(32 * 4 ** (number - 1))]
    if number > 1 and family == "type1" and length % 2 and zone < min(length // 2, SPARSE_REACH):
        return [["--method", "sparse", *budget]]
    if number > 3 and family == "cross" and length % 4 == 2 and length <= LONGEST_SEARCH:
        return [budget, ["--zone", str(zone + 1), "--method", "shape", "--limit", "1", *budget]]
    return [budget]
