"""A dialect is what one reader makes of unit text: its vocabulary and its grammar."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from dimcheck.algebra.unit import Unit

if TYPE_CHECKING:
    from dimcheck.algebra.parser import Reading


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
    # A library's own grammar, in place of the options above.
    grammar: Callable[[str, Dialect], Reading] | None = None
    # Its grammar for text with a magnitude, where that is more than a number before a unit.
    quantity_grammar: Callable[[str, Dialect], Reading] | None = None
