"""Every relation of the table, as a typed function, passes the plugin, and fails with one factor changed."""

from dimcheck import standards
from dimcheck.algebra import equation
from dimcheck.algebra.quantities import class_name
from tests.typed.checking import found, mypy, stage

HEADER = ["from math import pi", "from dimcheck import Mul, Quantity, dimensions as d", "ln2 = ln10 = 0.5"]


def as_function(number, result, text, changed=None):
    """One line of source, and the number of factors. The factor at index `changed` gains a dimension."""
    parameters = []

    def operand(match):
        if equation.is_number(match[0]):
            return match[0]
        dimension = f"d.{class_name(match[0])}"
        dimension = f"Mul[{dimension}, d.Mass]" if len(parameters) == changed else dimension
        parameters.append(f"x{len(parameters)}: Quantity[{dimension}]")
        return f"x{len(parameters) - 1}"

    body = equation.OPERAND.sub(operand, text).replace("^", "**")
    return f"def f{number}({', '.join(parameters)}) -> Quantity[d.{class_name(result)}]: return {body}", len(parameters)


def test_every_relation(tmp_path):
    relations = [(name, text) for name, entry in standards.quantities().items() for text in entry.equations]
    right, wrong = [], []
    for result, text in relations:
        source, factors = as_function(len(right), result, text)
        right.append(source)
        for changed in range(factors):
            wrong.append(as_function(len(wrong), result, text, changed)[0])
    assert len(right) >= 297 and len(wrong) > len(right)
    (tmp_path / "right.py").write_text("\n".join([*HEADER, *right]))
    (tmp_path / "wrong.py").write_text("\n".join([*HEADER, *wrong]))

    rows = mypy(stage(tmp_path), ".")

    first = len(HEADER) + 1
    assert [right[line - first] for line, _ in found(rows, "right.py")] == []
    assert found(rows, "wrong.py") == [(first + index, "dimension-mismatch") for index in range(len(wrong))]
