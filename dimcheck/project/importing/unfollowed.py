"""The imports of a file from which no unit can come."""

import sys
from functools import cache
from typing import Literal, NamedTuple

from dimcheck.lint.results import ProjectFacts
from dimcheck.project.importing.imports import scan_imports
from dimcheck.project.importing.modules import Module, Modules
from dimcheck.project.source.text import STRING_OR_COMMENT

Reason = Literal["outside the project", "not found", "unreadable"]


class Unfollowed(NamedTuple):
    # A package outside the project goes by its top name.
    module: str
    reason: Reason


def unfollowed_imports(modules: Modules, path: str, facts: ProjectFacts) -> list[Unfollowed]:
    """Leaves out the standard library, and the packages that a table describes or the `python` setting finds."""
    module = modules.get(path)
    if not isinstance(module, Module):
        return []
    described = _described_packages() | {name.partition(".")[0] for name in facts.signatures}
    package = module.name.dotted.split(".")[: None if module.name.is_package else -1]
    missed = set()
    # The quick scan would take a line of a docstring for an import.
    for level, name, members, _ in scan_imports(STRING_OR_COMMENT.sub('""', module.source.text)):
        parts = [*(package[: len(package) - level + 1] if level else []), *filter(None, name.split("."))]
        dotted, top = ".".join(parts), "".join(parts[:1])
        names = dotted, *(f"{dotted}.{member}" for member in members)
        found = {name: other for name in names if (other := modules.find(module.roots, name))}
        missed |= {
            Unfollowed(name, "unreadable")
            for name, other in found.items()
            if not isinstance(modules.get(other), Module)
        }
        if not found and (level or not (top in described or modules.installed(module, top))):
            is_own = level or modules.find(module.roots, top)
            missed.add(
                Unfollowed("." * level + name, "not found") if is_own else Unfollowed(top, "outside the project")
            )
    return sorted(missed)


@cache
def _described_packages() -> frozenset[str]:
    from dimcheck import standards
    from dimcheck.lint.tables import word_set

    names = *standards.signatures(), *word_set("libraries", "installed", "never_read")
    return frozenset(name.partition(".")[0] for name in names) | sys.stdlib_module_names
