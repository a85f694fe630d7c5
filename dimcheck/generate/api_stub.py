"""The stub of `dimcheck` itself: `api.pyi.in`, with the operators and the array members filled in.

A checker with no plugin cannot multiply dimensions. Its overloads keep what is certain and give `Any` for the rest,
so that it never refuses correct code.
"""

from collections.abc import Iterable, Sequence
from pathlib import Path
from string import Template
from textwrap import indent

from dimcheck import standards
from dimcheck.generate.modules import NOTICE

# The type of `self`, of the other operand and of the result.
Overload = tuple[str | None, str, str]

_SUMS = ("add", "radd", "sub", "rsub", "mod", "rmod")
_SCALINGS = ("mul", "rmul", "truediv")
_OTHERS = ("rtruediv", "floordiv", "rfloordiv", "divmod", "rdivmod", "pow", "rpow")
_ORDERINGS = ("lt", "le", "gt", "ge")
_MATRIX_PRODUCTS = ("matmul", "rmatmul")
_ARRAY_ATTRIBUTES = ("T", "mT", "real", "imag", "flat")
_OPAQUE: list[Overload] = [(None, "_Operand", "Any")]
_MASK = "_NDArray[Any, _DType[_Bool]]"


def text() -> str:
    template = Template(Path(__file__).with_name("api.pyi.in").read_text(encoding="utf-8"))
    sections = {
        "scalar_operators": _operators(_scalar_overloads(), "bool"),
        "array_operators": _operators(_array_overloads(), "Any", " | Sequence[Any]"),
        "either_operators": "if not MYPY:\n" + indent(_methods(dict.fromkeys(_array_overloads(), _OPAQUE)), "    "),
        "array_members": "\n".join(_array_members()),
    }
    return NOTICE + template.substitute({name: indent(section, "    ") for name, section in sections.items()})


def _scalar_overloads() -> dict[str, list[Overload]]:
    own, either = "Quantity", "_QuantityOrArray"
    arrays: Overload = (None, "QuantityArray[_D] | _NDArray[Any, Any]", f"{either}[_D]")
    sums = [(None, f"{either}[Any]", "Any"), *_sums(own, "Quantity[{0}] | _Number"), arrays]
    scalings: list[Overload] = [
        (None, "Quantity[Any] | QuantityArray[Any]", "Any"),
        *_scalings(own, "_Number"),
        ("Quantity[_Dim[_A]]", "_PlainArray", f"{either}[_Dim[_A]]"),
        (None, "_PlainArray", f"{either}[_D]"),
    ]
    sums.insert(-1, ("Quantity[_Kelvins]", "QuantityArray[_Kelvins]", "QuantityArray[_Kelvins]"))
    orderings: list[Overload] = [(None, "Quantity[_D] | float", "bool"), (None, arrays[1], _MASK)]
    return _by_name(sums, scalings, orderings) | {name: [(None, "object", "Any")] for name in ("eq", "ne")}


def _array_overloads() -> dict[str, list[Overload]]:
    alike = "Quantity[{0}] | QuantityArray[{0}] | _Number | _NDArray[Any, Any] | Sequence[Any]"
    scalings = [(None, "Quantity[Any] | QuantityArray[Any]", "Any"), *_scalings("QuantityArray", "_Operand")]
    scalings.append((None, "Sequence[Any]", "Any"))
    overloads = _by_name(_sums("QuantityArray", alike), scalings, [(None, alike.format("_D"), _MASK)])
    equalities: dict[str, list[Overload]] = {name: [(None, "object", "Any")] for name in ("eq", "ne")}
    return overloads | dict.fromkeys(_MATRIX_PRODUCTS, _OPAQUE) | equalities


def _sums(own: str, alike: str) -> list[Overload]:
    """Only an unknown dimension matches the first. A sum of temperatures and differences may be either, so is open."""
    return [
        (f"{own}[_Dim[Never]]", "_Operand", "Any"),
        (f"{own}[_Kelvins]", alike.format("_Kelvins"), f"{own}[_Kelvins]"),
        (None, alike.format("_D"), f"{own}[_D]"),
    ]


def _scalings(own: str, number: str) -> list[Overload]:
    """An integer keeps the family. Any other number may hold a factor of π, which opens it."""
    return [(None, "int", f"{own}[_D]"), (f"{own}[_Dim[_A]]", number, f"{own}[_Dim[_A]]"), (None, number, f"{own}[_D]")]


def _by_name(sums: list[Overload], scalings: list[Overload], orderings: list[Overload]) -> dict[str, list[Overload]]:
    labelled: Overload = (None, "_PlainLabelled", "Any")
    sums, scalings, orderings = ([labelled, *overloads] for overloads in (sums, scalings, orderings))
    groups = ((_SUMS, sums), (_SCALINGS, scalings), (_OTHERS, _OPAQUE), (_ORDERINGS, orderings))
    return {name: overloads for names, overloads in groups for name in names}


def mypy_operators() -> str:
    """An array's operators for mypy alone."""
    return _methods(_for_mypy(_array_overloads(), "Any", " | Sequence[Any]"))


def _operators(overloads: dict[str, list[Overload]], comparison: str, lists: str = "") -> str:
    plain = _for_mypy(overloads, comparison, lists)
    return f"if MYPY:\n{indent(_methods(plain), '    ')}\nelse:\n{indent(_methods(overloads), '    ')}"


def _for_mypy(overloads: dict[str, list[Overload]], comparison: str, lists: str) -> dict[str, list[Overload]]:
    """pyrefly holds a call to both branches, so mypy's must take all that the other does."""
    plain: dict[str, list[Overload]] = {name: [(None, f"_Operand{lists}", "Any")] for name in overloads}
    # mypy calls no hook for the reflected method of a union, so that method must leave quantities to the direct one.
    plain |= {name: [(None, f"_Number | _PlainArray{lists}", "Any")] for name in overloads if name.startswith("r")}
    plain |= {name: [(None, f"_Operand{lists}", comparison)] for name in _ORDERINGS}
    return plain | {name: [(None, "object", comparison)] for name in ("eq", "ne")}


def _methods(overloads: dict[str, list[Overload]]) -> str:
    return "\n".join(line for name, items in overloads.items() for line in _method(name, items))


def _method(name: str, overloads: Sequence[Overload]) -> Iterable[str]:
    for receiver, other, result in overloads:
        if len(overloads) > 1:
            yield "@overload"
        yield f"def __{name}__({f'self: {receiver}' if receiver else 'self'}, other: {other}, /) -> {result}: ..."


def _array_members() -> Iterable[str]:
    for qualified_name, signature in standards.signatures().items():
        owner, _, name = qualified_name.rpartition(".")
        if owner != "numpy.ndarray":
            continue
        if name in _ARRAY_ATTRIBUTES:
            yield f"@property\ndef {name}(self) -> Self: ..."
        else:
            result = "_QuantityOrArray[_D]" if signature.endswith("-> X") and name != "tolist" else "Any"
            yield f"def {name}(self, *args: Any, **kwargs: Any) -> {result}: ..."
