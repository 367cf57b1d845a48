"""Which search and which hunt each family and length gets."""

from papers import is_golay_length

FAMILIES = ("type1", "type2", "cross")

# Longer lists keep their counts and their best classes. Every odd Type-I list is shorter.
MOST_CLASSES = 6000


def zone_bound(family: str, length: int) -> int:
    if family == "cross":
        return length // 2
    return (length + 1) // 2 if length % 2 else length


def search_flags(family: str, length: int) -> list[str] | None:
    """The flags of the exhaustive search, or None where it is out of reach."""
    if length % 2:
        return None if length > 61 else ["--optimal"] if family == "type2" else []
    if family == "cross":
        return [] if length <= 64 else ["--optimal"]
    if family == "type1":
        # Every zone above N/2 costs the same, and the counts show whether N - 2 occurs beside Golay pairs.
        return ["--zone", str(length // 2 + 1)] if length <= 68 else None
    if length > 64:
        return None
    # A Golay pair would hide the pairs of zone N - 1.
    return ["--zone", str(length - 1)] if is_golay_length(length) else []


def hunt_flags(family: str, length: int) -> list[list[str]]:
    """The hunts for a length at which no complete search has found a pair."""
    if family == "type2" and length % 2:
        return [["--optimal", "--method", "sample", "--limit", "1", "--time", "20m"]]
    short = ["--keep", "20", "--time", "2s"]
    if family != "type1" or length % 2 == 0:
        return [short]
    z_optimal = ["--zone", str(zone_bound(family, length))]
    # Past 103 the shapes of class vectors take from half an hour to years, and the time serves the other shapes.
    time = "70s" if length <= 83 else "11m" if length <= 103 else "15s"
    shapes = [*z_optimal, "--method", "shape", "--keep", "20", "--time", time]
    return [short, shapes, *([[*z_optimal, "--limit", "1", "--time", "10m"]] if length <= 69 else [])]


def wider_hunt_flags(family: str, length: int, zone: int, bound: int) -> list[str] | None:
    """The hunt that tries to widen `zone`. Odd Type-I lengths gain from these cross pairs through `zcp best`."""
    if family != "cross" or length % 4 != 2 or zone == bound:
        return None
    return ["--zone", str(zone + 1), "--method", "shape", "--limit", "1", "--time", "2m"]
