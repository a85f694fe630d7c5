"""A piece of unit text in its place, and what a rule may find wrong with it."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import libcst as cst

from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Site
from dimcheck.lint.model.relations import REFUSAL, SUSPICION, Breach
from dimcheck.lint.model.values import Library
from dimcheck.lint.notation.data import style
from dimcheck.lint.notation.readers import Place, Reader, same_unit
from dimcheck.lint.notation.subjects import Subject, subject_around
from dimcheck.lint.repairs import Change, Part, Repair
from dimcheck.lint.syntax import string_value


class Fault(NamedTuple):
    code: str
    message: str
    # The whole text, put right.
    better: str | None = None
    help: str | None = None
    # The correction changes only how the unit is spelled, and there is no doubt of it.
    is_spelling: bool = False
    is_guess: bool = False
    # The correction reads as the same unit, yet the library treats the two differently.
    changes_behaviour: bool = False


@dataclass(frozen=True)
class Written:
    site: Site
    text: str
    reader: Reader
    library: Library | None = None
    # The text is an attribute's name, as in `ureg.metre`.
    is_attribute: bool = False
    # Where in the literal's source to start looking for the text.
    start: int = 0
    # What the text measures, if the code around it does not tell.
    described: Subject | None = None
    # The text is kept in a variable or a collection, from which the program may use it for anything.
    is_stored: bool = False

    @cached_property
    def subject(self) -> Subject:
        return self.described or subject_around(self.site)

    def for_reader(self, reader: Reader) -> "Written":
        return replace(self, reader=reader)

    def with_piece(self, start: int, old: str, new: str) -> str:
        return self.text[:start] + new + self.text[start + len(old) :]

    def breach(self, fault: Fault) -> None:
        runs = self.reader.place is Place.CODE
        help_text = fault.help or (f"write `{fault.better}`" if fault.better else None)
        # People read such text as it is meant, so for them it is only a matter of style.
        milder = None if self.reader.library else style()["for_people"].get(fault.code)
        code = milder["rule"] if milder and self.reader.place.name.lower() in milder["in"].split() else fault.code
        violation = Violation(code, fault.message, help=help_text)
        pattern = SUSPICION if fault.is_guess or not runs else REFUSAL
        breach = Breach(
            self.site.place, violation, None, None, pattern, self._repair(fault), self._part(), self.text, runs
        )
        self.site.walk.breaches.append(breach)

    def _part(self) -> Part | None:
        """None where the text is not in the source as it stands: it has escapes, or came through a variable."""
        node = self.site.node
        if not isinstance(node, cst.SimpleString | cst.FormattedStringText):
            return None
        opening = len(node.prefix) + len(node.quote) if isinstance(node, cst.SimpleString) else 0
        start = max(self.start, opening)
        return (start, start + len(self.text)) if node.value.startswith(self.text, start) else None

    def _repair(self, fault: Fault) -> Repair | None:
        node, better = self.site.node, fault.better
        if better is None or (after := self.reader.read(better)) is None:
            return None
        if self.is_attribute and isinstance(node, cst.Attribute) and better.isidentifier():
            change = Change(node.attr, replacement=better)
        elif (part := self._part()) and not {"'", '"', "\\"}.intersection(better):
            change = Change(node, replacement=better, part=part)
        else:
            return None
        before = self.reader.read(self.text)
        if before is None or self.reader.place in (Place.LABEL, Place.DOCSTRING):
            is_safe = fault.is_spelling
        else:
            is_safe = same_unit(before.unit, after.unit) and before.magnitude == after.magnitude
        is_safe = is_safe and not fault.changes_behaviour and not self._may_be_compared()
        return Repair(f"Write {better}", is_safe, (change,))

    def _may_be_compared(self) -> bool:
        """Whether the program may depend on the spelling, as a key or in a comparison."""
        if self.reader.place in (Place.CODE, Place.ANNOTATION, Place.DOCSTRING):
            return False
        if self.is_stored or self.reader.place is Place.TABLE:
            return True
        literal = f"['\"]{re.escape(string_value(self.site.node) or self.text)}['\"]"
        uses = rf"(?:[=!]=|[\w\])]\[|\bin +[(\[{{][^\n]*|\bcase)\s*{literal}|{literal}\s*(?::|[=!]=|in\b)"
        return bool(re.search(uses, self.site.walk.text))
