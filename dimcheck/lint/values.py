"""What the inference knows about an expression. None stands for a value of which nothing is known."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Flag, auto
from typing import TYPE_CHECKING, Literal, NamedTuple, TypeAlias

from dimcheck.algebra.kind import Kind

if TYPE_CHECKING:
    from libcst import CSTNode

MAX_ORIGINS = 4
BY_DECORATOR = "by the decorator"
BY_DOCSTRING = "by the docstring"
BY_NAME = "by its name"
BY_USE = "by its use"
BY_QUANTITY = "by its quantity"


class Origin(NamedTuple):
    """One piece of evidence, as a message cites it: `subject` is `unit` `source`."""

    subject: str
    unit: str
    source: str
    certain: bool = True
    node: CSTNode | None = None
    lines_down: int = 0


class Library(NamedTuple):
    """The unit library that a quantity belongs to, as the checked code has set it up."""

    name: str
    # pint's autoconvert_offset_to_baseunit; None where the registry was made out of sight.
    converts_offsets: bool | None = False
    has_contexts: bool = False
    reduces_units: bool = False
    # The project's own units, each with its definition, or "" where that cannot be read.
    definitions: tuple[tuple[str, str], ...] = ()
    # Whether units may have been defined out of sight.
    is_open: bool = False

    @property
    def vendor(self) -> str:
        return "pint" if self.name == "metpy" else self.name


TYPED = Library("dimcheck")


class Trait(Flag):
    NONE = 0
    TENTATIVE = auto()  # counts only against a value of the same dimension
    NOUN = auto()  # known only from a quantity noun in a name
    UNIT = auto()  # a unit object, not a quantity
    ONE_OF_UNIT = auto()  # a unit that is also a quantity of 1, as `ureg("km")` is
    SINGLE = auto()  # a quantity written as 1 of a unit, whose magnitude in another is a conversion factor
    PRODUCT = auto()  # made by multiplying or dividing values that have units
    NAMED_FACTOR = auto()  # `factor` came through a variable, so it may be a quantity in its own right
    OVER_LITERAL = auto()  # a literal was divided by it, and may be a quantity in its own right
    FRACTION = auto()  # multiplied by a literal such as 1e-3, which may make it a tolerance
    CONVERTED = auto()  # a literal conversion has already been applied
    UNREDUCED = auto()  # a ratio of like quantities that the library has not cancelled
    CYCLES = auto()  # a frequency times a time
    RADIANS = auto()  # an angular velocity times a time
    WRITTEN_SHIFTED = auto()  # written as a number times °C or °F, just now
    FIELD_RATIO = auto()
    POWER_RATIO = auto()
    IMAGINARY = auto()
    SUMMED_LEVELS = auto()


@dataclass(frozen=True, slots=True)
class Measure:
    """A value with a unit: a bare number if `library` is None, else a quantity object.

    A number x in the unit is `x * scale + offset` in SI units; None means that this part is unknown. A bare number
    may since have been changed by literals to `x * factor + shift`. Whether that was a conversion is decided only
    when it meets another unit.
    """

    kind: Kind
    scale: float | None = 1.0
    offset: float | None = 0.0
    label: str | None = None
    origins: tuple[Origin, ...] = ()
    library: Library | None = None
    traits: Trait = Trait.NONE
    factor: float = 1.0
    shift: float = 0.0
    # For an absolute level, the symbol of the unit that 0 dB stands for.
    reference: str | None = None
    # Other readings of an ambiguous name.
    rivals: tuple[Measure, ...] = ()

    def has(self, traits: Trait) -> bool:
        return bool(self.traits._value_ & traits._value_)

    def marked(self, traits: Trait) -> Measure:
        return replace(self, traits=self.traits | traits)

    def without(self, traits: Trait) -> Measure:
        return replace(self, traits=self.traits & ~traits) if self.has(traits) else self

    def citing(self, *origins: Origin) -> Measure:
        return replace(self, origins=origins)

    @property
    def is_adjusted(self) -> bool:
        return self.factor != 1 or self.shift != 0

    @property
    def is_typed(self) -> bool:
        return self.library == TYPED


@dataclass(frozen=True, slots=True)
class Number:
    """A pure number, with its value if that is a constant."""

    value: float | None
    has_pi: bool = False
    # How it reached this place: written here, through a variable, or through a variable named as a conversion.
    via: Literal["literal", "variable", "conversion", "count", "imaginary"] = "literal"
    # The unit that its variable's name or its library gives it, as in `DAY_S = 86400`.
    measure: Measure | None = None


@dataclass(frozen=True, slots=True)
class Logarithm:
    """A constant times the logarithm of `argument`."""

    argument: Value
    is_decimal: bool
    # Whether the argument is a power or a field quantity, if that is known.
    nature: Trait = Trait.NONE
    factor: float = 1.0


class Cell:
    """The identity of one value of unknown unit, so that its uses can be compared."""

    __slots__ = ("is_mixed", "is_number", "name")

    def __init__(self, name: str, is_number: bool = False, is_mixed: bool = False) -> None:
        self.name = name
        # Its unit depends on the path taken, so no one use speaks for it.
        self.is_mixed = is_mixed
        # Annotated as `float` or `int`, so not a quantity object.
        self.is_number = is_number


@dataclass(frozen=True, slots=True)
class Unsettled:
    """A variable's value of unknown unit, times a literal. It takes a unit from its first use."""

    cell: Cell
    factor: float = 1.0


