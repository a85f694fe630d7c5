"""The plugin under real mypy, in each of the ways that mypy can run."""

import importlib
import re
import shutil
import sys
from importlib.metadata import version

import pytest

from dimcheck.mypy import codes
from dimcheck.rules import all_rules
from tests.typed.checking import CASES, CONFIG, ROOT, expected, found, mypy, run, stage

OWN = sorted(CASES.glob("*.py"))
BY_CATEGORY = sorted(
    path for name in ("typed", "typed_advanced") for path in (ROOT / "tests/cases" / name).glob("*.py")
)
EXAMPLES = [path for path in sorted((ROOT / "examples").glob("*.py")) if path.name != "untyped_mistakes.py"]
ALL = [*OWN, *BY_CATEGORY, *EXAMPLES]


def in_order(rows):
    return sorted((row["file"], row["line"], row["code"] or "", row["message"]) for row in rows)


def touch_all_but_the_library(folder):
    for path in ALL:
        if path.name != "library.py" and (folder / path.name).exists():
            with (folder / path.name).open("a") as file:
                file.write("# changed\n")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return stage(tmp_path_factory.mktemp("cases"), *ALL)


@pytest.fixture(scope="module")
def cold(folder):
    return mypy(folder, ".")


@pytest.mark.parametrize("path", [*OWN, *EXAMPLES], ids=lambda path: path.name)
def test_each_marked_line_gets_its_one_finding_and_no_other_line_gets_any(cold, path):
    assert found(cold, path.name) == expected(path)


@pytest.mark.parametrize("path", BY_CATEGORY, ids=lambda path: path.name)
def test_cases_marked_by_category(cold, path):
    assert [(line, all_rules()[code].category) for line, code in found(cold, path.name)] == expected(path)


@pytest.mark.parametrize(
    "message",
    [
        "cannot add Time (s) to Length (m)",
        "Return value: expected Torque (N·m), got Energy (J): J measures energy; a torque is written N·m",
        'Argument 1 to "disc": expected Length (m), got Time (s)',
        "Assignment: expected Length (m), got Speed (m/s)",
        "Return value: expected a quantity in D·E, got a quantity in D/E",
        "°F marks a point on a temperature scale and cannot be part of a derived unit (write °R or delta_degF instead)",
        "cannot use 'm/blorp' as a unit",
        "cannot add a quantity in 1/s² to a quantity in m²/s²",
        "Return value: expected SpecificEnergy (J/kg), got a quantity in m³/s³",
        "Assignment: element 1: expected Speed (m/s), got",
        "entry (0, 0) of this product adds",
    ],
)
def test_messages_speak_physics(cold, message):
    assert any(row["message"].startswith(message) for row in cold)


def test_a_reworded_finding_loses_mypys_notes(cold):
    reworded = [row for row in cold if row["code"] in codes.BY_NAME and ": expected " in row["message"]]
    assert reworded and not any(row["hint"] for row in reworded)


def test_every_error_code_is_a_documented_rule():
    assert set(codes.BY_NAME) <= set(all_rules())


def test_same_findings_with_the_imports_in_the_cache(folder, cold):
    touch_all_but_the_library(folder)
    assert in_order(mypy(folder, ".")) == in_order(cold)


@pytest.mark.skipif(version("mypy").startswith("1."), reason="`-n 2` crashes in mypy 1.20 with no plugin too")
def test_same_findings_in_parallel_and_from_the_cache_that_it_leaves(tmp_path, cold):
    stage(tmp_path, *ALL)
    assert in_order(mypy(tmp_path, "-n", "2", ".")) == in_order(cold)
    touch_all_but_the_library(tmp_path)
    assert in_order(mypy(tmp_path, "-n", "2", ".")) == in_order(cold)


