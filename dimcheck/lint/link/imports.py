"""Resolves qualified names: to a library's units, to a project module's summary, or to nothing."""

from collections.abc import Iterator, Mapping

from dimcheck.algebra.signatures import ObjectResult, Signature, is_tabled, signature_of
from dimcheck.lint.link.own_signatures import OwnSignatures
from dimcheck.lint.model.summaries import decode, decode_class
from dimcheck.lint.model.values import Class, Instance, Reference, Value
from dimcheck.lint.read.library_names import KNOWN_PACKAGES, library_value
from dimcheck.lint.results import SummaryLookup


class Imports:
    def __init__(self, text: str, summaries: SummaryLookup, signatures: Mapping[str, Signature]) -> None:
        self.own_signatures = OwnSignatures(signatures, self)
        self.stars: list[str] = []
        self.own_classes: dict[str, Class] = {}
        self._text = text
        self._summaries = summaries
        self._resolved: dict[str, Value] = {}
        self._classes: dict[str, Class | None] = {}

    def resolve(self, dotted: str) -> Value:
        """The value of a qualified name; a `Reference` if no more is known of it."""
        if dotted not in self._resolved:
            # Stored first, so that names which are imported in a circle come to rest.
            self._resolved[dotted] = Reference(dotted)
            self._resolved[dotted] = self._resolve(dotted)
        return self._resolved[dotted]

    def starred(self, name: str) -> Value:
        """A name that a `from … import *` brings in, if any is known to."""
        return self._from_stars(self.stars, name)

    def instance_of(self, dotted: str) -> Instance | None:
        """An object of a library class whose members are in the signature tables, or in the project's own."""
        signature = signature_of(dotted)
        if not signature and self.own_signatures.lists_members_of(dotted):
            return Instance(dotted)
        made = signature.results[0] if signature and signature.results else None
        return Instance(made.owner) if isinstance(made, ObjectResult) else None

    def class_named(self, key: str) -> Class | None:
        if key in self.own_classes:
            return self.own_classes[key]
        if key not in self._classes:
            module, separator, _ = key.partition(":")
            data = separator and (self._summaries(module) or {}).get("classes", {}).get(key)
            self._classes[key] = decode_class(key, data) if data else None
        return self._classes[key]

    def lineage(self, key: str) -> Iterator[Class]:
        """A class and then its known bases, depth first."""
        waiting, seen = [key], set()
        while waiting:
            if (current := waiting.pop()) not in seen and (owner := self.class_named(current)):
                seen.add(current)
                yield owner
                waiting += reversed(owner.bases)

    def _resolve(self, dotted: str) -> Value:
        owner, _, name = dotted.rpartition(".")
        if dotted.partition(".")[0] in KNOWN_PACKAGES and (known := library_value(dotted, self._text)):
            return known
        summary = self._summaries(owner) if owner and owner != "builtins" else None
        # The signature tables know better than an installed package's docstrings.
        if summary is None or (summary.get("installed") and is_tabled(dotted)):
            return Reference(dotted)
        if name not in summary.get("names", ()):
            return self._from_stars(summary.get("stars", []), name) or Reference(dotted)
        value: Value = decode(summary["names"][name])
        return self.resolve(value.dotted) if isinstance(value, Reference) else value

    def _from_stars(self, modules: list[str], name: str) -> Value:
        for module in reversed(modules) if not name.startswith("_") else ():
            dotted = f"{module}.{name}"
            value = self.resolve(dotted)
            is_known = module in KNOWN_PACKAGES and library_value(dotted, self._text)
            if value != Reference(dotted) or is_known or signature_of(dotted):
                return value
        return None
