"""Follows a chain to the objects that it may give, and to the definitions that it may end at.

An object is known by a string: the key of a class (`motors:.Axis`) for the class and its instances alike, a qualified
name (`time.sleep`), or `@` and a qualified name for an instance of a class in the signature tables.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

from dimcheck.algebra.signatures import ObjectResult, is_tabled, signature_of
from dimcheck.lint.results import SourceError
from dimcheck.lint.skim.mentions import ABSOLUTE, ARGUMENT, CALL, Chain, numeric_members
from dimcheck.lint.skim.offers import INSTANCE, Definition, Offers
from dimcheck.lint.skim.outline import Outline, Part
from dimcheck.lint.skim.signs import is_known_without_source, is_telling_reference

Objects: TypeAlias = frozenset[str]

_NONE: Objects = frozenset()
_ARGUMENT: Objects = frozenset([ARGUMENT])
_ONLY_A_PARAMETER = [(ABSOLUTE + ARGUMENT,)]
_MOST_DOTS = 8
# Names multiply where variables are made from each other's attributes. Past this, the module is analysed whole.
_MOST_OBJECTS = 200


class Holder(NamedTuple):
    part: Part
    name: str


# Where a link of a chain leads. A string is a name to which the library tables give a unit.
Target: TypeAlias = Holder | Definition | str


class Reach:
    def __init__(self, outline: Outline, offers: Offers) -> None:
        self._outline, self._offers, self._top = outline, offers, outline.top
        # What each holder may hold grows until nothing changes, so it never depends on which was asked for first.
        self._held: dict[Holder, Objects] = {}
        self._readers: defaultdict[Holder, dict[Holder, None]] = defaultdict(dict)
        self._stale: dict[Holder, None] = {}
        self._reader: Holder | None = None
        self._targets: dict[tuple[Part, Chain], Sequence[Target]] = {}
        self._linked: dict[tuple[Objects, str], Sequence[Target]] = {}
        self._globals: dict[str, Sequence[Target]] = {}
        self._named: dict[str, Sequence[Target]] = {}
        self._members: dict[tuple[str, str], Sequence[Target]] = {}
        self._settled: dict[tuple[Part, Chain], Objects] = {}

    def targets(self, part: Part, chain: Chain) -> Sequence[Target]:
        """What the last link leads to. A call leads only to a constructor, since a function stands for its result."""
        key = part, chain
        if (targets := self._targets.get(key)) is None:
            if len(chain) == 1:
                targets = self._variable(part, chain[0])
            else:
                owners = self.objects(part, chain[:-1])
                targets = self._targets_of(owners, chain[-1]) if owners else ()
            self._targets[key] = targets
        return targets

    def objects(self, part: Part, chain: Chain) -> Objects:
        key = part, chain
        while (settled := self._settled.get(key)) is None:
            objects = self._follow(part, chain)
            if not (self._stale and self._settle()):
                self._settled[key] = objects
        return settled

    def objects_in(self, targets: Sequence[Target]) -> Objects:
        """Without the names that were followed on the way, which would pile up along a chain of imports."""
        while True:
            objects = self._held_in(targets)
            if not self._settle():
                return frozenset(thing for thing in objects if not self._is_followed(thing))

    def _is_followed(self, thing: str) -> bool:
        if _is_object(thing) or self._offers.index(thing):
            return False
        targets = self._qualified(thing)
        return bool(targets) and all(type(target) is Definition for target in targets)

    def definition(self, scope: str, name: str) -> Sequence[Target]:
        return self._global(name) if scope == self._top else self._member(scope, name)

    def holders_of(self, key: str) -> list[Holder]:
        """For the bases of a class: its head, or the parts that it lies in."""
        outermost, *inner = key.removeprefix(self._top).split(".")[1:]
        parts = [*self._outline.binders_in(self._top).get(outermost, ())]
        parts += self._outline.binders_in(f"{self._top}.{outermost}").get(inner[0], ()) if inner else ()
        return [Holder(part, key) for part in parts]

    @cached_property
    def starring(self) -> list[Part]:
        return [part for part in self._outline.parts_in(self._top) if not part.name and part.mentions.stars]

    @cached_property
    def stars(self) -> list[str]:
        return [module for part in self.starring for module in part.mentions.stars]

    def _settle(self) -> bool:
        """Works out the holders that have been read, and says whether any holds more than was thought."""
        has_grown = False
        while self._stale:
            part, name = holder = self._reader = self._stale.popitem()[0]
            objects = self._held[holder]
            for chain in dict.fromkeys(part.mentions.flows[name]):
                if found := self._follow(part, chain):
                    is_alias = len(chain) == 1 or (not part.is_function and chain[0] != name)
                    objects = objects.union(found if is_alias else filter(self._outlasts, found))
            if len(objects) > _MOST_OBJECTS:
                raise SourceError("too many names to follow")
            if objects != self._held[holder]:
                self._held[holder], has_grown = objects, True
                self._stale.update(self._readers[holder])
        self._reader = None
        return has_grown

    def _outlasts(self, thing: str) -> bool:
        """Whether it is worth keeping in a variable. Any other name could grow without end, as in `node = node.up`."""
        return _is_object(thing) or is_tabled(thing) or is_telling_reference(thing) or bool(self._offers.index(thing))

    def _follow(self, part: Part, chain: Chain) -> Objects:
        if (settled := self._settled.get((part, chain))) is not None:
            return settled
        link = chain[-1]
        if len(chain) == 1:
            if link[0] != ABSOLUTE:
                return self._held_in(self.targets(part, chain))
            return self._with_meanings([link[1:]])
        if not (owners := self._follow(part, chain[:-1])):
            return _NONE
        if link != CALL and owners == _ARGUMENT:
            return owners if link in numeric_members() else _NONE
        if link == CALL:
            made = [*(made for owner in owners for made in _made_by(owner))]
            made += (owner for owner in owners if _is_object(owner) and owner != ARGUMENT)
            if (ARGUMENT in owners and len(chain) > 2 and chain[-2] in numeric_members()) or (
                ARGUMENT in owners and self._is_given_an_argument(part, chain)
            ):
                made.append(ARGUMENT)
            return frozenset(made)
        names = [f"{owner}.{link}" for owner in owners if _has_names(owner, link)]
        kept = [owner for owner in owners if _is_object(owner)] if link in numeric_members() else []
        kept += (made for owner in owners if owner[0] == INSTANCE for made in _made_by(f"{owner[1:]}.{link}"))
        kept += (made for name in names for made in _made_by(name))
        members = self._held_in(self._targets_of(frozenset(owner for owner in owners if ":" in owner), link))
        return members.union(kept, self._with_meanings(names))

    def _is_given_an_argument(self, part: Part, call: Chain) -> bool:
        """Told from the function's own text, so that no other need be looked at."""
        return not part.mentions.from_parameters.isdisjoint(part.mentions.holders_given_to(call))

    def _held_in(self, targets: Iterable[Target]) -> Objects:
        things: set[str] = set()
        for target in targets:
            if type(target) is not Holder:
                if type(target) is Definition and target.name and (hint := self._offers.hint(target)):
                    things.update(self._with_meanings(hint.objects))
            elif target.part.is_import:
                things.update(
                    self._with_meanings(chain[0][1:] for chain in target.part.mentions.flows.get(target.name, ()))
                )
            elif ":" not in target.name and (held := self._read(target)):
                things.update(held - {ARGUMENT} if target.name[0] == "." else held)
        return frozenset(things) if things else _NONE

    def _read(self, holder: Holder) -> Objects:
        if holder not in self._held:
            self._held[holder] = _NONE
            chains = holder.part.mentions.flows.get(holder.name)
            if chains == _ONLY_A_PARAMETER:
                self._held[holder] = _ARGUMENT
            elif chains:
                self._stale[holder] = None
        if self._reader:
            self._readers[holder][self._reader] = None
        return self._held[holder]

    def _with_meanings(self, things: Iterable[str]) -> Objects:
        """With all that the qualified names stand for, and with the bases of this module's classes."""
        waiting, found = [*things], set[str]()
        while waiting:
            if (thing := waiting.pop()) in found:
                continue
            found.add(thing)
            if thing.startswith(self._top):
                for holder in self.holders_of(thing):
                    bases = self._read(holder)
                    waiting += (*bases, *(made for base in bases for made in _made_by(base)))
            elif ":" in thing:
                waiting += hint.objects if (hint := self._offers.hint(Definition(thing, ""))) else ()
            elif not _is_object(thing):
                for target in self._qualified(thing):
                    waiting += (
                        hint.objects if type(target) is Definition and (hint := self._offers.hint(target)) else ()
                    )
        return frozenset(found)

    def _targets_of(self, owners: Objects, link: str) -> Sequence[Target]:
        if (owners, link) in self._linked:
            return self._linked[owners, link]
        targets: list[Target] = []
        for owner in sorted(owners):
            if ":" in owner:
                targets += self._member(owner, "__init__" if link == CALL else link)
            elif owner[0] == INSTANCE and is_telling_reference(f"{owner[1:]}.{link}"):
                targets.append(owner)
            elif _has_names(owner, link):
                targets += self._qualified(f"{owner}.{link}")
        self._linked[owners, link] = targets
        return targets

    def _variable(self, part: Part, name: str) -> Sequence[Target]:
        if name[0] == ABSOLUTE:
            return self.holders_of(name[1:]) if ":" in name else self._qualified(name[1:])
        is_local = name in part.mentions.flows and name != part.name
        if is_local and part.is_function and (name == "self" or name in part.mentions.parameters):
            return [Holder(part, name)]
        # A method sees the body of its class only in its decorators and defaults.
        beside = self._outline.binders_in(part.scope).get(name, ()) if part.head else ()
        holders = (Holder(other, name) for other in beside if not (part.is_function and other.is_function))
        return [*[Holder(part, name)] * is_local, *holders, *self._global(name)]

    def _global(self, name: str) -> Sequence[Target]:
        if name not in self._globals:
            self._globals[name] = self._bound_or_starred(name)
        return self._globals[name]

    def _bound_or_starred(self, name: str) -> Sequence[Target]:
        if binders := self._outline.binders_in(self._top).get(name):
            holders = [Holder(part, name) for part in binders]
            chains = (chain for part in binders if part.is_import for chain in part.mentions.flows[name])
            return [*holders, *(target for chain in chains for target in self._qualified(chain[0][1:]))]
        starred = self._starred(self.stars, name, set())
        return [*starred, *(Holder(part, "*") for part in self.starring)] if starred else ()

    def _qualified(self, dotted: str) -> Sequence[Target]:
        """Through any modules that only import it."""
        if dotted not in self._named:
            self._named[dotted] = self._through_aliases(dotted, set())
        return self._named[dotted]

    def _through_aliases(self, dotted: str, seen: set[str]) -> list[Target]:
        targets: list[Target] = []
        while dotted and dotted not in seen:
            seen.add(dotted)
            module, _, name = dotted.rpartition(".")
            targets += [dotted] * is_telling_reference(dotted)
            index = None if is_known_without_source(dotted) else self._offers.index(module)
            if index is None:
                break
            dotted = index.get("names", {}).get(name)
            if dotted or self._offers.hint(Definition(f"{module}:", name)):
                targets.append(Definition(f"{module}:", name))
            if not dotted:
                targets += self._starred(self._offers.stars(module), name, seen)
        return targets

    def _starred(self, modules: Iterable[str], name: str, seen: set[str]) -> list[Target]:
        is_public = not name.startswith("_")
        return [one for module in modules if is_public for one in self._through_aliases(f"{module}.{name}", seen)]

    def _member(self, key: str, name: str) -> Sequence[Target]:
        """With no name, the class itself."""
        if (key, name) in self._members:
            return self._members[key, name]
        targets: list[Target]
        if key.startswith(self._top):
            heads = self.holders_of(key)
            around = [head.part for head in heads if not head.part.members]
            targets = [
                *heads,
                *(Holder(part, name) for part in (*self._outline.binders_in(key).get(name, ()), *around) if name),
            ]
            targets += (
                Holder(part, f".{name}")
                for part in self._outline.with_member(name)
                if (part.scope == key or part in around) and _may_store(part, name)
            )
        else:
            definitions = dict.fromkeys((Definition(key, ""), Definition(key, name)))
            targets = [definition for definition in definitions if self._offers.hint(definition)]
        self._members[key, name] = targets
        return targets


def _may_store(part: Part, member: str) -> bool:
    return f".{member}" in part.mentions.flows


def _is_object(thing: str) -> bool:
    return ":" in thing or thing[:1] in (INSTANCE, ARGUMENT)


def _has_names(owner: str, link: str) -> bool:
    return not _is_object(owner) and link.isidentifier() and owner.count(".") < _MOST_DOTS


@lru_cache(maxsize=16384)
def _made_by(dotted: str) -> Sequence[str]:
    signature = signature_of(dotted)
    results = signature.results if signature else ()
    return [INSTANCE + result.owner for result in results if isinstance(result, ObjectResult)]
