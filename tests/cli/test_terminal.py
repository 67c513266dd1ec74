"""The progress line and Ctrl-C, on a terminal. Tests wait for the display, and never time it."""

import json
import subprocess
import sys

import naive
import pytest
from support import AES, AES_FLAGS, command, write_matrix
from terminal import Terminal, living

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
CTRL_C, CTRL_D = "\x03", "\x04"


def hasty(setup, *arguments):
    """The command line with no delay before its progress line, after some lines of Python."""
    head = "import os, sys, time, certify.api, certify.cli.screen\ncertify.cli.screen.DELAY = 0\n"
    tail = "\nfrom certify.cli.main import main\nmain()"
    return [sys.executable, "-c", head + setup + tail, *map(str, arguments)]


@pytest.mark.parametrize(
    ("arguments", "shown"),
    [
        ("zfr --r 5 --char 2 --all-primes", "growing the pairing tree"),
        ("zfr --p 101 --r 5", r"computing the norms.* \d+%.*, about (\d+|a) \w+ left"),
        ("msr --q 2 --n 6 --k 3 --m 1", r"rying alpha in GF\(2\^\d+\)"),
        ("msr --q 2 --n 4 --k 2 --m 1 --field 2^2048", r"Proving msr: .*(field|alpha).* elapsed"),
    ],
)
def test_a_long_proof_shows_its_phase_and_stops(tmp_path, arguments, shown):
    with Terminal(command("prove", *arguments.split(), "-o", "c.json"), cwd=tmp_path) as terminal:
        terminal.wait_for(shown)
        terminal.type(CTRL_C)
        assert (terminal.finish(), terminal.screen()) == (130, ["interrupted"])
    assert not list(tmp_path.iterdir())


def test_an_enumeration_stops_with_its_workers_and_keeps_its_checkpoint(tmp_path, rng):
    write_matrix(tmp_path / "a.txt", naive.GOLDILOCKS.random_matrix(rng, 14, 14))
    no_kernel = ["--field", "2^64", "--modulus", "x^64+x^4+x^3+x+1"]  # so the workers are processes
    flags = [*no_kernel, "--jobs", 2, "--checkpoint", "k", "--max-cases", "1e12"]
    with Terminal(command("check", "mds", "a.txt", *flags), cwd=tmp_path) as terminal:
        terminal.wait_for(r"hecking 40,116,599 cases.* left")
        assert len(living(terminal.process.pid)) == 4
        terminal.type(CTRL_C)
        assert (terminal.finish(), terminal.screen()[1:]) == (130, ["interrupted"])
    ((reached, _),) = json.loads((tmp_path / "k").read_text())["jobs"].values()
    assert reached > 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.txt", "k"]


ONE_LONG_CALL = """
import flint
from certify.plugins import phase
def prove(*_, **__):
    with phase("Inside flint"):
        flint.fmpz(2**1257787 - 1).is_probable_prime()
certify.api.prove = prove
"""


def test_one_long_call_into_flint_neither_freezes_the_line_nor_holds_up_ctrl_c():
    with Terminal(hasty(ONE_LONG_CALL, "prove", "udm")) as terminal:
        terminal.wait_for("inside flint  0:01 elapsed")
        terminal.type(CTRL_C)
        assert (terminal.finish(), terminal.screen()) == (130, ["interrupted"])


GATED = """
from certify.search.progress import phase, say
real = certify.api.prove
def prove(*arguments, **given):
    for gate in "ab":
        with phase(f"Gate {gate}"):
            while not os.path.exists(gate):
                time.sleep(0.01)
            say(f"through {gate}")
    return real(*arguments, **given)
certify.api.prove = prove
"""
UDM = ["prove", "udm", "--q", 3, "--L", 4, "--N", 3]


@pytest.mark.parametrize("setup", ["", "os.environ['TERM'] = 'dumb'", "del os.fork"])
def test_the_line_leaves_no_trace_among_notes_and_the_report(tmp_path, cli, setup):
    with Terminal(hasty(GATED + setup, *UDM), cwd=tmp_path) as terminal:
        for gate in "ab":
            terminal.wait_for(f"gate {gate}")
            (tmp_path / gate).touch()
        assert terminal.finish() == 0
        report = cli(*UDM).out.splitlines()
        assert terminal.screen() == ["note: through a", "note: through b", *report]


def test_progress_stays_out_of_a_pipe_and_within_a_narrow_terminal(tmp_path):
    (tmp_path / "b").touch()
    words = hasty(GATED, *UDM, "--json")
    with Terminal(words, columns=30, cwd=tmp_path, stdout=subprocess.PIPE) as terminal:
        terminal.wait_for("Gate a")
        assert all(len(line.removesuffix("\x1b[K")) < 28 for line in terminal.text.split("\r"))
        (tmp_path / "a").touch()
        assert terminal.finish() == 0
        assert json.load(terminal.process.stdout)["verdict"] == "proved"


def test_off_a_terminal_there_are_notes_and_no_progress(tmp_path):
    slow = GATED.replace("while not os.path.exists(gate)", "for _ in range(15)")
    done = subprocess.run(hasty(slow, *UDM), capture_output=True, text=True, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "note: through a\nnote: through b\n")


def test_a_matrix_can_be_typed():
    with Terminal(command("check", "mds", "-", *AES_FLAGS)) as terminal:
        terminal.type("".join(" ".join(map(str, row)) + "\n" for row in AES) + CTRL_D)
        assert terminal.finish() == 0
        assert any(line.startswith("PROVED") for line in terminal.screen())
