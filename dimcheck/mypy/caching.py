"""What mypy must know of the plugin's inputs to give the same verdicts from its cache as it does cold."""

import re
import zlib
from pathlib import Path

from mypy.nodes import Import, ImportAll, ImportFrom, MypyFile

_PACKAGE = Path(__file__).parents[1]
_RULE_FILES = ("mypy/*.py", "algebra/*.py", "standards/**/*.toml")
_PI_CONSTANT = re.compile(rb"^ {0,4}\w[^=(\n]*=.*(?:\bpi\b|\btau\b|PI|3\.14|6\.28).*", re.MULTILINE)
_GENERIC = re.compile(rb"\bTypeVar\(|\b(?:def|class) \w+\[|Quantity\w*\[_?[A-Z]\]")
_RESULT_LINE = re.compile(rb"^[ \t]+(?:return |\w+(?::[^=\n]+)? = ).*", re.MULTILINE)
_PI_HINTS = (b".pi", b".tau", b" pi", b"PI ", b"3.14", b"6.28")
_ARRAY_NAMES = ("QuantityArray", "QuantityLike")
_IMPORT_PRIORITY = 10


def array_dependencies(file: MypyFile) -> list[tuple[int, str, int]]:
    """NumPy's stubs take longer to read than most programs, so only a module that may name arrays loads them."""
    for statement in () if file.fullname.startswith("dimcheck._") else file.imports:
        if isinstance(statement, Import):
            names_arrays = any(module == "dimcheck" for module, _ in statement.ids)
        elif isinstance(statement, ImportFrom):
            names_arrays = statement.id == "dimcheck" and any(name in _ARRAY_NAMES for name, _ in statement.names)
        else:
            names_arrays = isinstance(statement, ImportAll) and statement.id == "dimcheck"
        if names_arrays and not statement.is_unreachable:
            return [(_IMPORT_PRIORITY, "dimcheck._numpy", statement.line)]
    return []


def hidden_inputs(module: str, path: str) -> int | None:
    """A checksum of what decides verdicts but is not in a module's types: the rules, π in constants, generic bodies."""
    try:
        if module == "dimcheck":
            files = sorted(file for pattern in _RULE_FILES for file in _PACKAGE.glob(pattern))
            return zlib.crc32(b"".join(file.read_bytes() for file in files))
        if not path.endswith(".py"):
            return None
        with open(path, "rb") as file:
            source = file.read()
    except OSError:
        return None
    lines = _PI_CONSTANT.findall(source) if any(hint in source for hint in _PI_HINTS) else []
    if b"dimcheck" in source and _GENERIC.search(source):
        lines += _RESULT_LINE.findall(source)
    return zlib.crc32(b"\n".join(lines)) if lines else None
