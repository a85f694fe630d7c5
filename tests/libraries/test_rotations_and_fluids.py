"""The units of rotations, polar plots, angles and fluids, against those of their libraries that are installed."""

import math

import pytest
from astropy.coordinates import Angle
from astropy.time import Time
from matplotlib.figure import Figure
from scipy.spatial.transform import Rotation

from dimcheck import standards
from dimcheck.algebra.catalogue import parse_unit
from dimcheck.algebra.signatures import is_tabled, parse_signature, signature_of
from dimcheck.lint.read.presumptions import POLAR_AXES, keyed_functions
from dimcheck.lint.tables import table


def size_of(name, parameter=None, flagged=False):
    signature = parse_signature(table("libraries")["switched"][f"{name}(degrees)"]) if flagged else signature_of(name)
    return float((signature.by_name[parameter].spec if parameter else signature.results[0]).factor)


def test_every_presumed_member_and_keyed_function_is_listed():
    for entry in (entry for row in table("presumed")["rows"] for entry in row["owners"]):
        assert is_tabled(entry["owner"])
        assert all(signature_of(f"{entry['owner']}.{member}") for member in entry.get("members", "").split())
    for function, units in keyed_functions().items():
        assert signature_of(function)
        assert all(map(parse_unit, units.values()))


@pytest.mark.parametrize("degrees", [False, True])
def test_a_quarter_turn(degrees):
    name, quarter = "scipy.spatial.transform.Rotation", math.pi / 2
    by_angle = Rotation.from_euler("z", quarter / size_of(f"{name}.from_euler", "angles", degrees), degrees)
    by_vector = Rotation.from_rotvec([0, 0, quarter / size_of(f"{name}.from_rotvec", "rotvec", degrees)], degrees)
    for turn in by_angle, by_vector:
        assert turn.apply([1, 0, 0]) == pytest.approx([0, 1, 0])
        assert turn.as_euler("xyz", degrees)[2] * size_of(f"{name}.as_euler", None, degrees) == pytest.approx(quarter)
        assert turn.as_rotvec(degrees)[2] * size_of(f"{name}.as_rotvec", None, degrees) == pytest.approx(quarter)
        assert turn.magnitude() * size_of(f"{name}.magnitude") == pytest.approx(quarter)


def test_polar_axes():
    axes, quarter = Figure().add_subplot(projection="polar"), math.pi / 2
    (line,) = axes.plot([quarter / size_of(f"{POLAR_AXES}.plot", "x")], [1])
    (x, y), (middle, centre) = (
        line.get_transform().transform(line.get_xydata())[0],
        axes.transAxes.transform((0.5, 0.5)),
    )
    assert (x, y > centre) == (pytest.approx(middle), True)
    axes.set_thetagrids([quarter / size_of(f"{POLAR_AXES}.set_thetagrids", "angles")])
    assert axes.get_xticks() * size_of(f"{POLAR_AXES}.set_xticks", "ticks") == pytest.approx([quarter])
    axes.set_thetamax(quarter / size_of(f"{POLAR_AXES}.set_thetamax", "thetamax"))
    assert axes.get_xlim()[1] * size_of(f"{POLAR_AXES}.set_xlim", "right") == pytest.approx(quarter)
    text = axes.text(0, 0, "a", rotation=quarter / size_of("matplotlib.axes.Axes.text", "rotation"))
    assert text.get_rotation() == pytest.approx(90)


def test_the_numbers_of_an_angle_and_of_a_time():
    for name in (name for name in standards.signatures() if name.startswith("astropy.coordinates.Angle.")):
        assert getattr(Angle("1 rad"), name.rpartition(".")[2]) * size_of(name) == pytest.approx(1)
    for name in "jd", "mjd", "unix":
        day = getattr(Time("2020-01-02"), name) - getattr(Time("2020-01-01"), name)
        assert day * size_of(f"astropy.time.Time.{name}") == pytest.approx(86400)


def test_the_keys_of_a_fluid():
    library = pytest.importorskip("CoolProp.CoolProp")
    for key, unit in keyed_functions()["CoolProp.CoolProp.PropsSI"].items():
        theirs = library.get_parameter_information(library.get_parameter_index(key), "units")
        ours, theirs = parse_unit(unit), parse_unit(theirs.replace("-", "*"))
        assert (ours.kind.dimension, ours.factor) == (theirs.kind.dimension, theirs.factor), key
