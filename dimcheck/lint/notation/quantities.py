"""A unit that does not measure the quantity which its label, key or entry names: `Torque (J)`."""

from dimcheck.algebra import catalogue, operations
from dimcheck.algebra.parser import Reading
from dimcheck.algebra.quantities import quantity
from dimcheck.algebra.violation import DIMENSION_MISMATCH, Violation
from dimcheck.lint.evidence.names import quantity_noun
from dimcheck.lint.notation.data import spellings
from dimcheck.lint.notation.readers import Place, respelled, si_dimension
from dimcheck.lint.notation.subjects import head_words
from dimcheck.lint.notation.unit_repairs import newton_metres
from dimcheck.lint.notation.written import Fault, Written


def wrong_quantity(written: Written, reading: Reading) -> Fault | None:
    """In code and in annotations, the inference compares a unit with the name that it is given to."""
    if written.reader.place in (Place.CODE, Place.ANNOTATION) or not written.subject.name:
        return None
    words, dimension = head_words(written.subject.name), si_dimension(reading.unit)
    named = " ".join(words)
    noun = quantity_noun("_".join(words))
    if noun and noun.dimension == dimension:
        refusal = operations.assign(
            noun, reading.unit.kind._replace(dimension=dimension), f"{named} is given in {{right}}"
        )
        if isinstance(refusal, Violation):
            meant = newton_metres(reading.unit) if noun.family == "torque" else None
            better = meant and respelled(meant, written.reader)
            message = refusal.message(right=written.text)
            return Fault(refusal.code, message, better, refusal.help, is_spelling=True)
    confusions = spellings()["confusions"]
    name = next((phrase for length in (3, 2, 1) if (phrase := " ".join(words[-length:])) in confusions), None)
    if name is None or written.reader.place is Place.DOCSTRING or written.subject.dimensions & {dimension}:
        return None
    if any(catalogue.parse_unit(text).kind.dimension == dimension for text in confusions[name]):
        message = f"`{written.text}` is no unit of {name}, whose SI unit is {quantity(name).unit}"
        return Fault(DIMENSION_MISMATCH, message)
    return None
