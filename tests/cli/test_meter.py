"""The words of the progress line."""

import pytest

from certify.cli.meter import Meter, clock


def watched(shares, width=100):
    """The line after one of these shares in each second."""
    meter = Meter(0)
    for now, share in enumerate(shares, 1):
        phases = [("Proving it", 0, None), ("Checking", 0.1, share)]
        meter.observe(phases, now)
    return meter.line(phases, now, width)


def test_the_time_left_follows_the_pace():
    line = "Proving it: checking  [###-------]  30%  0:03 elapsed, about 7 seconds left"
    assert watched([0.1, 0.2, 0.3]) == line


def test_neither_a_slow_start_nor_a_checkpoint_distorts_it():
    assert watched([None] * 50 + [0.1, 0.2, 0.3]).endswith("about 7 seconds left")
    assert watched([0.90, 0.91, 0.92]).endswith("about 8 seconds left")


@pytest.mark.parametrize("shares", [[None], [0.5], [0.5] * 9, [0.8, 0.9, 0.9, 0.9], [0.5, 0.1]])
def test_no_time_is_told_without_a_pace_or_once_it_is_overdue(shares):
    assert "left" not in watched(shares)


def test_a_narrow_line_keeps_the_innermost_phase():
    assert watched([None], width=25) == "Checking  0:01 elapsed"
    assert all(len(watched([0.1, 0.2], width)) <= width for width in range(1, 90))


def test_a_brief_phase_is_not_named_and_outside_text_is_harmless():
    phases = [("Reading \x1b[2J", 0, None), ("Brief", 4.9, 0.5)]
    assert Meter(0).line(phases, 5, 80) == "Reading \\x1b[2J  0:05 elapsed"


def test_times():
    assert [clock(59), clock(61), clock(3725)] == ["0:59", "1:01", "1:02:05"]
