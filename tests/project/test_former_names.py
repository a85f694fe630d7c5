from importlib import import_module

import pytest

RELEASED = """
baseline cache checker decoding discovery disk edits errors fixing graph imports jobs limits magics modules
notebooks patterns quick_parser scheduler selection settings sources suppressions text version worker
worker_main
""".split()


@pytest.mark.parametrize("name", RELEASED)
def test_a_released_module_is_the_very_module_that_the_checker_uses(name):
    module = import_module(f"dimcheck.project.{name}")
    assert module is import_module(module.__name__)
    assert module.__file__.endswith(f"{name}.py")
    assert getattr(import_module("dimcheck.project"), name) is module
