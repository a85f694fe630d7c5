"""Where a Python environment keeps its packages, told from its files alone: its interpreter is never run."""

import ast
import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from dimcheck.lint.results import SourceError
from dimcheck.project.files.disk import Disk, shown

PACKAGE_FOLDER_NAMES = ("site-packages", "dist-packages")
_LIBRARY_FOLDERS = (os.path.join("local", "lib"), "lib", "lib64")
_INTERPRETER = re.compile(r"(?:python|pypy)w?(\d\.\d+)?", re.IGNORECASE)
_SETTING = re.compile(r"^[ \t]*([\w-]+)[ \t]*=[ \t]*(.*?)\s*$", re.MULTILINE)
# setuptools keeps the packages of an editable install in a table in a generated module.
_EDITABLE_FINDER = re.compile(r"__editable___\w+_finder\.py")
_EDITABLE_MAPPING = re.compile(r"^MAPPING\b[^=\n]*= *(\{.*\})", re.MULTILINE)


class Root(NamedTuple):
    """A folder that imports start from. `only` names the one package that it gives, if it does not give them all."""

    folder: str
    only: str | None = None


def environment_roots(disk: Disk, path: str) -> tuple[Root, ...]:
    """In the order of `sys.path`. Raises `ValueError` unless `path` is an environment or an interpreter."""
    if not os.path.lexists(path):
        raise ValueError(f"`{shown(path)}` does not exist; give the path of an environment or of its interpreter")
    if not os.path.isdir(path):
        # A virtual environment's interpreter is a link to another's, so links are followed only as a last resort.
        folders = _of_interpreter(disk, path) or _of_interpreter(disk, os.path.realpath(path))
    else:
        folders = [path] if os.path.basename(path) in PACKAGE_FOLDER_NAMES else _of_prefix(disk, path, None)
    if not folders:
        raise ValueError(f"`{shown(path)}` is not a Python environment or interpreter: it leads to no site-packages")
    return tuple(dict.fromkeys(root for folder in folders for root in (Root(folder), *_linked_from(disk, folder))))


def _of_interpreter(disk: Disk, path: str) -> list[str]:
    if not _INTERPRETER.match(os.path.basename(path)):
        return []
    folder = os.path.dirname(path)
    prefix = os.path.dirname(folder) if os.path.basename(folder) in ("bin", "Scripts") else folder
    return _of_prefix(disk, prefix, _version_in(path) or _version_in(os.path.realpath(path)))


def _version_in(path: str) -> str | None:
    named = _INTERPRETER.match(os.path.basename(path))
    return named[1] if named else None


def _of_prefix(disk: Disk, prefix: str, version: str | None) -> list[str]:
    settings = dict(_SETTING.findall(_text(disk, os.path.join(prefix, "pyvenv.cfg"))))
    if stated := re.match(r"\d+\.\d+", settings.get("version") or settings.get("version_info", "")):
        version = stated[0]
    folders = _package_folders(disk, prefix, version)
    if folders and settings.get("include-system-site-packages", "").lower() == "true" and "home" in settings:
        home = os.path.normpath(os.path.join(prefix, settings["home"]))
        folders += _package_folders(disk, os.path.dirname(home) if os.path.basename(home) == "bin" else home, version)
    return folders


def _package_folders(disk: Disk, prefix: str, version: str | None) -> list[str]:
    parents = [os.path.join(prefix, "Lib")]
    for library in (os.path.join(prefix, name) for name in _LIBRARY_FOLDERS):
        names = sorted(filter(_INTERPRETER.match, disk.names(library)), reverse=True)
        parents += [
            os.path.join(library, name) for name in names if not version or _version_in(name) in (version, None)
        ]
    # `lib64`, and conda's `python3.1`, are links to folders that are already listed.
    by_target: dict[str, str] = {}
    for parent in parents:
        for name in sorted(disk.names(parent).intersection(PACKAGE_FOLDER_NAMES)):
            by_target.setdefault(os.path.realpath(os.path.join(parent, name)), os.path.join(parent, name))
    versions = sorted(set(filter(None, (_version_in(os.path.dirname(folder)) for folder in by_target.values()))))
    if len(versions) > 1:
        raise ValueError(f"`{shown(prefix)}` has packages for Python {' and '.join(versions)}; name the interpreter")
    return list(by_target.values())


def _linked_from(disk: Disk, folder: str) -> Iterator[Root]:
    """What `.pth` files and editable installs add. The lines of code in a `.pth` file are passed over."""
    for name in sorted(disk.names(folder)):
        if name.endswith(".pth") and not name.startswith("."):
            for line in _text(disk, os.path.join(folder, name)).splitlines():
                if line.strip() and not line.startswith(("#", "import ", "import\t")):
                    yield Root(os.path.normpath(os.path.join(folder, line.rstrip())))
        elif _EDITABLE_FINDER.fullmatch(name):
            yield from _mapped_packages(_text(disk, os.path.join(folder, name)))


def _mapped_packages(finder: str) -> list[Root]:
    written = _EDITABLE_MAPPING.search(finder)
    try:
        paths = dict(ast.literal_eval(written[1])) if written else {}
        return [Root(os.path.dirname(path), name) for name, path in paths.items() if os.path.basename(path) == name]
    except (ValueError, TypeError, SyntaxError, RecursionError, MemoryError):
        return []


def _text(disk: Disk, path: str) -> str:
    try:
        return disk.read(path).decode("utf-8-sig", "surrogateescape")
    except SourceError:
        return ""
