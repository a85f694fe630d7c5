"""Runs the rules on one piece of unit text. The first fault that they find is the only one reported."""

from dataclasses import replace

from dimcheck.algebra.parser import PastLimit, Reading, UnitError, Unmodelled
from dimcheck.algebra.violation import CELSIUS_IN_DERIVED_UNIT
from dimcheck.lint.notation import characters, degrees, misreadings, quantities, refusals, registries, slips, solidus
from dimcheck.lint.notation.readers import Place, human_reader
from dimcheck.lint.notation.style.units import style_faults
from dimcheck.lint.notation.written import Fault, Written

_RULES = (
    slips.forgiven_slip,
    misreadings.misread_form,
    degrees.half_a_symbol,
    misreadings.misread_word,
    solidus.product_after_solidus,
    degrees.shifted_degree,
    quantities.wrong_quantity,
)


def check(written: Written) -> Reading | None:
    """How the text is read. None if it is no unit or, so that nothing follows from a mistake, if that is in doubt."""
    reading, error = None, None
    try:
        reading = written.reader.parse(written.text)
    except PastLimit as limit:
        if written.reader.place is Place.CODE and not registries.is_guessed(written):
            message = f"`{written.text[:40]}` is past dimcheck's limits: {limit}"
            written.breach(Fault(refusals.MALFORMED_UNIT, message, is_guess=True))
        return None
    except Unmodelled:
        return None
    except UnitError as refusal:
        # The traceback would tie this frame, and so the whole tree, into a cycle.
        error = refusal.with_traceback(None)
    if error and written.reader.place is Place.TABLE and written.reader.library:
        check(written.for_reader(human_reader(Place.TABLE, written.site.walk.facts.definitions)))
        return None
    fault = characters.pasted_character(written, reading) or degrees.degree_phrase(written)
    if not fault and not written.reader.library and (whole := _with_whole_symbols(written, reading)):
        return whole
    fault = fault or (refusals.refusal(written, error) if error else reading and _first_fault(written, reading))
    if fault:
        written.breach(fault)
        return reading if _keeps_meaning(written, fault) else None
    if written.site.walk.facts.with_style:
        for fault in style_faults(written, reading):
            written.breach(fault._replace(is_guess=True))
    return reading


def _first_fault(written: Written, reading: Reading) -> Fault | None:
    if not reading.atoms:
        return None
    return next((fault for rule in _RULES if (fault := rule(written, reading))), None)


def _with_whole_symbols(written: Written, reading: Reading | None) -> Reading | None:
    """People understand `deg Celsius`, which the grammar takes for a product, and `J/kg°C`, which it refuses."""
    whole = written.reader.read(text := degrees.with_whole_symbols(written.text))
    if whole is None or (reading and len(reading.atoms) == len(whole.atoms)):
        return None
    if fault := degrees.shifted_degree(replace(written, text=text), whole):
        grouped = solidus.groupings(fault.better, written.reader) if fault.better else None
        written.breach(fault._replace(better=grouped.all_below) if grouped else fault)
    return whole


def _keeps_meaning(written: Written, fault: Fault) -> bool:
    if fault.code == CELSIUS_IN_DERIVED_UNIT:
        return fault.is_guess and not fault.changes_behaviour
    return fault.code == degrees.DEGREE_KELVIN and fault.is_guess
