"""The stub of the Series and DataArray classes. It gives each result's shape; the signature table gives its unit."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from string import Template
from textwrap import indent

from dimcheck import standards
from dimcheck.generate.api_stub import mypy_operators
from dimcheck.generate.modules import NOTICE

_SERIES, _GROUPS, _DATA_ARRAY = "pandas.Series", "pandas.api.typing.SeriesGroupBy", "xarray.DataArray"
_REDUCTIONS = "max mean median min quantile std sum var"
# The members whose result, if it has a unit, is not of the class itself.
_SERIES_RESULTS = {
    "Quantity[_D]": "autocorr corr cov dot item kurt max mean median min sem skew std sum var",
    "_QuantityOrSeries[_D]": "quantile",
    "QuantityArray[_D]": "to_numpy unique values",
    "list[Quantity[_D]]": "to_list tolist",
    "_SeriesWindow[_D]": "ewm expanding groupby resample rolling",
    "_SeriesIndexer[_D]": "at iat iloc loc",
}
_DATA_ARRAY_RESULTS = {
    "Quantity[_D]": "item",
    "QuantityArray[_D]": "data to_numpy values",
    "QuantitySeries[_D]": "to_series",
    "_DataArrayWindow[_D]": "coarsen groupby resample rolling weighted",
}
_SERIES_WINDOW = f"{_REDUCTIONS} asfreq bfill corr count cov cummax cummin cumsum diff ffill interpolate rank sem shift"
_PROPERTIES = ("T", "at", "data", "iat", "iloc", "loc", "values")


def text() -> str:
    series, grid = _table(_SERIES), _table(_DATA_ARRAY)
    window = {name: series[name] for name in _SERIES_WINDOW.split()} | _table(_GROUPS)
    grid_window = {name: grid[name] for name in f"{_REDUCTIONS} count".split()}
    sections = {
        "operators": [mypy_operators()],
        "series_members": _members(series, "QuantitySeries[_D]", _SERIES_RESULTS),
        "series_window_members": _members(window, "QuantitySeries[_D]", {}),
        "data_array_members": _members(grid, "QuantityDataArray[_D]", _DATA_ARRAY_RESULTS),
        "data_array_window_members": _members(grid_window, "QuantityDataArray[_D]", {}),
    }
    template = Template(Path(__file__).with_name("labelled.pyi.in").read_text(encoding="utf-8"))
    return NOTICE + template.substitute({name: indent("\n".join(lines), "    ") for name, lines in sections.items()})


def _table(owner: str) -> dict[str, str]:
    entries = ((name.rpartition("."), signature) for name, signature in standards.signatures().items())
    return {member: signature for (holder, _, member), signature in entries if holder == owner}


def _members(table: Mapping[str, str], usual: str, others: Mapping[str, str]) -> Iterable[str]:
    results = {name: result for result, names in others.items() for name in names.split()}
    for name, signature in table.items():
        result = results.get(name, usual) if "->" in signature else "Any"
        if name in _PROPERTIES:
            yield f"@property\ndef {name}(self) -> {result}: ..."
        else:
            yield f"def {name}(self, *args: Any, **kwargs: Any) -> {result}: ..."