@dataclass(frozen=True, slots=True)
class Opaque:
    """A quantity or unit of a library, with a unit that is not known."""

    library: Library


@dataclass(frozen=True, slots=True)
class Text:
    value: str


@dataclass(frozen=True, slots=True)
class Absent:
    """None, or the element of an empty container: it agrees with any unit."""


@dataclass(frozen=True, slots=True)
class Items:
    """A tuple or list whose members are known one by one."""

    members: tuple[Value, ...]


@dataclass(frozen=True, slots=True)
class Series:
    """A collection of like elements."""

    element: Value


@dataclass(frozen=True, slots=True)
class Record:
    """A dictionary. `rest` is the value under any key that is not listed."""

    fields: tuple[tuple[str, Value], ...]
    rest: Value = None


@dataclass(frozen=True, slots=True)
class Reference:
    """A module, or something in a module that is known only by its qualified name."""

    dotted: str


@dataclass(frozen=True, slots=True)
class Tool:
    """A library's unit registry, or a callable of it such as `Quantity`."""

    library: Library
    name: str


@dataclass(frozen=True, slots=True)
class Instance:
    """An object of a project's class (`module:Class`) or of a class in the signature tables (`module.Class`)."""

    owner: str


@dataclass(frozen=True, slots=True)
class Declared:
    """A type, as written in an annotation, whose values are `value`."""

    value: Value


@dataclass(frozen=True, slots=True)
class DimensionType:
    """A name from `dimcheck.dimensions`, or one built from them."""

    kind: Kind


@dataclass(frozen=True, slots=True)
class Passed:
    """The result of a function that returns its parameter times a constant."""

    parameter: str
    factor: float


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    wanted: Value
    position: Literal["positional", "keyword", "rest"] = "positional"


@dataclass(eq=False, slots=True)
class Function:
    name: str
    parameters: list[Parameter]
    returns: Value = None
    binding: Literal["function", "method", "classmethod", "property"] = "function"
    # Analyses the body, which may add to `parameters` and `returns`. None once that has begun.
    pending: Callable[[], None] | None = None

    def finished(self) -> Function:
        if pending := self.pending:
            self.pending = None
            pending()
        return self


@dataclass(frozen=True, slots=True)
class Bound:
    """A method whose first parameter is already given."""

    function: Function


@dataclass(eq=False, slots=True)
class Class:
    key: str
    bases: list[str] = field(default_factory=list)
    members: dict[str, Value] = field(default_factory=dict)
    # Members whose unit is stated, so that an assignment must keep to it.
    declared: set[str] = field(default_factory=set)
    # The constructor's parameters, for a dataclass or named tuple.
    fields: list[Parameter] | None = None


Value: TypeAlias = (
    Measure
    | Number
    | Logarithm
    | Unsettled
    | Opaque
    | Text
    | Absent
    | Items
    | Series
    | Record
    | Reference
    | Tool
    | Instance
    | Declared
    | DimensionType
    | Passed
    | Function
    | Bound
    | Class
    | None
)

ABSENT = Absent()
# Something that is known to be no number, whatever its name suggests.
OBJECT = Instance("builtins.object")


def joint_origins(left: Measure, right: Measure) -> tuple[Origin, ...]:
    """The evidence for both. Where some must go, the uncertain stays, since it decides the severity."""
    origins = tuple(dict.fromkeys(left.origins + right.origins))
    if len(origins) <= MAX_ORIGINS:
        return origins
    return tuple(sorted(origins, key=lambda origin: origin.certain)[:MAX_ORIGINS])


def measure_in(value: Value) -> Measure | None:
    """The unit of a value, including that of a named constant."""
    if isinstance(value, Number):
        return value.measure
    return value if isinstance(value, Measure) else None
