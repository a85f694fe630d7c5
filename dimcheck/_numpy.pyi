"""The mypy plugin loads NumPy's stubs through this module, so that it is no error if NumPy is not installed."""

import numpy  # type: ignore[import-not-found, unused-ignore]  # noqa: F401
