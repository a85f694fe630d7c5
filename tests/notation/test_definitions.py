"""A unit that the project adds is never unknown, and adding one does not excuse the slips in others."""

import pytest

from tests.notation.checked import codes

PINT = "import pint\nureg = pint.UnitRegistry()\n"
ASTROPY = "from astropy import units as u\n"


@pytest.mark.parametrize(
    "head, call, own, slip",
    [
        (PINT + 'ureg.define("USD = [currency]")', "ureg.Unit", "kUSD", "metr"),
        ("from .units import ureg", "ureg.Unit", "photon", "milimeter"),
        ("from .units import ureg", "ureg.Unit", "ppb", "Kg"),
        (ASTROPY + 'u.add_enabled_units([u.def_unit("Kg", u.kg)])', "u.Unit", "Kg", "Km"),
        (ASTROPY + 'u.set_enabled_aliases({"Angstroms": u.AA})', "u.Unit", "Angstroms", "meters"),
        (ASTROPY + "u.imperial.enable()", "u.Unit", "ft", "meters"),
        ('import unyt\nunyt.define_unit("Kg", (1, "kg"))', "unyt.Unit", "Kg", "Km"),
    ],
)
def test_only_the_added_unit_is_let_pass(head, call, own, slip):
    assert codes(f'{head}\n{call}("{own}")\n') == []
    assert len(codes(f'{head}\n{call}("{slip}")\n')) == 1


@pytest.mark.parametrize(
    "head, call",
    [
        (PINT + 'ureg.load_definitions("ours.txt")', "ureg.Unit"),
        ("import pint\nureg = pint.UnitRegistry(case_sensitive=False)", "ureg.Unit"),
        (ASTROPY + "u.add_enabled_units(ours)", "u.Unit"),
        (ASTROPY + "u.def_unit(name)", "u.Unit"),
    ],
)
def test_any_word_may_be_defined_out_of_sight(head, call):
    assert codes(f'{head}\n{call}("Kg")\n') == []
