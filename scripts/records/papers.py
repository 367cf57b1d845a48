"""What the papers that we cite print, construct or tabulate.

Odd Type-I: Kazakov and Liu. Even Type-I: Table 1 of Gu, Wang and Yang. Type-II: Gu, Zhou, Wang and Fan.
Cross: Table 3 of Zhang, Fan and Mesnager.
"""

from collections.abc import Iterator
from functools import cache


def is_golay_length(length: int) -> bool:
    if length <= 1:
        return length == 1
    return any(length % seed == 0 and is_golay_length(length // seed) for seed in (2, 10, 26))


def is_power_of_two(number: int) -> bool:
    return number.bit_count() == 1


def golay_multiples(length: int) -> Iterator[tuple[int, int]]:
    """Each way to write the length as a Golay length times a rest."""
    return ((g, length // g) for g in range(1, length + 1) if length % g == 0 and is_golay_length(g))


def has_optimal_odd(family: str, length: int) -> bool:
    from_golay = is_golay_length(length - 1)
    if family == "type1":
        return from_golay or length <= 33 or length in (37, 49)
    return from_golay or length <= 53 or is_golay_length((length - 1) // 2) or is_golay_length((length + 1) // 2)


def has_z_optimal_odd(family: str, length: int) -> bool:
    return family == "type2" or length <= 49 or has_optimal_odd(family, length)


@cache
def type2_zone(length: int) -> int:
    """Their seeds, and the Turyn products of those."""
    seed = length if is_golay_length(length) else 13 if length == 14 else (length + 1) // 2 if length % 2 else 1
    inners = (inner for inner in range(2, length) if length % inner == 0)
    return max([seed, *(inner * (type2_zone(length // inner) - 1) + type2_zone(inner) for inner in inners)])


@cache
def cross_zone(length: int) -> int:
    zones = [0, {10: 4, 22: 5, 26: 12, 54: 13}.get(length, 0)]
    if length % 2 == 0 and is_golay_length(length // 2):
        zones.append(length // 2)
    if length >= 10 and is_power_of_two(length - 2):
        zones.append((length - 2) // 4 + 1)
    if length % 8 == 4 and is_golay_length(length // 4 - 1):
        zones.append(3 * (length // 4 - 1) // 2)
    top = 1 << length.bit_length() - 1
    if top >= 8 and length - top >= 2 and is_power_of_two(length - top):
        zones.append(top // 4 + (length - top) // 2 - 1)
    for golay, rest in golay_multiples(length):
        if rest in (6, 12, 24, 28):
            zones.append((rest // 2 - 1) * golay + cross_zone(golay))
        if golay > 1:
            zones.append(golay * cross_zone(rest))
    return max(zones)


@cache
def even_type1_zone(length: int) -> int:
    zones = [cross_zone(length) + 1]
    for golay, rest in golay_multiples(length):
        zones.append(golay * {1: 1, 3: 2, 14: 12, 12: 10}.get(rest, 0))
        if golay > 1 and rest % 2 == 0:
            zones.append(golay * even_type1_zone(rest))
    if length % 4 == 2 and is_golay_length(length // 4):
        zones.append(3 * (length // 4) + 1)
    if length % 8 == 4 and is_golay_length(length // 8):
        zones.append(5 * (length // 8) + 2)
    # Boolean functions give half the second lowest binary digit of the length, plus the lowest.
    lowest = length & -length
    second = (length - lowest) & -(length - lowest)
    return max(*zones, second // 2 + lowest)


def even_zone(family: str, length: int) -> int:
    return {"type1": even_type1_zone, "type2": type2_zone, "cross": cross_zone}[family](length)
