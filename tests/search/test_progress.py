"""What a listener hears of a job."""

from math import comb

import naive

import certify
from certify.search.progress import advance, listening, phase, say


class Recorder:
    def __init__(self):
        self.heard, self.notes = [], []

    def changed(self, phases):
        self.heard.append([(p.words, p.share) for p in phases])

    def note(self, words):
        self.notes.append(words)


def test_a_share_belongs_to_the_innermost_phase():
    with listening(recorder := Recorder()), phase("outer"):
        with phase("inner"):
            advance(0.5)
        advance(0.25)
    assert recorder.heard[2:] == [
        [("outer", None), ("inner", 0.5)],
        [("outer", None)],
        [("outer", 0.25)],
        [],
    ]


def test_a_note_goes_to_the_listener_or_else_to_the_log(caplog):
    with listening(recorder := Recorder()):
        say("heard")
    say("logged 100%")
    assert (recorder.notes, caplog.messages) == (["heard"], ["logged 100%"])


def test_an_enumeration_tells_the_listener_and_the_callback(rng):
    matrix, shares = naive.GOLDILOCKS.random_matrix(rng, 8, 8), []
    with listening(recorder := Recorder()):
        assert certify.check("mds", matrix, field="goldilocks", progress=shares.append)
    done = [("Replaying with flint", None), (f"Checking {comb(16, 8) - 1:,} cases", 1)]
    assert (done in recorder.heard, recorder.heard[-1], shares[-1]) == (True, [], 1)
