"""What an operation gives when physics forbids it."""

from typing import NamedTuple

from dimcheck.algebra.kind import Kind
from dimcheck.algebra.quantities import describe

DIMENSION_MISMATCH = "dimension-mismatch"
SCALE_MISMATCH = "scale-mismatch"
KIND_MISMATCH = "kind-mismatch"
ORDINAL_ARITHMETIC = "ordinal-arithmetic"
CELSIUS_IN_DERIVED_UNIT = "celsius-in-derived-unit"
TEMPERATURE_SUM = "temperature-sum"
TEMPERATURE_VS_DIFFERENCE = "temperature-vs-difference"
OFFSET_MISMATCH = "offset-mismatch"
ANGLE_MISMATCH = "angle-mismatch"
LEVEL_MISUSE = "level-misuse"


class Violation(NamedTuple):
    """A broken rule. `template` names the operands as `{left}` and `{right}`, so a checker can use its own words."""

    code: str
    template: str
    left: Kind | None = None
    right: Kind | None = None
    help: str | None = None

    def message(self, left: str | None = None, right: str | None = None) -> str:
        left = left or (describe(self.left) if self.left else "")
        right = right or (describe(self.right) if self.right else "")
        # Not str.format: a template may quote a unit or a family that has braces in it.
        return left.join(part.replace("{right}", right) for part in self.template.split("{left}"))
