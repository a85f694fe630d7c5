"""The rule codes as mypy error codes. They must exist before mypy reads `enable_error_code`."""

from mypy.errorcodes import ErrorCode

INVALID_DIMENSION = "invalid-dimension"
DIMENSION_LOST = "dimension-lost"
_NAMES = (
    "angle-mismatch",
    "celsius-in-derived-unit",
    "dimension-mismatch",
    "kind-mismatch",
    "level-misuse",
    "offset-mismatch",
    "ordinal-arithmetic",
    "scale-mismatch",
    "temperature-sum",
    "temperature-vs-difference",
    INVALID_DIMENSION,
    DIMENSION_LOST,
)
BY_NAME = {
    name: ErrorCode(name, f"See `dimcheck explain {name}`", "dimcheck", default_enabled=name != DIMENSION_LOST)
    for name in _NAMES
}
