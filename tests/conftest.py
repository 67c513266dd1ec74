import json
import random
from types import SimpleNamespace

import pytest
from hypothesis import settings

from certify.cli.main import run

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")
pytest.register_assert_rewrite("support")


@pytest.fixture
def rng(request):
    return random.Random(request.node.name)


@pytest.fixture
def cli(capsys, tmp_path, monkeypatch):
    """The command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*arguments):
        words = [w for a in arguments for w in (a.split(" ") if type(a) is str else [str(a)])]
        code = run(words)
        out, err = capsys.readouterr()
        data = json.loads(out) if "--json" in words else None
        return SimpleNamespace(code=code, out=out, err=err, json=data)

    return call
