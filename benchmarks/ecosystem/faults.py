"""The single faults that can be planted in a file.

Places are found with Python's own parser and a few patterns. Nothing here asks dimcheck what it can see, so a fault
is planted wherever the code shows a unit, whether or not there is enough around it to prove the fault.
"""

import ast
import re
from collections.abc import Iterator
from typing import NamedTuple

DROPPED, INVERTED, SWAPPED = "dropped conversion", "* for /", "swapped unit"

_ANGLE_CONVERSIONS = ("radians", "deg2rad", "degrees", "rad2deg")
_CONVERSION_LITERALS = (1000, 0.001, 1e6, 1e-6, 1e9, 1e-9, 60, 3600, 86400)
_OFFSET = 273.15
_REGISTRIES = ("u", "units", "ureg")
_MAGNITUDES = {"m_as": "magnitude", "to_value": "value"}
_TAKES_UNIT_TEXT = ("Quantity", "Q_", "to", "m_as", "to_value", "units", "Unit")
# Each unit with one of another dimension.
_SWAPS = {
    **dict.fromkeys(("m", "km", "cm", "mm", "nm", "meter", "pc", "kpc", "Mpc", "au", "AU"), "s"),
    **dict.fromkeys(
        ("s", "second", "hour", "day", "yr", "kg", "g", "K", "kelvin", "degC", "deg", "degree", "rad"), "m"
    ),
    **dict.fromkeys(
        ("Pa", "hPa", "mbar", "millibar", "J", "eV", "erg", "W", "Hz", "T", "V", "A", "C", "N", "m/s"), "kg"
    ),
}
_DOCUMENTED = re.compile(
    r"^( *)(\w+) ?: .*\n(?:\1 +.*\n){0,4}?\1 +.*"
    r"(?:\[(?!-\]|\d)[^\]\n]+\](?!_)|\bin (?:degrees|radians|meters|seconds))",
    re.MULTILINE,
)
_SUFFIXED = re.compile(r"\w+_(?:km|mm|cm|ms|deg|degrees|rad|radians|seconds|secs|minutes|hours|days|kg|hz)")


class Fault(NamedTuple):
    kind: str
    line: int
    # A range of the file's UTF-8 bytes, and what takes its place.
    start: int
    end: int
    replacement: bytes

    def planted_in(self, source: bytes) -> bytes:
        return source[: self.start] + self.replacement + source[self.end :]


def faults_in(source: bytes) -> list[Fault]:
    """The faults for the bodies of a file's functions."""
    finder = _Finder(source)
    functions = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.FunctionDef)]
    return sorted({fault for function in functions for fault in finder.in_function(function)})


class _Finder:
    def __init__(self, source: bytes) -> None:
        self.source = source
        self.line_starts = [0, *(found.end() for found in re.finditer(b"\n", source))]
        self.with_units: set[str] = set()

    def in_function(self, function: ast.FunctionDef) -> Iterator[Fault]:
        self.with_units = {found[2] for found in _DOCUMENTED.finditer((ast.get_docstring(function) or "") + "\n")}
        for parameter in (*function.args.args, *function.args.kwonlyargs):
            if parameter.annotation and any(map(_is_unit, ast.walk(parameter.annotation))):
                self.with_units.add(parameter.arg)
        for statement in function.body:
            for node in ast.walk(statement):
                if isinstance(node, ast.Call):
                    yield from self.in_call(node)
                elif isinstance(node, ast.BinOp):
                    yield from self.in_operation(node)
                elif isinstance(node, ast.Attribute) and _is_unit(node) and node.attr in _SWAPS:
                    yield self.fault(SWAPPED, node, self.text(node.value) + b"." + _SWAPS[node.attr].encode())

    def in_call(self, call: ast.Call) -> Iterator[Fault]:
        name = call.func.attr if isinstance(call.func, ast.Attribute) else getattr(call.func, "id", "")
        if name in _ANGLE_CONVERSIONS and len(call.args) == 1 and self.shows_unit(call.args[0]):
            yield self.fault(DROPPED, call, b"(" + self.text(call.args[0]) + b")")
        if (
            name in _MAGNITUDES
            and isinstance(call.func, ast.Attribute)
            and call.args
            and self.shows_unit(call.func.value)
        ):
            yield self.fault(DROPPED, call, b"(" + self.text(call.func.value) + b")." + _MAGNITUDES[name].encode())
        for argument in call.args if name in _TAKES_UNIT_TEXT else ():
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str) and argument.value in _SWAPS:
                yield self.fault(SWAPPED, argument, repr(_SWAPS[argument.value]).encode())

    def in_operation(self, node: ast.BinOp) -> Iterator[Fault]:
        is_product = isinstance(node.op, ast.Mult | ast.Div)
        literal = node.right.value if isinstance(node.right, ast.Constant) else None
        converts = literal in _CONVERSION_LITERALS if is_product else literal == _OFFSET
        if converts and self.shows_unit(node.left):
            yield self.fault(DROPPED, node, b"(" + self.text(node.left) + b")")
        if is_product and self.shows_unit(node.left) and (converts or self.shows_unit(node.right)):
            symbol = b") / (" if isinstance(node.op, ast.Mult) else b") * ("
            yield self.fault(INVERTED, node, b"(" + self.text(node.left) + symbol + self.text(node.right) + b")")

    def shows_unit(self, node: ast.AST) -> bool:
        names = (part.id for part in ast.walk(node) if isinstance(part, ast.Name))
        return any(map(_is_unit, ast.walk(node))) or any(
            name in self.with_units or _SUFFIXED.fullmatch(name) for name in names
        )

    def extent(self, node: ast.expr) -> tuple[int, int]:
        end = self.line_starts[(node.end_lineno or 1) - 1] + (node.end_col_offset or 0)
        return self.line_starts[node.lineno - 1] + node.col_offset, end

    def text(self, node: ast.expr) -> bytes:
        return self.source[slice(*self.extent(node))]

    def fault(self, kind: str, node: ast.expr, replacement: bytes) -> Fault:
        return Fault(kind, node.lineno, *self.extent(node), b"(" + replacement + b")")


def _is_unit(node: ast.AST) -> bool:
    return isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name) and node.value.id in _REGISTRIES
