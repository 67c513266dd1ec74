"""Times, in words."""

from ...verifier.wording import digits
from .cost import Cost

SECOND = 10**9
UNITS = {"year": 31_557_600, "day": 86_400, "hour": 3600, "minute": 60, "second": 1}
YEAR = UNITS["year"] * SECOND


def nanoseconds(cost: Cost, cores: int = 1, compiled: bool = False) -> int:
    return cost.serial + (cost.compiled if compiled else cost.chunked) // cores


def duration(time: int) -> str:
    """Nanoseconds as "about 40 minutes", to two digits."""
    for name, seconds in UNITS.items():
        if time >= 2 * seconds * SECOND:
            count = (time // SECOND + seconds // 2) // seconds
            length = len(digits(count))
            if length > 9:
                return f"about {digits(count)[0]}e{length - 1} {name}s"
            return f"about {round(count, 2 - length):,} {name}s"
    return "about a second" if 2 * time >= SECOND else "less than a second"


def how_long(cost: Cost, cores: int = 1, compiled: bool = False) -> str:
    """As in "about 40 minutes on 2 cores"."""
    time = nanoseconds(cost, cores, compiled)
    if cores == 1 or time == cost.serial:
        return f"{duration(time)} on 1 core"
    return f"{duration(time)} on {cores} cores"
