"""`--min-confidence`, and one finding for each cause."""

import json

import pytest

THREE = """\
import socket, time
def f(delay_ms, patience_ms):
    time.sleep(delay_ms)
    time.sleep(patience_ms)
    socket.setdefaulttimeout(5000)
"""
REPEATED = "import time\ndef f(patience_ms):\n" + "    time.sleep(patience_ms)\n" * 3


def reported(dimcheck, *arguments):
    return json.loads(dimcheck("check", "--format=json", *arguments).out)


@pytest.mark.parametrize(
    ("setting", "arguments", "expected"),
    [
        ("", [], ["high", "medium"]),
        ("", ["--min-confidence=low"], ["high", "medium", "low"]),
        ('min-confidence = "high"', [], ["high"]),
        ('min-confidence = "high"', ["--min-confidence=medium"], ["high", "medium"]),
    ],
)
def test_the_least_confidence_that_is_shown(dimcheck, tmp_path, setting, arguments, expected):
    (tmp_path / "a.py").write_text(THREE)
    (tmp_path / "pyproject.toml").write_text(f"[tool.dimcheck]\n{setting}\n")
    assert [finding["confidence"] for finding in reported(dimcheck, *arguments)] == expected


def test_an_unknown_confidence_is_refused(dimcheck, tmp_path):
    (tmp_path / "a.py").write_text(THREE)
    (tmp_path / "pyproject.toml").write_text('[tool.dimcheck]\nmin-confidence = "sure"\n')
    run = dimcheck("check")
    assert (run.status, "min-confidence" in run.err) == (2, True)


def test_sarif_gives_confidence(dimcheck, tmp_path):
    (tmp_path / "a.py").write_text(THREE)
    results = json.loads(dimcheck("check", "--format=sarif", "--min-confidence=low").out)["runs"][0]["results"]
    levels = [(result["level"], result["properties"]["confidence"]) for result in results]
    assert levels == [("error", "high"), ("warning", "medium"), ("note", "low")]


def test_one_doubtful_name_is_one_finding(dimcheck, tmp_path):
    (tmp_path / "a.py").write_text(REPEATED)
    (finding,) = reported(dimcheck)
    assert (finding["line"], [place["line"] for place in finding["other_places"]]) == (3, [4, 5])
    assert finding["message"].endswith("in 2 more places")


def test_a_suppression_comment_speaks_only_of_its_own_line(dimcheck, tmp_path):
    (tmp_path / "a.py").write_text(REPEATED.replace("ms)\n", "ms)  # dimcheck: ignore[scale-mismatch]\n", 1))
    (finding,) = reported(dimcheck)
    assert (finding["line"], len(finding["other_places"])) == (4, 1)


def test_a_baseline_accepts_every_place_but_no_new_one(dimcheck, tmp_path):
    (tmp_path / "a.py").write_text(REPEATED)
    dimcheck("check", "--write-baseline")
    assert reported(dimcheck) == []
    (tmp_path / "a.py").write_text(REPEATED + "    time.sleep(patience_ms + 1)\n")
    assert [finding["line"] for finding in reported(dimcheck)] == [6]


def test_two_texts_with_one_slip_are_two_findings(dimcheck, tmp_path):
    (tmp_path / "a.py").write_text("def f(a_mm, b_mm):\n    print(f'{a_mm} km')\n    print(f'{b_mm} km')\n")
    assert [finding["line"] for finding in reported(dimcheck)] == [2, 3]
