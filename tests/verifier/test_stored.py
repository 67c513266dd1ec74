"""Certificates of each released format keep opening. Add to stored/, and never regenerate it."""

import json
from pathlib import Path

import pytest

import certify

FILES = sorted(Path(__file__).parent.glob("stored/*.jsonl"))
STORED = [json.loads(line) for path in FILES for line in path.read_text().splitlines()]


@pytest.mark.parametrize(
    "document", STORED, ids=lambda d: f"{d['claim']['kind']}-{d['proof']['method']}"
)
def test_it_still_replays(document):
    assert certify.verify(document).verdict == document["verdict"]
