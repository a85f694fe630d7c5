"""Each dialect against its real library, on text as people write it and on seeded random text."""

import random
from pathlib import Path

import pytest

from dimcheck.algebra.libraries import dialect_of
from dimcheck.algebra.parser import UnitError, Unmodelled, read, read_quantity
from tests.libraries import real

pytestmark = pytest.mark.filterwarnings("ignore")

LIBRARIES = ["pint", "metpy", "astropy", "unyt", "cf"]
COMMON = (Path(__file__).parent / "cases" / "unit_texts.txt").read_text(encoding="utf-8").splitlines()
WORDS = ["m", "s", "kg", "K", "km", "Pa", "J", "W", "Hz", "mol", "rad", "cm", "yr", "N", "%", "meter", "µm", "foo"]
JOINTS = [" ", " ", "*", "*", "/", "/", " / ", " * ", ".", "·", " per ", "-", ""]
POWERS = ["**2", "**-1", "^2", "^-3", "2", "-1", "+2", "²", "⁻¹", "**0.5", "**(1/2)", "^(-2)", " ** 2", " squared"]
OPENINGS = ["1/", "1 / ", "/", "10 ", "1e-3*", "2.5 ", "10**3 ", "square ", "1 ", " "]


def random_text(generator, depth=0):
    text = generator.choice(OPENINGS) if generator.random() < 0.15 else ""
    for index in range(generator.randint(1, 3)):
        text += generator.choice(JOINTS) if index else ""
        nested = depth < 2 and generator.random() < 0.15
        text += f"({random_text(generator, depth + 1)})" if nested else generator.choice(WORDS)
        text += generator.choice(POWERS) if generator.random() < 0.3 else ""
    return text


def random_texts(count, seed=0):
    generator = random.Random(seed)
    return [random_text(generator) for _ in range(count)]


def compare(texts, ours, theirs):
    """The texts on which the two disagree, and how many were accepted and how many refused by both."""
    disagreements, accepted, refused = [], 0, 0
    for text in texts:
        try:
            unit = ours(text).unit
        except Unmodelled:
            continue
        except UnitError:
            unit = None
        try:
            size = real.size(theirs(text))
        except Exception:  # the libraries raise many kinds, AssertionError among them
            size = None
        if unit and size and size.matches(unit):
            accepted += 1
        elif unit or size:
            disagreements.append((text, unit and f"{float(unit.factor)} {unit.kind.dimension}", size))
        else:
            refused += 1
    return disagreements, accepted, refused


def compare_units(library, texts):
    return compare(texts, lambda text: read(text, dialect_of(library)), lambda text: real.parse(library, text))


def compare_quantities(library, texts):
    registry = real.registry(library)
    return compare(texts, lambda t: read_quantity(t, dialect_of(library)), lambda t: registry.Quantity(t).units)


@pytest.mark.parametrize("library", LIBRARIES)
@pytest.mark.parametrize("texts", [COMMON, random_texts(1500)], ids=["common", "random"])
def test_unit_text_means_what_the_library_makes_of_it(library, texts):
    texts = [text for text in texts if real.is_comparable(library, text)]
    disagreements, accepted, refused = compare_units(library, texts)
    assert disagreements == []
    assert min(accepted, refused) > 0.1 * len(texts)
    assert accepted + refused > 0.95 * len(texts)


@pytest.mark.parametrize("library", ["pint", "metpy"])
def test_quantity_text_means_what_pint_makes_of_it(library):
    generator = random.Random(1)
    texts = [generator.choice(["", "3 ", "-3.5e2 ", "0.5", "2 * "]) + text for text in random_texts(1000, seed=1)]
    texts = [text for text in texts if real.is_comparable(library, text)]
    disagreements, accepted, refused = compare_quantities(library, texts)
    assert disagreements == []
    assert min(accepted, refused) > 100
    assert accepted + refused > 0.9 * len(texts)


@pytest.mark.parametrize("unit", ["days", "h", "ms", "3 hours", "K", "(5/9 K)", "degC", "m"])
@pytest.mark.parametrize("shift", [" since ", " SINCE ", " after ", " @ ", "@"])
def test_an_origin_is_accepted_where_udunits_accepts_it(unit, shift):
    for origin in [
        "1970-01-01",
        "1970-1-1 0:0:0",
        "2000-01-01T12:00:00Z",
        "1990-06-01 12:00 -6",
        "273.15",
        "start",
        "",
    ]:
        text = unit + shift + origin
        try:
            ours = read(text, dialect_of("cf")).unit
        except Unmodelled:
            continue
        except UnitError:
            with pytest.raises(ValueError, match="Failed to parse"):
                real.parse("cf", text)
            continue
        definition = real.parse("cf", text).definition
        if ours.offset:
            # cf-units takes any text with `since` for a date, so it converts only what UDUNITS wrote back.
            theirs = real.parse("cf", definition)
            assert theirs.convert(10.0, real.parse("cf", "K")) == pytest.approx(10 * ours.factor + ours.offset), text
