"""Literals whose size shows that they were written for another unit: 433.92e6 MHz, or a timeout of 5000 s."""

import math

from dimcheck.algebra.kind import DIFFERENCE
from dimcheck.algebra.violation import SCALE_MISMATCH, Violation
from dimcheck.lint.model.claims import BY_NAME, BY_USE
from dimcheck.lint.model.measures import close, plain, unit_text
from dimcheck.lint.model.values import Measure, Number
from dimcheck.lint.read.words import unit_texts, words_of
from dimcheck.lint.solve.clashes import At
from dimcheck.lint.solve.literals import is_power_of_ten
from dimcheck.lint.tables import table, word_set


def check_size(at: At, unit: Measure, number: Number) -> None:
    """A constant that is given to, or compared with, a value in `unit`."""
    size = abs(number.value or 0)
    if not size or not math.isfinite(size) or unit.is_adjusted or unit.likely_rivals or number.measure:
        return
    if unit.is_read_by(BY_USE):
        return
    words = {word for claim in unit.claims for word in words_of(claim.subject)}
    if unit.is_read_by(BY_NAME) and all(unit_texts(claim.subject.lower()) for claim in unit.claims):
        return  # `MHz = 33.5e6` is the size of that unit in some other
    for row in table("magnitudes")["rows"]:
        if not (row["least"] <= size <= row["most"] and any(_is_in(unit, text) for text in row["units"].split())):
            continue
        if "words" in row:
            is_telling = not words.isdisjoint(row["words"].split()) and size % row.get("multiple_of", size) == 0
        else:
            # A bare power of ten is as often a tolerance, or a stand-in for infinity.
            is_telling = not is_power_of_ten(size) and words.isdisjoint(word_set("magnitudes", "bounds"))
        if is_telling and size not in row.get("except", ()):
            message = f"{size:g} {unit_text(unit)} is implausible; the number looks written for {row['meant']}"
            at.breach(Violation(SCALE_MISMATCH, message), unit, pattern=row["pattern"])
            return


def _is_in(measure: Measure, text: str) -> bool:
    unit = plain(text)
    is_alike = measure.kind.dimension == unit.kind.dimension and measure.kind != DIFFERENCE
    return is_alike and close(measure.scale or 0, unit.scale or 0) and measure.offset == unit.offset
