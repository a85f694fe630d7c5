"""Findings in words. mypy has no hook for an argument, a return or an assignment, so its own message is reworded."""

from __future__ import annotations

import re
from collections.abc import Callable

from mypy.checker_state import checker_state
from mypy.errors import ErrorInfo
from mypy.messages import format_type_bare
from mypy.types import CallableType, get_proper_type

from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.mypy import codes, printed_types
from dimcheck.mypy.printed_types import Source

_GIVEN, _WANTED = '"(?P<given>[^"]+)"', '"(?P<wanted>[^"]+)"'
_MISMATCHES = [
    re.compile(pattern)
    for pattern in (
        rf"(?P<where>.+) has incompatible type {_GIVEN}; expected (?:type )?{_WANTED}",
        rf'(?P<where>Dict entry \d+) has incompatible type ("[^"]+"): {_GIVEN}; expected \2: {_WANTED}',
        r"(?P<where>.+ comprehension) has incompatible type (?P<given>.+); expected (?P<wanted>.+)",
        rf"(?P<where>Generator) has incompatible item type {_GIVEN}; expected {_WANTED}",
        rf"Incompatible (?P<where>return value) type \(got {_GIVEN}, expected {_WANTED}\)",
        rf"Incompatible (?:types in )?(?P<where>.+?) \((?:\w+ has|actual) type {_GIVEN}, .* {_WANTED}\)",
        rf"(?P<where>Return type) {_GIVEN} of .+ incompatible with return type {_WANTED} in supertype .+",
        rf'(?P<where>Argument (?P<number>\d+) of "(?P<method>\w+)") is incompatible with supertype .+ as {_GIVEN}',
    )
]
_MENTIONS = ("Quantity", "OrArray", "Product[", "Dim[", "Vector[")
_MAY_BE_BLANK = ("int", "float", "complex", "ndarray", "QuantityArray")
_VARIABLE_IDENTITY = re.compile("⟨[^⟩]*⟩")


def wording(violation: Violation) -> str:
    text, help_text = violation.message(), violation.help
    sides = (violation.left, violation.right)
    if violation.code == DIMENSION_MISMATCH and not help_text and any(side and side.is_bare for side in sides):
        help_text = "multiply a number by a unit; read a quantity with value_in"
    return _VARIABLE_IDENTITY.sub("", f"{text} ({help_text})" if help_text else text)


class Rewriter:
    """The last filter that mypy's errors pass. It returns True to drop one.

    It also drops an error that the algebra does not share. mypy's subtyping cannot say that an element of an array
    may be rebound to a scalar, or that `Div[D, Time]` is a speed in a subclass where D is a length.
    """

    def __init__(self, source_of: Callable[[ErrorInfo], Source]) -> None:
        self._source_of = source_of
        # The line of the last error, if it was reworded or dropped here: mypy's notes on it no longer apply.
        self._handled: tuple[str, int] | None = None
        self._last_return: tuple[str, int, str] | None = None

    def __call__(self, file: str, info: ErrorInfo) -> bool:
        if info.severity == "note":
            return self._handled == (file, info.line) and not info.message.startswith("Revealed")
        self._handled = None
        if not any(word in info.message for word in _MENTIONS):
            return False
        found = next(filter(None, (pattern.fullmatch(info.message) for pattern in _MISMATCHES)), None)
        if found is None:
            return False
        wanted = found["wanted"] if "wanted" in found.groupdict() else _parameter(found["method"], int(found["number"]))
        verdict = printed_types.compare(wanted, found["given"], Source())
        if (verdict is not True or " | " in wanted) and any(word in found["given"] for word in _MAY_BE_BLANK):
            verdict = printed_types.compare(wanted, found["given"], self._source_of(info))
        if verdict is False:
            return False
        self._handled = file, info.line
        if verdict is True:
            return True
        # mypy reports what a lambda returns twice: as a return value and as the type of the argument.
        finding = (file, info.line, verdict.code)
        if "Callable[" in wanted and self._last_return == finding:
            return True
        self._last_return = finding if found["where"] == "return value" else None
        where = found["where"]
        info.message = f"{where[0].upper()}{where[1:]}: {wording(verdict)}"
        info.code = codes.BY_NAME[verdict.code]
        return False


def _parameter(method: str, number: int) -> str:
    """The type of an overriding method's parameter, which mypy's message leaves out."""
    checker = checker_state.type_checker
    owner = checker.scope.active_class() if checker else None
    signature = get_proper_type(owner.names[method].type) if owner and method in owner.names else None
    if checker and isinstance(signature, CallableType) and number < len(signature.arg_types):
        return format_type_bare(signature.arg_types[number], checker.options)
    return ""