def test_the_daemon_gives_the_same_findings_and_follows_edits(tmp_path, cold):
    def check():
        done = run(tmp_path, "mypy.dmypy", "run", "--timeout", "120", "--", ".")
        return sorted(re.findall(r"^(\w+\.py):(\d+): error: (.*)  \[", done.stdout, re.MULTILINE))

    # After an edit, mypy's daemon follows the imports that the settings skip, and then crashes on SciPy's stubs.
    names = {path.name for path in ALL if not re.search("(import|from) (scipy|pandas)", path.read_text())}
    stage(tmp_path, *(path for path in ALL if path.name in names))
    library = tmp_path / "library.py"
    source = library.read_text()
    rows = [row for row in cold if row["severity"] == "error" and row["file"] in names]
    errors = sorted((row["file"], str(row["line"]), row["message"]) for row in rows)
    try:
        assert check() == errors
        library.write_text(source.replace("PRELOAD = 40 * N * m", "PRELOAD = 40 * J"))
        assert any("Argument 1" in text and "J measures energy" in text for _, _, text in set(check()) - set(errors))
        library.write_text(source + "\n\n")
        touch_all_but_the_library(tmp_path)
        assert check() == errors
    finally:
        run(tmp_path, "mypy.dmypy", "stop")


def test_a_constant_that_gains_a_factor_of_pi_is_not_hidden_by_the_cache(tmp_path):
    stage(tmp_path)
    (tmp_path / "turns.py").write_text("import math\nTURN = 7.0\n")
    (tmp_path / "main.py").write_text(
        "from dimcheck import Quantity, dimensions, units\nfrom turns import TURN\n"
        "spin: Quantity[dimensions.AngularVelocity] = TURN * units.Hz\n"
    )
    assert found(mypy(tmp_path, "."), "main.py") == [(3, "kind-mismatch")]
    (tmp_path / "turns.py").write_text("import math\nTURN = 2 * math.pi\n")
    assert mypy(tmp_path, ".") == []
    # Scalars alone do not pay for NumPy's stubs.
    assert "Parsing" in (log := run(tmp_path, "mypy", "-v", "--no-incremental", ".").stderr)
    assert "numpy" not in log


def test_a_generic_function_that_comes_to_give_a_difference_is_not_hidden_by_the_cache(tmp_path):
    header = "from typing import TypeVar\nfrom dimcheck import Quantity\nD = TypeVar('D')\n"
    header += "def f(a: Quantity[D], b: Quantity[D]) -> Quantity[D]:\n"
    (stage(tmp_path) / "main.py").write_text(
        "from dimcheck import value_in\nfrom dimcheck.units import degC\nfrom own import f\n"
        "value_in(f(5 * degC, 2 * degC), degC)\n"
    )
    for body, findings in (("max(a, b)", []), ("a - b", [(4, "temperature-vs-difference")])):
        (tmp_path / "own.py").write_text(f"{header}    return {body}\n")
        assert found(mypy(tmp_path, "."), "main.py") == findings


def test_type_parameter_syntax(tmp_path):
    case = CASES / "special/new_syntax.py"
    rows = mypy(stage(tmp_path, case), "--python-version", "3.12", ".")
    assert found(rows, case.name) == expected(case)


def test_losses_are_reported_on_request_and_the_examples_of_the_rules_hold(tmp_path):
    case = CASES / "special/losses.py"
    clean = [CASES / "simulations.py", *(path for path in EXAMPLES if path.name != "mistakes.py")]
    stage(tmp_path, case, *clean, config=CONFIG + "enable_error_code = dimension-lost\n")
    rules = [rule for rule in all_rules().values() if rule.group == "mypy"]
    for number, rule in enumerate(rules):
        (tmp_path / f"wrong{number}.py").write_text(rule.wrong)
        (tmp_path / f"right{number}.py").write_text(rule.right)
    rows = mypy(tmp_path, ".")
    assert found(rows, case.name) == expected(case)
    assert {(row["file"], row["code"]) for row in rows if row["file"] != case.name} == {
        (f"wrong{number}.py", rule.code) for number, rule in enumerate(rules)
    }
    (tmp_path / "mypy.ini").write_text(CONFIG)
    assert [code for _, code in found(mypy(tmp_path, "."), case.name)] == ["dimension-mismatch"]


