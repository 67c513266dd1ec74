"""The audit on a terminal, as JSON and as JUnit XML; and on several cores."""

import os
import re
from functools import partial
from pathlib import Path
from xml.etree import ElementTree

import pytest

from certify.search.options import Options
from certify.search.tasks import run_tasks
from certify.verifier.errors import CertifyError

KINDS = Path(__file__).with_name("kinds.toml")
ROWS = "--only udm.example --only udm.uniqueness --only burst.corner-example"
# What Jenkins's junit-10.xsd allows.
ATTRIBUTES = {
    "testsuites": {"name", "time", "tests", "failures", "errors"},
    "testsuite": {"name", "time", "tests", "failures", "errors", "skipped"},
    "testcase": {"name", "time", "classname"},
    "failure": {"type", "message"},
    "skipped": {"type", "message"},
    "system-out": set(),
}


def words(text):
    return " ".join(text.split())


def test_each_row_cites_its_paper_and_the_refuted_come_again(cli):
    rows, recap = cli(f"audit {ROWS}").out.split("Errata:")
    for row in cli(f"audit {ROWS} --json").json["rows"]:
        assert row["source"] in words(rows)
        assert (f"- {row['id']} {row['source']}" in words(recap)) == (row["status"] == "refuted")


def test_a_failure_comes_last_with_its_place(cli):
    last = words(cli("audit", KINDS).out.split("Not as recorded:")[1])
    assert re.match(r"- lrc \S*kinds.toml, line 22, .* Losing shards 0, 1 .* 6 in all", last)


def test_only_a_refutation_has_a_counterexample(cli):
    rows = {row["id"]: row for row in cli("audit --json", KINDS).json["rows"]}
    assert [id for id, row in rows.items() if row["counterexample"]] == ["lrc", "blocks"]
    assert "weight 1 + 3" in rows["branch"]["finding"]
    assert (rows["branch"]["distance"], rows["erasures"]["recoverable"]) == (4, [1, 7, 21, 27])
    assert rows["ring"]["exceptions"] == [2, 3, 5, 7, 11, 17]
    assert re.search(r"^ +3 +35 +27 +8 +77.14%$", cli("audit", KINDS).out, re.M)


def test_the_cure_for_an_undecided_claim_works_as_printed(cli):
    claim = '[[claim]]\nprove = "udm"\nq = 5\nL = 4\nN = 3\nmethod = "exhaustive"\n'
    Path("c.toml").write_text(claim + "max_cases = 1")
    Path("c.toml").write_text(
        claim + re.search('max_cases = ".*?"', words(cli("audit c.toml").out))[0]
    )
    assert cli("audit c.toml").code == 0


@pytest.mark.parametrize(("arguments", "skipped"), [([KINDS], "0"), (["--only zfr.r"], "1")])
def test_junit_follows_its_schema(cli, arguments, skipped):
    cli("audit --junit r.xml", *arguments)
    root = ElementTree.parse("r.xml").getroot()
    assert all(node.attrib.keys() <= ATTRIBUTES[node.tag] for node in root.iter())
    times = [case.get("time") for case in root.iter("testcase")]
    assert all(re.fullmatch(r"\d+\.\d{3}", time) for time in times)
    assert float(root.get("time")) == pytest.approx(sum(map(float, times)), abs=0.001 * len(times))
    assert (root[0].get("tests"), root[0].get("skipped")) == (str(len(times)), skipped)


@pytest.mark.parametrize("arguments", [[ROWS], [KINDS]])
def test_the_cores_change_no_row(cli, arguments):
    one, two = (cli(f"audit --json --jobs {jobs}", *arguments).json for jobs in (1, 2))
    assert one["rows"] == two["rows"] != []
    assert cli("audit --jobs 0", *arguments).code == 2


def test_tasks_share_the_cores():
    tasks = [partial(lambda i: (i, os.getpid(), Options().workers), i) for i in range(3)]
    assert list(run_tasks(tasks, 5, apart=False)) == [(i, os.getpid(), 5) for i in range(3)]
    apart = list(run_tasks(tasks, 6, apart=True))
    assert [(i, cores) for i, _, cores in apart] == [(0, 2), (1, 2), (2, 2)]
    assert os.getpid() not in {pid for _, pid, _ in apart}


def test_a_task_that_dies_is_an_error():
    with pytest.raises(CertifyError, match="--jobs 1"):
        list(run_tasks([partial(os._exit, 1)] * 2, 2, apart=True))
