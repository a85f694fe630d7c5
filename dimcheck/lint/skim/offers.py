"""What another module offers, asked for one definition at a time.

There are three questions. The index lists what a module defines. A hint says cheaply which objects a definition may
give, and whether it has a unit. A summary is made only when the analysis uses the definition.
"""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from typing import Any, NamedTuple, TypeAlias

from dimcheck.lint.results import Summary

INDEX, HINT, SUMMARY = "", "?", "="
# Whether the whole module is Python, which its index and its hints take on trust.
VALID = "!"
# One entry of the index, asked of a module that leaves its names out of that.
ENTRY = "."
# Before a qualified name, for an instance of a class in the signature tables.
INSTANCE = "@"

# From a module's name and a question to its answer as JSON data, or None if there is no such module.
Ask: TypeAlias = Callable[[str, str], Any]


class Definition(NamedTuple):
    """`motors:` and `spin`; `motors:.Axis` and `home`; or with no name, the class itself."""

    scope: str
    name: str

    @property
    def module(self) -> str:
        return self.scope.partition(":")[0]


class Hint(NamedTuple):
    # The keys of classes, and qualified names.
    objects: Sequence[str] = ()
    may_have_unit: bool = False
    # It is a text, or π, which gives a unit to what it is used with.
    is_telling: bool = False
    # It has no unit, gives no object, and ties no parameter to another.
    is_inert: bool = False
    # Of a constant, some of its numbers; and of a class, the members that it may have, if they are known.
    numbers: Sequence[float] = ()
    members: Sequence[str] | None = None
    ties_parameters: bool = False


class Offers:
    def __init__(self, ask: Ask) -> None:
        self._ask = ask
        self._hints: dict[Definition, Hint | None] = {}
        self._members: dict[str, frozenset[str] | None] = {}

    def index(self, module: str) -> Mapping[str, Any] | None:
        """Its `names`, each with the qualified name that it is imported from, and its `stars`."""
        index: Mapping[str, Any] | None = self._ask(module, INDEX) if module and module != "builtins" else None
        if index is None or "names" in index:
            return index
        return {
            **index,
            "names": _Searched(lambda name: (self._ask(module, f"{ENTRY}{module}: {name}") or {})["alias"]),
        }

    def stars(self, module: str) -> Sequence[str]:
        stars: Sequence[str] = (self.index(module) or {}).get("stars", ())
        return stars

    def hint(self, definition: Definition) -> Hint | None:
        """None if there is no such definition."""
        if definition not in self._hints:
            self._hints[definition] = self._hint(definition)
        return self._hints[definition]

    def has_unit(self, definition: Definition) -> bool:
        """What a hint allows, the summary decides."""
        if (hint := self.hint(definition)) is None or not hint.may_have_unit:
            return False
        return hint.is_telling or "has_unit" in (self._ask(definition.module, SUMMARY + " ".join(definition)) or ())

    def summary(self, module: str, visible: Container[Definition] | None = None) -> Summary | None:
        """In the form that the analysis reads. It can be searched, but not gone through."""
        if (index := self.index(module)) is None:
            return None
        installed = index.get("installed", False)
        if "whole" in index:
            return {**index["whole"], "installed": installed}

        def field(scope: str, name: str, key: str) -> Any:
            definition = Definition(scope, name)
            alias = scope.endswith(":") and index["names"][name]
            if alias and self._ask(module, VALID):
                return {"is": "Reference", "dotted": alias}
            if alias or (name and not (visible is None or definition in visible)):
                raise KeyError(name)
            return (self._ask(module, f"{SUMMARY}{scope} {name}") or {})[key]

        def of_class(key: str) -> Mapping[str, Any]:
            members = _Searched(lambda name: field(key, name, "value"))
            declared = _Searched(lambda name: field(key, name, "is_declared"))
            return {**field(key, "", "value"), "members": members, "declared": declared}

        names = _Searched(lambda name: field(f"{module}:", name, "value"))
        stars = index["stars"] if index["stars"] and self._ask(module, VALID) else []
        return {"names": names, "classes": _Searched(of_class), "stars": stars, "installed": installed}

    def _hint(self, definition: Definition) -> Hint | None:
        scope, name = definition
        if (index := self.index(definition.module)) is None:
            return None
        is_global = scope.endswith(":")
        if is_global and (alias := index["names"].get(name)) != "":
            return Hint([alias]) if alias else None
        answer = self._may_define(definition) and self._ask(definition.module, f"{HINT}{scope} {name}")
        return Hint(*answer) if answer else None

    def _may_define(self, definition: Definition) -> bool:
        scope, name = definition
        if scope.endswith(":") or not name:
            return True
        if scope not in self._members:
            listed = (self.hint(Definition(scope, "")) or Hint()).members
            self._members[scope] = None if listed is None else frozenset(listed)
        return (members := self._members[scope]) is None or name in members


class _Searched(Mapping[str, Any]):
    def __init__(self, find: Callable[[str], Any]) -> None:
        self._find = find

    def __getitem__(self, key: str) -> Any:
        return self._find(key)

    def __bool__(self) -> bool:
        return True

    def __iter__(self) -> Iterator[str]:
        raise TypeError("definitions are summarised one at a time")

    def __len__(self) -> int:
        raise TypeError("definitions are summarised one at a time")