def test_extreme_code_gets_findings_and_no_crash(folder, cold):
    lines = [
        "import math",
        "from typing import Literal",
        "from dimcheck import DimOf, Mul, Quantity",
        "from dimcheck.dimensions import Length",
        "from dimcheck.units import Hz, m",
        "def f() -> None:",
        "    print(m ** 10**400)",
        f"    print(m ** {'9' * 400})",
        "    print(((m**100) ** 100) ** 100)",
        "    print(m ** (1 / 0))",
        f"    print({' + '.join(['m'] * 500)})",
        f"    print({' * '.join(['2.0'] * 300)} * Hz)",
        f"    print({'m * (' * 60}m{')' * 60})",
        f"    print({'abs(max(m, math.sqrt(m * ' * 8}m{')))' * 8})",
        f"x: Quantity[{'Mul[Length, ' * 60}Length{']' * 60}]",
        f"y: Quantity[DimOf[Literal['{'m*' * 5000}m']]]",
        "a: float = b",
        "b: float = a * a",
        "print(a * Hz, m**a)",
    ]
    (folder / "extreme.py").write_text("\n".join(lines) + "\n")
    try:
        rows = mypy(folder, "extreme.py")
    finally:
        (folder / "extreme.py").unlink()
    assert found(rows, "extreme.py") == [
        *((line, "dimension-mismatch") for line in (7, 8, 9, 10)),
        (16, "invalid-dimension"),
        (17, "used-before-def"),
        (19, "dimension-mismatch"),
    ]


def without_and_with_the_plugin(folder, packages, *modules):
    for package in packages:
        skipped = shutil.ignore_patterns("typeshed", "test", "tests", "testsuite", "*.so", "__pycache__")
        shutil.copytree(importlib.import_module(package).__path__[0], folder / package, ignore=skipped)
    for config in ("[mypy]\nstrict = True\n", CONFIG):
        stage(folder, config=config + "disallow_any_expr = True\ncache_dir = /dev/null\n")
        rows = mypy(folder, *modules, *packages)
        assert len(rows) > 100
        yield in_order(row for row in rows if row["file"] not in modules)


def test_live_hooks_change_nothing_for_code_without_units(tmp_path):
    (tmp_path / "uses_units.py").write_text("from dimcheck.units import m\nprint(2 * m)\n")
    alone, plugged = without_and_with_the_plugin(tmp_path, ["packaging", "pathspec"], "uses_units.py")
    assert alone == plugged


@pytest.mark.slow
def test_the_plugin_changes_nothing_for_a_large_project_without_units(tmp_path):
    alone, plugged = without_and_with_the_plugin(tmp_path, ["libcst", "pint", "matplotlib", "hypothesis"])
    # mypy orders some unions by address in memory, so even an empty plugin can change how one is written.
    assert [row for row in alone if " | " not in row[-1]] == [row for row in plugged if " | " not in row[-1]]
    assert [row[:-1] for row in alone] == [row[:-1] for row in plugged]


@pytest.mark.slow
def test_same_findings_on_the_oldest_supported_mypy(tmp_path):
    environment = tmp_path / "environment"
    run(tmp_path, "venv", str(environment))
    python = str(environment / ("Scripts" if sys.platform == "win32" else "bin") / "python")
    assert run(tmp_path, "pip", "install", "mypy==1.20.*", "numpy", str(ROOT), python=python).returncode == 0
    (tmp_path / "cases").mkdir()
    losses = CASES / "special/losses.py"
    cases = [path for path in (*OWN, *EXAMPLES) if path.name != "interop.py"]
    project = stage(tmp_path / "cases", *cases)
    rows = mypy(project, ".", python=python)
    for path in cases:
        assert found(rows, path.name) == expected(path)
    rows = mypy(stage(project, losses), "--enable-error-code", "dimension-lost", losses.name, python=python)
    assert found(rows, losses.name) == expected(losses)
