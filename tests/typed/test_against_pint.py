"""Whatever passes both checkers gives the same numbers as it does under pint, which keeps its units."""

import ast
import json
import math
import re
import warnings
from collections import Counter

import pint
import pytest

from tests.typed.checking import mypy, run, stage
from tests.typed.programs import program


def on_pint(source):
    """The same functions with pint's units. It multiplies a Celsius value as kelvins, as dimcheck does."""
    registry = pint.UnitRegistry(autoconvert_offset_to_baseunit=True)
    [units] = re.findall(r"from dimcheck.units import (.*)", source)
    names = {name: registry.Unit({"h": "hour"}.get(name, name)) for name in units.split(", ")}
    names["value_in"] = lambda quantity, unit: registry.Quantity(quantity).m_as(unit)
    # To declare a Temperature is to say that it is wanted in kelvins.
    source = re.sub(r"(?<=: Quantity\[Temperature\] = )(.*)", r"value_in(\1, K) * K", source)
    exec(re.sub(r"from dimcheck.units .*|, value_in(?=\n)", "", source), names)
    return names


def outcomes(folder, seed, count):
    source = program(seed, count)
    (stage(folder) / "program.py").write_text(source)
    linted = json.loads(run(folder, "dimcheck", "check", "--no-cache", "--format", "json", "program.py").stdout)
    refused = {row["line"] for row in (*mypy(folder, "program.py"), *linted)}
    erased, kept = {}, on_pint(source)
    exec(source, erased)
    for node in ast.parse(source).body:
        if not getattr(node, "name", "").startswith("case"):
            assert refused.isdisjoint(range(node.lineno, node.end_lineno + 1))
        elif refused.isdisjoint(range(node.lineno, node.end_lineno + 1)):
            text, outcome = ast.unparse(node), compared(erased[node.name], kept[node.name])
            # `5 * K` is a temperature or a difference to dimcheck, and always a temperature to pint.
            is_ambiguous = outcome != "same" and re.search(r"\.\d[37] \* K", text) and re.search("deg[CF]", text)
            yield "ambiguous" if is_ambiguous else outcome, text
        else:
            yield "refused", ""


def compared(erased, kept):
    with warnings.catch_warnings(action="ignore"):
        try:
            ours, theirs = erased(), kept()
        except (ArithmeticError, pint.OffsetUnitCalculusError):
            return "no number"
        except (pint.DimensionalityError, ValueError) as error:
            return f"pint refuses: {error}"
    is_same = math.isclose(ours, theirs, rel_tol=1e-7, abs_tol=1e-7) or (math.isnan(ours) and math.isnan(theirs))
    return "same" if is_same else f"{ours} but {theirs} under pint"


KNOWN = {4: [pytest.mark.xfail(strict=True, reason="three programs differ: see docs/typed-code.md")]}
LONG = [pytest.param(seed, 2000, marks=[pytest.mark.slow, *KNOWN.get(seed, [])]) for seed in range(1, 6)]


@pytest.mark.parametrize(("seed", "count"), [(0, 300), *LONG])
def test_accepted_programs_give_pints_numbers(tmp_path, seed, count):
    results = list(outcomes(tmp_path, seed, count))
    tally = Counter(outcome for outcome, _ in results)
    print(tally)
    assert [pair for pair in results if pair[0] not in ("same", "refused", "no number", "ambiguous")] == []
    assert tally["no number"] + tally["ambiguous"] < count / 50
    assert tally["same"] > count / 2 and tally["refused"] > count / 10
