"""However the work ends, only a verdict exits 0 or 1, and nothing is left behind."""

import json
import os
import signal
import subprocess
import sys
import textwrap

import pytest
from support import command, shell
from terminal import living, wait_until

from certify.cli import crashes
from certify.cli.shared import Slot

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
UDM = ["prove", "udm", "--q", "3", "--L", "4", "--N", "3"]


def doing(body, *arguments):
    """The command line, where proving is these lines of Python."""
    program = (
        "import ctypes, os, resource, signal, sys, time, flint, certify.api\n"
        "resource.setrlimit(resource.RLIMIT_CORE, (0, 0))\n"
        "real = certify.api.prove\n"
        f"def prove(*words, **given):\n{textwrap.indent(body, '    ')}\n"
        "    return real(*words, **given)\n"
        "certify.api.prove = prove\n"
        "from certify.cli.main import main\n"
        "main()"
    )
    return [sys.executable, "-c", program, *UDM, *arguments]


CAP = "resource.setrlimit(resource.RLIMIT_AS, (2 * 10**9,) * 2); "


@pytest.mark.parametrize(
    ("body", "code", "words"),
    [
        ("os.write(2, b'LLVM ERROR: no\\nCPU'); ctypes.CDLL(None).exit(1)", 4, "ERROR: no CPU"),
        ("os._exit(0)", 4, "status 0 while proving udm"),
        ("sys.exit(0)", 4, "SystemExit"),
        ("os.abort()", 4, "signal 6"),
        ("ctypes.string_at(0)", 4, "signal 11"),
        ("os.kill(os.getpid(), signal.SIGKILL)", 4, "signal 9"),
        (CAP + "flint.nmod_mat(10**5, 10**5, 7)", 3, "out of memory"),
        (CAP + "flint.fmpz(1) << 2**35", 3, "out of memory"),
    ],
)
def test_a_crash_is_one_line_and_never_a_verdict(body, code, words):
    done = subprocess.run(doing(body, "--json"), capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (code, 1)
    report = json.loads(done.stdout)
    assert words in done.stderr and words in report["error"]
    assert report["verdict"] == ("undecided" if code == 3 else None)


def test_a_kill_is_put_down_to_memory_only_when_the_kernel_counted_one():
    assert crashes.explain(-signal.SIGKILL, b"", "", True)[0] == 3
    assert crashes.explain(-signal.SIGKILL, b"", "", False)[0] == 4
    assert crashes.explain(-signal.SIGSEGV, b"", "", True)[0] == 4


def test_a_traceback_on_request_is_still_a_fault():
    env = os.environ | {"CERTIFY_TRACEBACK": "1"}
    done = subprocess.run(doing("1 / 0"), capture_output=True, text=True, env=env)
    assert (done.returncode, "ZeroDivisionError" in done.stderr) == (4, True)


def test_what_a_library_prints_reaches_the_user_if_nothing_goes_wrong():
    done = subprocess.run(doing("os.write(2, b'a warning\\n')"), capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "a warning\n")


def test_a_certificate_can_be_written_to_standard_output():
    assert shell(*UDM, "-o", "/dev/stdout").stdout.startswith('{\n "format": "certify/1"')


@pytest.mark.parametrize("closed", [0, 2])
def test_a_closed_stream_that_is_not_needed_does_no_harm(closed):
    done = subprocess.run(
        command(*UDM), stdout=subprocess.PIPE, text=True, preexec_fn=lambda: os.close(closed)
    )
    assert (done.returncode, done.stdout[:6]) == (0, "PROVED")


FOR_EVER = "flint.fmpz(2**1257787 - 1).is_probable_prime()"  # one call, deaf to signals


@pytest.mark.parametrize(
    ("stop", "code"), [(signal.SIGTERM, 130), (signal.SIGKILL, -signal.SIGKILL)]
)
def test_the_work_and_its_workers_end_with_the_supervisor(tmp_path, stop, code):
    body = f"if not os.fork():\n    open('ready', 'w').close()\n{FOR_EVER}"
    with subprocess.Popen(doing(body), cwd=tmp_path, start_new_session=True) as process:
        try:
            wait_until((tmp_path / "ready").exists)
            assert len(living(process.pid)) == 3
            process.send_signal(stop)
            assert process.wait() == code
            wait_until(lambda: not living(process.pid))
        finally:
            if living(process.pid):
                os.killpg(process.pid, signal.SIGKILL)


def test_a_crash_in_the_middle_of_a_write_leaves_the_old_file_alone(tmp_path):
    (tmp_path / "c.json").write_text("old")
    words = doing("os.fsync = lambda _: os.abort()", "-o", "c.json")
    assert subprocess.run(words, cwd=tmp_path, capture_output=True).returncode == 4
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_a_half_written_slot_gives_the_value_before():
    slot = Slot()
    assert slot.read() is None
    slot.write("old")
    assert slot.read() == "old"
    slot.write("new")
    slot.memory[10] ^= 1
    assert slot.read() == "old"
