"""The examples in the rule reference and the README say what the linter really does."""

import re
import subprocess
import sys
from pathlib import Path

import pytest

from dimcheck.project.checker import Checker
from dimcheck.project.config.selection import Selection
from dimcheck.project.config.settings import Overrides
from dimcheck.rules import PLUGIN_GROUP, all_rules

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PAIR = re.compile(r"^### (\S+)\n.*?Wrong:\n\n```python\n(.*?)```\n\nRight:\n\n```python\n(.*?)```", re.DOTALL | re.M)
EXAMPLES = {code: pair for code, *pair in PAIR.findall((ROOT / "docs/rules.md").read_text(encoding="utf-8"))}
# The plugin's own rules are tried under mypy, in tests/typed.
LINTED = [code for code, rule in all_rules().items() if rule.group != PLUGIN_GROUP]


@pytest.fixture(scope="module")
def reported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("examples")
    for code in LINTED:
        for side, source in zip(("wrong", "right"), EXAMPLES[code], strict=True):
            (folder / f"{side} {code}.py").write_text(source, encoding="utf-8")
    with Checker(Overrides(Selection(["ALL"])), use_cache=False) as checker:
        reports = checker.check(checker.discover([str(folder)]))
    assert not any(report.failure for report in reports)
    return {Path(report.path).stem: {finding.code for finding in report.findings} for report in reports}


@pytest.mark.parametrize("code", LINTED)
def test_a_rule_reports_its_wrong_example_and_nothing_reports_its_right_one(reported, code):
    assert (reported[f"wrong {code}"], reported[f"right {code}"]) == ({code}, set())


def test_the_right_examples_run():
    sources = [right for _, right in EXAMPLES.values()]
    sources += re.findall(r"```python\n(.*?)```", (ROOT / "docs/quantities.md").read_text(encoding="utf-8"), re.DOTALL)
    assert len(sources) == len(all_rules()) + 1
    for source in sources:
        exec(source, {})


def test_each_file_shown_with_its_output_gives_that_output(tmp_path):
    shown = re.compile(r"```python\n(# (\S+\.py)\n[^`]*)```\n\n```console\n\$ dimcheck ([^\n]*)\n(.*?)```", re.DOTALL)
    examples = [example for page in PAGES for example in shown.findall(page.read_text(encoding="utf-8"))]
    assert examples
    for source, name, arguments, output in examples:
        (tmp_path / name).write_text(source, encoding="utf-8")
        command = [sys.executable, "-m", "dimcheck", *arguments.split()]
        assert subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8").stdout == output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)", prose):
        linked = page.parent / target if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.+)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_page_on_inference_has_examples_that_are_reported_and_settings_that_hold(tmp_path):
    page = (ROOT / "docs/inference.md").read_text(encoding="utf-8")
    table = page.partition("| Reported | Example |")[2].partition("\n\n")[0]
    examples = [*re.findall(r"`(.+?)`", table), "load_pallets + cost_eur", "motors.spin(rate_hz, 1)"]
    header = "import math, motors, pint, time\nureg = pint.UnitRegistry()\na = b = ureg.Quantity(1, 'm')\n"
    header += "step, done, total = load()\n"
    (tmp_path / "pyproject.toml").write_text(re.findall(r"```toml\n(.*?)```", page, re.DOTALL)[0])
    for number, example in enumerate(examples):
        (tmp_path / f"example{number:02}.py").write_text(header + example)
    with Checker(use_cache=False) as checker:
        reports = checker.check(checker.discover([str(tmp_path)]))
    assert len(examples) > 10
    assert [example for example, report in zip(examples, reports, strict=True) if not report.findings] == []
