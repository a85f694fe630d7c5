"""That the signature tables are well formed, and agree with those of their libraries that are installed."""

import math
import pkgutil

import pandas as pd
import pytest
from matplotlib.patches import Ellipse, Rectangle, RegularPolygon, Wedge
from matplotlib.transforms import Affine2D
from PIL import Image
from pyproj import Geod

from dimcheck import standards
from dimcheck.algebra.signatures import ObjectResult, is_tabled, parse_signature, signature_of
from dimcheck.lint.tables import table
from tests.libraries.test_signatures import real_parameters, size

FILES = [standards.read_table(path) for path in sorted((standards.FOLDER / "signatures").glob("*.toml"))]
SWITCHED = table("libraries")["switched"]


def test_every_signature_can_be_read_and_its_objects_have_members():
    for text in {*standards.signatures().values(), *SWITCHED.values()}:
        owners = {result.owner for result in parse_signature(text).results if isinstance(result, ObjectResult)}
        assert all(any(name.startswith(f"{owner}.") for name in standards.signatures()) for owner in owners), text


def test_no_name_is_in_two_files():
    names = [(owner, name) for file in FILES for owner, members in file.items() for name in members]
    assert len(names) == len(set(names))


def test_every_alias_and_switch_leads_to_a_table():
    assert all(
        any(f"{name}.".startswith(f"{alias}.") for name in standards.signatures())
        for file in FILES
        for alias in file.get("=", ())
    )
    assert [key for key in SWITCHED if not is_tabled(key.partition("(")[0])] == []
    assert signature_of("PySide6.QtCore.QTimer.start") == signature_of("PyQt5.QtCore.QTimer.start") is not None


def test_parameters_are_in_the_order_of_the_library():
    prefixes = ("pyproj.", "PIL.", "matplotlib.patches.", "matplotlib.transforms.")
    for name in (name for name in standards.signatures() if name.startswith(prefixes)):
        signature, real = signature_of(name), [p.name for p in real_parameters(pkgutil.resolve_name(name))]
        assert [parameter.name for parameter in signature.positional] == real[: len(signature.positional)], name
        assert signature.by_name.keys() <= set(real), name


@pytest.mark.parametrize("radians", [False, True])
def test_a_quarter_of_the_equator(radians):
    signature = parse_signature(SWITCHED["pyproj.Geod.inv(radians)"]) if radians else signature_of("pyproj.Geod.inv")
    quarter = math.pi / 2 / float(signature.by_name["lons2"].spec.factor)
    results = Geod(ellps="WGS84").inv(0, 0, quarter, 0, radians=radians)
    in_si = [value * float(unit.factor) for value, unit in zip(results, signature.results, strict=True)]
    assert in_si == pytest.approx([math.pi / 2, -math.pi / 2, 6378137 * math.pi / 2])


def quarter_turn(name, parameter):
    return math.pi / 2 / size(name, parameter)


def test_shapes_turn_by_the_stated_angles():
    for shape in Ellipse, Rectangle:
        patch = shape((0, 0), 4, 2, angle=quarter_turn(f"matplotlib.patches.{shape.__name__}", "angle"))
        assert tuple(patch.get_extents().size) == pytest.approx((2, 4))
    wedge = Wedge((0, 0), 1, 0, quarter_turn("matplotlib.patches.Wedge", "theta2"))
    assert wedge.get_extents().bounds == pytest.approx((0, 0, 1, 1), abs=1e-9)
    triangle = RegularPolygon(
        (0, 0), 3, radius=1, orientation=quarter_turn("matplotlib.patches.RegularPolygon", "orientation")
    )
    assert triangle.get_verts()[0] == pytest.approx((-1, 0))
    turned = Affine2D().rotate(quarter_turn("matplotlib.transforms.Affine2D.rotate", "theta"))
    assert turned.transform((1, 0)) == pytest.approx((0, 1))
    assert Image.new("L", (4, 2)).rotate(quarter_turn("PIL.Image.Image.rotate", "angle"), expand=True).size == (2, 4)


def test_the_keywords_of_a_pandas_timedelta():
    for name in signature_of("pandas.Timedelta").by_name:
        assert pd.Timedelta(**{name: 1}).total_seconds() == pytest.approx(size("pandas.Timedelta", name))
