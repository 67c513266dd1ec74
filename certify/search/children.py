"""Starts Python processes that run this very copy of certify, and that end when we do."""

import os
import signal
import sys
import threading
import time
from pathlib import Path

PR_SET_PDEATHSIG = 1
START = """
import sys
sys.path[:] = [{root!r}, *{path!r}]
from certify.search.children import die_with_parent
die_with_parent({parent})
del sys.path[0]
from {module} import main
main(*sys.argv[1:])
"""


def command(module: str, *arguments: str) -> list[str]:
    """Calls the module's `main`. Unlike multiprocessing, it never runs the user's script again."""
    root = str(Path(__file__).absolute().parents[2])
    path = [os.path.abspath(folder) for folder in sys.path]
    if root not in path:
        path.insert(0, root)
    code = START.format(root=root, path=path, parent=os.getpid(), module=module)
    return [sys.executable, "-P", "-c", code, *arguments]


def die_with_parent(parent: int) -> None:
    """Linux kills us even inside a long call to flint. Elsewhere a thread does it afterwards."""
    if os.name != "posix":
        return

    def watch() -> None:
        while os.getppid() == parent:
            time.sleep(0.2)
        os.kill(os.getpid(), signal.SIGKILL)

    if not _linux_will_kill_us():
        threading.Thread(target=watch, daemon=True).start()
    if os.getppid() != parent:  # it died before we asked
        os.kill(os.getpid(), signal.SIGKILL)


def _linux_will_kill_us() -> bool:
    if sys.platform != "linux":
        return False
    import ctypes

    return not ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
