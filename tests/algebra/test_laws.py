"""Laws that the algebra obeys for all dimensions, kinds and units."""

from hypothesis import given
from hypothesis import strategies as st

from dimcheck import standards
from dimcheck.algebra import catalogue, families, operations
from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.dimension import BASE_UNITS, ONE, Dimension
from dimcheck.algebra.kind import NUMBER, WITH_PI, ZERO, Kind
from dimcheck.algebra.parser import UnitError
from dimcheck.algebra.quantities import describe, quantity
from dimcheck.algebra.unit import UNIT_ONE
from dimcheck.algebra.violation import Violation

exponents = st.fractions(-4, 4, max_denominator=4)
dimensions = st.dictionaries(st.sampled_from([*BASE_UNITS, "money", "pixel 2"]), exponents).map(Dimension)
named_kinds = st.sampled_from(sorted({quantity(name).kind for name in standards.quantities()}, key=str))
kinds = named_kinds | dimensions.map(Kind) | st.sampled_from([NUMBER, ZERO, WITH_PI])
symbols = st.sampled_from(
    sorted(s for s, found in catalogue.symbols().items() if abs(found.prefix.exponent if found.prefix else 0) < 7)
)


@given(dimensions, dimensions, dimensions)
def test_dimensions_form_an_abelian_group(a, b, c):
    assert a * b == b * a
    assert (a * b) * c == a * (b * c)
    assert a * ONE == a
    assert a / a == ONE
    assert a / b == a * b**-1


@given(dimensions, dimensions, exponents, exponents)
def test_powers_distribute(a, b, p, q):
    assert (a * b) ** p == a**p * b**p
    assert (a**p) ** q == a ** (p * q)
    assert a**p * a**q == a ** (p + q)


@given(dimensions)
def test_a_dimension_survives_printing(dimension):
    assert Dimension.parse(str(dimension)) == dimension


@given(kinds, kinds)
def test_sums_and_products_commute(a, b):
    assert families.fits(a, b) == families.fits(b, a)
    for operation in (operations.add, operations.multiply, operations.compare):
        one, other = operation(a, b), operation(b, a)
        assert one.code == other.code if isinstance(one, Violation) else one == other


@given(named_kinds, named_kinds)
def test_a_product_divided_by_one_factor_fits_the_other(a, b):
    product = operations.multiply(a, b)
    if not isinstance(product, Violation):
        assert families.fits(operations.divide(product, b), a)


@given(named_kinds)
def test_numbers_keep_a_family_and_pi_opens_it(kind):
    if not kind.is_ordinal:
        assert operations.multiply(NUMBER, kind).family == kind.family
        assert operations.multiply(WITH_PI, kind) == kind.opened()
        assert operations.add(kind, ZERO) == kind


@given(kinds, kinds)
def test_every_violation_has_a_complete_message(a, b):
    for operation in (operations.add, operations.subtract, operations.assign, operations.floor_divide):
        if isinstance(outcome := operation(a, b), Violation):
            assert "{" not in outcome.message()
            assert "None" not in outcome.message()
    assert describe(a)


@given(st.lists(st.tuples(symbols, exponents), max_size=4))
def test_printing_then_parsing_gives_the_same_unit(terms):
    unit = UNIT_ONE
    for symbol, exponent in terms:
        unit *= parse_unit(symbol) ** exponent
    if 1e-100 < unit.factor < 1e100:
        again = parse_unit(str(unit))
        assert again.kind.dimension == unit.kind.dimension
        assert abs(again.factor / unit.factor - 1) < 1e-12
        assert dict(again.terms) == dict(unit.terms)


@given(st.text("mskgK°C^*/()-+.·²⁻¹0129e per", max_size=20) | st.text(max_size=10))
def test_any_text_is_a_unit_or_a_unit_error(text):
    try:
        assert parse_unit(text).factor > 0
    except UnitError as error:
        assert 0 <= error.start <= len(text)
