"""Where NumPy's functions depart from their signatures on a library's quantities, as data/libraries.toml lists."""

from functools import cache

from dimcheck.algebra import violation as codes
from dimcheck.algebra.signatures import Parameter, Signature, parse_signature
from dimcheck.algebra.violation import Violation
from dimcheck.lint.link.context import Argument, Call, Site
from dimcheck.lint.link.quantities.behaviour import behaviour_of
from dimcheck.lint.link.quantities.objects import as_number
from dimcheck.lint.model.measures import close
from dimcheck.lint.model.values import TYPED, Library, Measure, Opaque, Value
from dimcheck.lint.syntax import last_name
from dimcheck.lint.tables import table

Arguments = list[tuple[Parameter, Argument]]


def departures_of(library: Library | None, dotted: str) -> frozenset[str]:
    if library is None or library == TYPED or not dotted.startswith("numpy."):
        return frozenset()
    return _departures(library.vendor, dotted.rpartition(".")[2])


def own_signature(library: Library, dotted: str) -> Signature | None:
    text = table("libraries")["signatures"].get(library.vendor, {}).get(dotted)
    return parse_signature(text) if text else None


def strips(call: Call, library: Library | None, dotted: str) -> bool:
    keeps_subclass = "subok" in call.keywords and last_name(call.keywords["subok"].node) == "True"
    return "stripping" in departures_of(library, dotted) and not (
        keeps_subclass and behaviour_of(library).subclasses_ndarray
    )


def as_taken(call: Call, library: Library, dotted: str, signature: Signature, bound: Arguments) -> Arguments | None:
    """The arguments that must agree, led by the one whose unit the result takes. None if the result is unknown."""
    ways = departures_of(library, dotted)
    order = {name: index for index, name in enumerate(signature.by_name)}
    bound = sorted(bound, key=lambda pair: order.get(pair[0].name, len(order)))
    quantities = [given.value for _, given in bound if isinstance(given.value, Measure) and given.value.library]
    if "refusing_offsets" in ways and (shifted := next((one for one in quantities if one.offset), None)):
        message = f"{library.vendor} refuses {dotted.rpartition('.')[2]}() of temperatures in {{left}}"
        call.site.breach(Violation(codes.TEMPERATURE_SUM, message, help="convert them to kelvins first"), shifted)
        return None
    if "ignoring_offsets" in ways and any(one.offset != 0 or one.deltas for one in quantities):
        return None
    if "reducing" in ways and any(one.kind.dimension.is_one for one in quantities):
        return None
    if "led_by_first" in ways and not (bound and _is_quantity(bound[0][1].value)):
        return None
    if "taking_bare" in ways:
        bound = [pair for pair in bound if not as_number(pair[1].value)]
    return bound[::-1] if "led_by_last" in ways else bound


def refuses_mixture(site: Site, dotted: str, left: Value, right: Value) -> bool:
    """Refuse two units of one dimension, where the library does not convert them."""
    if not (isinstance(left, Measure) and isinstance(right, Measure) and left.library and left.scale and right.scale):
        return False
    if "converting_nothing" not in departures_of(left.library, dotted) or left.library != right.library:
        return False
    if left.kind.dimension != right.kind.dimension or close(left.scale, right.scale):
        return False
    message = f"{left.library.vendor} does not convert {{right}} to {{left}} in {dotted.rpartition('.')[2]}()"
    site.breach(Violation(codes.SCALE_MISMATCH, message, help="convert them to one unit first"), left, right)
    return True


def _is_quantity(value: Value) -> bool:
    return isinstance(value, Measure | Opaque) and value.library is not None


@cache
def _departures(vendor: str, function: str) -> frozenset[str]:
    tables = (table("libraries")["departures"].get(key, {}) for key in ("all", vendor))
    return frozenset(way for entries in tables for way, names in entries.items() if function in names.split())
