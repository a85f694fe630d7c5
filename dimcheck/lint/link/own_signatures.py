"""Finds the entry of a project's `signatures` setting for a callable, under any name that leads to it."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING
from weakref import proxy

from dimcheck.algebra.signatures import Signature
from dimcheck.lint.model.values import Bound, Class, Function, Reference

if TYPE_CHECKING:
    from dimcheck.lint.link.imports import Imports


class OwnSignatures:
    def __init__(self, entries: Mapping[str, Signature], imports: "Imports") -> None:
        self.entries = entries
        # The keys that were found for some definition or call.
        self.matched: set[str] = set()
        self._imports = proxy(imports)
        self._by_last_name: dict[str, list[str]] = {}
        for key in entries:
            *owner, last = key.split(".")
            for name in {last, *owner[-1:]}:
                self._by_last_name.setdefault(name, []).append(key)

    def find(self, dotted: str, written: str = "") -> Signature | None:
        """`dotted` says where the callable is defined, and `written` what it is called here."""
        names = dotted.rpartition(".")[2], written
        aliases = (key for name in names for key in self._by_last_name.get(name, ()) if self._origin(key) == dotted)
        key = dotted if dotted in self.entries else next(aliases, None)
        if key is None:
            return None
        self.matched.add(key)
        return self.entries[key]

    def of_member(self, class_key: str, name: str) -> tuple[str, Signature] | None:
        """The nearest entry among a class and its bases, unless a nearer class has a method of its own."""
        if name in self._by_last_name:
            for owner in self._owners(class_key, name):
                if signature := self.find(dotted := f"{owner.replace(':', '.')}.{name}"):
                    return dotted, signature
        return None

    def lists_members_of(self, dotted: str) -> bool:
        """Whether this is a class outside the project with an entry for a method. A module is never called."""
        keys = self._by_last_name.get(dotted.rpartition(".")[2], ())
        return any(self._origin(key.rpartition(".")[0]) == dotted for key in keys)

    def _owners(self, class_key: str, name: str) -> Iterator[str]:
        foreign = [] if ":" in class_key else [class_key]
        for known in self._imports.lineage(class_key):
            yield known.key
            if name in known.members:
                return
            foreign += [base for base in known.bases if ":" not in base]
        yield from foreign

    def _origin(self, key: str) -> str:
        """Where the name is defined, after any re-exports."""
        owner, _, name = key.rpartition(".")
        value = self._imports.resolve(key) if owner else None
        if isinstance(value, Function | Bound):
            return (value.function if isinstance(value, Bound) else value).name
        if isinstance(value, Class):
            return value.key.replace(":", ".")
        if isinstance(value, Reference) and value.dotted != key:
            return value.dotted
        return f"{self._origin(owner)}.{name}" if owner else key
