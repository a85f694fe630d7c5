"""A dialect is what one reader makes of unit text: its vocabulary and its grammar."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from dimcheck.algebra.unit import Unit


@dataclass(frozen=True, eq=False)
class Dialect:
    name: str
    lookup: Callable[[str], Unit | None]
    # Symbols with spaces, brackets or full stops in them, such as `gal (US)`.
    phrases: Sequence[str] = ()
    # `m2` and `s-1` are powers.
    attached_exponents: bool = True
    # `Nm` is N·m.
    joined_symbols: bool = False
    # `W/m K` is W/(m·K); otherwise a space is an ordinary product, and it is W·K/m.
    spaces_bind_tightly: bool = True
    # `per`, `square`, `cubic`, `squared` and `cubed` are operators.
    operator_words: bool = False
