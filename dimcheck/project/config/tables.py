"""Finding dimcheck's table in a TOML file."""

import os
import re
import tomllib
from typing import Any

from dimcheck.project.errors import UsageError
from dimcheck.project.files.disk import Disk, shown

PYPROJECT = "pyproject.toml"
_OUR_NAME = re.compile(r"dim[-_]?check(?:[-_]?si)?", re.IGNORECASE)


def table_in(disk: Disk, path: str) -> Any:
    """`[tool.dimcheck]`, or None. In a file that is not a pyproject.toml, the keys may stand at the top level."""
    try:
        document = tomllib.loads(disk.read_setup(path))
    except (ValueError, RecursionError) as error:
        raise UsageError(f"{shown(path)}: not valid TOML: {error}") from None
    holders = {f"{name}.": table for name, table in document.items() if name.lower() in ("tool", "tools")}
    for prefix, holder in {"": document, **holders}.items():
        for name in holder if isinstance(holder, dict) else ():
            if _OUR_NAME.fullmatch(name) and prefix + name != "tool.dimcheck":
                raise UsageError(f"{shown(path)}: [{prefix}{name}] is not read; name the table [tool.dimcheck]")
    if "tool" not in document and os.path.basename(path) != PYPROJECT:
        return document
    tools = document.get("tool")
    return tools.get("dimcheck") if isinstance(tools, dict) else None
