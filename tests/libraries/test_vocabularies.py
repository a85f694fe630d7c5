"""Every generated name against the real library. A name that a newer release adds is no failure."""

import math
import random

import astropy.constants
import astropy.units
import astropy.units.imperial
import metpy.constants
import pytest
import scipy.constants
import unyt

from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.libraries import (
    attribute_unit,
    constant_unit,
    convertible,
    dialect_of,
    named_dimension,
    scipy_constant,
)
from dimcheck.algebra.libraries.vocabulary import read_data, vocabulary
from dimcheck.algebra.parser import read, try_read
from tests.libraries import real
from tests.lint.linting import findings

pytestmark = pytest.mark.filterwarnings("ignore")

CF_ADDITIONS = {"level", "layer", "sigma_level", "dB", "psu", "PSU"}


def unit(library, text):
    return read(text, dialect_of(library)).unit


def all_words(name):
    words = vocabulary(name)
    return [
        prefix + stem
        for stem, row in words.rows.items()
        for prefix in ("", *words.prefix_sets.get(row["names"][stem], ()))
    ]


def converted(library, value, source, target):
    if library == "cf":
        return real.parse("cf", source).convert(float(value), real.parse("cf", target))
    if library == "astropy":
        return real.parse(library, source).to(target, value, astropy.units.temperature())
    if library == "unyt":
        return float(unyt.unyt_quantity(float(value), source).to(target))
    return real.registry(library).Quantity(value, source).m_as(target)


def accepts(library, text):
    try:
        real.size(real.parse(library, text))
    except Exception:  # each library has its own
        return False
    return True


def check_word(library, word, ours):
    if ours.offset:
        assert converted(library, 10, word, "K") == pytest.approx(float(10 * ours.factor + ours.offset)), word
    elif ours.kind.is_level and library in ("pint", "metpy", "cf"):
        reference = ours.reference or parse_unit("1")
        base_units = reference.kind.dimension.in_base_units().replace("·", "*")
        power = math.exp(2 * ours.factor / 100) * reference.factor
        assert converted(library, 0.01, word, base_units) == pytest.approx(power, rel=1e-9, abs=0), word
    else:
        assert real.size(real.parse(library, word)).matches(ours), word


@pytest.mark.parametrize("library", ["pint", "metpy", "astropy", "unyt", "cf"])
def test_every_name(library):
    words = all_words(library) if library in ("astropy", "unyt") else vocabulary(library).rows.keys()
    readable = [word for word in words if not (library == "cf" and word in CF_ADDITIONS)]
    readable = [word for word in readable if real.is_comparable(library, word)]
    readings = {word: reading for word in readable if (reading := try_read(word, dialect_of(library)))}
    assert len(readings) > 700
    # Some names cannot get past the library's own grammar, such as `inH2O` in MetPy.
    assert [word for word in readable if word not in readings and accepts(library, word)] == []
    for word, reading in readings.items():
        check_word(library, word, reading.unit)


@pytest.mark.parametrize("library", ["pint", "cf"])
def test_prefixes_and_plurals_follow_the_library(library):
    words, generator = vocabulary(library), random.Random(0)
    stems = [stem for stem in words.rows if stem.isascii() and stem.isidentifier() and stem not in CF_ADDITIONS]
    # Short words are where one spelling can be split in two ways.
    texts = [p + stem for p in words.prefixes for stem in stems if len(p + stem) <= 3]
    texts += [generator.choice([*words.prefixes]) + generator.choice(stems) for _ in range(500)]
    texts += [text + "s" for text in generator.sample(texts, 800)] + [stem + "s" for stem in stems]
    texts = [text for text in texts if real.is_comparable(library, text) and text not in words.unmodelled]
    refused = []
    for text in sorted(set(texts) - CF_ADDITIONS - {"levels"}):
        if not (reading := try_read(text, dialect_of(library))):
            refused.append(text)
        elif not (reading.unit.offset or reading.unit.reference):
            check_word(library, text, reading.unit)
    assert 0 < len(refused) < len(texts) / 2
    assert [text for text in refused if accepts(library, text)] == []


