"""A row names its Coq theorem in every report. proofs/tests holds the names to the proofs."""

from pathlib import Path

WORDS = "audit --only burst.recursive --only udm.example"


def test_the_json_has_the_name_or_null_and_the_same_status(cli):
    rows = {
        row["id"]: (row["status"], row["formal"]) for row in cli(f"{WORDS} --json").json["rows"]
    }
    assert rows["burst.recursive"] == ("instances", "burst_recursive")
    assert rows["udm.example"][1] is None


def test_each_report_says_that_coq_did_not_run(cli):
    out = cli(f"{WORDS} --html a.html --junit a.xml").out
    for text in out, Path("a.html").read_text(), Path("a.xml").read_text():
        assert text.count("burst_recursive") == 1
        assert "did not run Coq" in " ".join(text.split())
