"""The list of words that a library reads otherwise than the standards do."""

import json

import pytest

from dimcheck.algebra.catalogue import parse_unit
from dimcheck.generate.vocabularies import look_alikes
from tests.libraries import real

LISTED = json.loads(look_alikes.PATH.read_text(encoding="utf-8"))
LIBRARIES = ("pint", "metpy", "astropy", "unyt", "cf")


@pytest.mark.parametrize("library", LIBRARIES)
def test_the_list_is_current(library):
    found = look_alikes.disagreements(library)
    assert found == {group: LISTED[library][group] for group in found}, "run `make vocabularies`"


@pytest.mark.parametrize("library", LIBRARIES)
def test_the_real_library_reads_each_likely_mistake_as_another_unit(library):
    assert LISTED[library]["likely"]
    for word, meant in LISTED[library]["likely"].items():
        assert not real.is_comparable(library, word) or not real.size(real.parse(library, word)).matches(
            parse_unit(meant)
        ), word
