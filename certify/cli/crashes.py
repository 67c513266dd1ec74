"""What to tell the user when the work ends without an answer."""

import re
import signal
from contextlib import suppress
from pathlib import Path

OUT_OF_MEMORY = "the machine is out of memory: bring a smaller case"
NO_MEMORY = re.compile(  # as flint, GMP, LLVM, C++ and Python put it
    r"(unable to|cannot|failed to) (re)?allocate|out of memory|bad_alloc|MemoryError", re.IGNORECASE
)
LAST_WORDS = 200


def memory_kills() -> int:
    """How many processes Linux has ended for want of memory."""
    with suppress(OSError):
        if found := re.search(rb"\noom_kill (\d+)", Path("/proc/vmstat").read_bytes()):
            return int(found[1])
    return 0


def explain(status: int, noise: bytes, doing: str, memory_ran_out: bool) -> tuple[int, str]:
    """The exit code and the message. A negative status is a signal; `noise` was printed last."""
    said = " ".join(noise.decode(errors="replace").split())
    if NO_MEMORY.search(said) or (memory_ran_out and status == -signal.SIGKILL):
        return 3, OUT_OF_MEMORY
    if status < 0:
        message = f"the work was ended by signal {-status} ({signal.strsignal(-status)})"
    else:
        message = f"a library ended the work with status {status}"
    if doing:
        message += f" while {doing[:1].lower()}{doing[1:]}"
    if said:
        message += f", saying '{said[-LAST_WORDS:]}'"
    return 4, f"{message}. Nothing is known about the claim."