def test_attributes():
    for name in all_words("astropy-imperial"):
        ours = attribute_unit("astropy", f"imperial.{name}")
        theirs = getattr(astropy.units.imperial, name)
        if ours.kind.dimension == parse_unit("K").kind.dimension:
            assert theirs.to("K", 10, astropy.units.temperature()) == pytest.approx(
                float(10 * ours.factor + ours.offset)
            )
        else:
            assert real.size(theirs).matches(ours), name
    for library, module, kind in [("astropy", astropy.units, astropy.units.UnitBase), ("unyt", unyt, unyt.Unit)]:
        known = {name: ours for name in vars(module) if (ours := attribute_unit(library, name))}
        assert len(known) > 3000
        for name, ours in known.items():
            assert isinstance(getattr(module, name), kind), name
            assert real.size(getattr(module, name)).matches(ours), name
    assert attribute_unit("astropy", "cgs.erg") == unit("astropy", "erg")
    assert attribute_unit("unyt", "unit_symbols.G") == unit("unyt", "gauss")
    assert attribute_unit("pint", "kilometers") == unit("pint", "km")
    assert attribute_unit("metpy", "m2") == unit("pint", "m**2")
    for library in ("pint", "metpy", "astropy", "unyt"):
        assert attribute_unit(library, "Quantity") is None


@pytest.mark.parametrize(
    ("library", "module"),
    [("astropy", astropy.constants), ("metpy", metpy.constants), ("unyt", unyt), ("unyt", unyt.physical_constants)],
)
def test_constants(library, module):
    assert len(vocabulary(library).constants) > 30
    for name in vocabulary(library).constants:
        constant = getattr(module, name)
        theirs = constant.unit if library == "astropy" else constant.units
        assert real.size(theirs).matches(constant_unit(f"{module.__name__}.{name}")), name
    assert constant_unit(f"{module.__name__}.nothing") is None


def test_scipy_constants():
    checked = 0
    for name in read_data("scipy")["constants"]:
        value, ours = scipy_constant(name)
        assert value == pytest.approx(getattr(scipy.constants, name), rel=1e-6, abs=0)
        listed = [
            text
            for size, text, _ in scipy.constants.physical_constants.values()
            if size == getattr(scipy.constants, name)
        ]
        if ours and listed:
            assert ours.kind.dimension in [parse_unit(text).kind.dimension for text in listed], name
            checked += 1
    assert checked > 25
    assert scipy_constant("zero_Celsius") == (273.15, parse_unit("K"))
    assert scipy_constant("mile") == (pytest.approx(1609.344), None)
    assert scipy_constant("find") is None


def test_named_dimensions():
    for text in [*vocabulary("metpy").dimensions, "[length] / [time]", "[mass]*[length]**2", "1/[time]", "km/h", ""]:
        powers = real.registry("metpy").get_dimensionality(text).items()
        assert named_dimension("metpy", text) == real.dimension(powers, real.PINT_BASES), text
    for name in vocabulary("astropy").dimensions:
        assert named_dimension("astropy", name) == real.size(astropy.units.get_physical_type(name)._unit).dimension
    for name in vocabulary("unyt").dimensions:
        assert named_dimension("unyt", name) == real.unyt_dimension(getattr(unyt.dimensions, name))
    for library, text in [("pint", "length"), ("pint", "[lenght]"), ("astropy", "m"), ("unyt", "[length]")]:
        assert named_dimension(library, text) is None


@pytest.mark.parametrize(
    ("library", "texts"),
    [
        ("pint", "m km s rad deg sr Hz rpm bit count pixel dB dBm W % K degC G T mol"),
        ("astropy", "m km rad deg sr Hz 1/s rad/s bit pix ct ph mag dex dB % K mK deg_C G T Fr C mol lm cd"),
        ("unyt", "m km rad deg sr Hz rpm counts dB Np % K degC degF G T statC C statA A V statV mol"),
    ],
)
def test_convertible(library, texts):
    for source in texts.split():
        for target in texts.split():
            try:
                (
                    1.0 * real.parse(library, source)
                    if library != "pint"
                    else real.registry(library).Quantity(1, source)
                ).to(target)
                works = True
            except Exception:  # each library has its own
                works = False
            assert convertible(library, unit(library, source), unit(library, target)) == works, (source, target)


@pytest.mark.parametrize("library", ["pint", "metpy", "astropy", "unyt", "cf"])
def test_families_are_those_of_the_table(library):
    for text in [
        "J",
        "kJ",
        "erg",
        "eV",
        "Hz",
        "MHz",
        "Pa",
        "hPa",
        "bar",
        "W",
        "rad",
        "degree",
        "sr",
        "lx",
        "N",
        "K",
        "dB",
    ]:
        assert unit(library, text).kind.family == parse_unit(text).kind.family, text
    assert unit(library, "°C").kind == parse_unit("°C").kind


def test_a_name_of_a_later_release_is_no_finding():
    source = "import pint\nureg = pint.UnitRegistry()\nureg('3 bpm')\nureg('3 survey_acres')\nureg('3 blorps')\n"
    assert [finding.span.line for finding in findings(source)] == [5]
