"""What the inference knows about an expression. None stands for a value of which nothing is known."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from enum import Flag, auto
from typing import Literal, NamedTuple, TypeAlias

from dimcheck.algebra.dimension import Exponent
from dimcheck.algebra.kind import Kind
from dimcheck.lint.model.claims import BY_NOUN, Claim, Grade, merged_claims
from dimcheck.lint.model.relations import Slot, Term

# How a constant reached its place: written there, through a variable, or through one named as a conversion.
Via: TypeAlias = Literal["literal", "variable", "conversion", "count", "imaginary"]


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
    # pint's system of base units; None where it is not known.
    system: str | None = "mks"
    ignores_case: bool = False

    @property
    def vendor(self) -> str:
        return "pint" if self.name == "metpy" else self.name


TYPED = Library("dimcheck")


class Trait(Flag):
    """What a value is, or how it was made. How far that is believed is its grade."""

    NONE = 0
    UNIT = auto()  # a unit object, not a quantity
    ONE_OF_UNIT = auto()  # a unit that is also a quantity of 1, as `ureg("km")` is
    SINGLE = auto()  # a quantity written as 1 of a unit, whose magnitude in another is a conversion factor
    PRODUCT = auto()  # made by multiplying or dividing values that have units
    CONVERTED = auto()  # a literal conversion has already been applied
    UNREDUCED = auto()  # a ratio of like quantities that the library has not cancelled
    WRAPPED = auto()  # the number inside a quantity object, which takes care of its own scale
    ANY_UNIT = auto()  # declared with a dimension alone, so that it may come in any unit of that
    CYCLES = auto()  # a frequency times a time
    RADIANS = auto()  # an angular velocity times a time
    WRITTEN_SHIFTED = auto()  # written as a number times °C or °F, just now
    FIELD_RATIO = auto()
    POWER_RATIO = auto()
    IMAGINARY = auto()
    SUMMED_LEVELS = auto()
    ONE_PATH = auto()  # the unit that one branch gives, where nothing is known of the others
    UNIT_SIZE = auto()  # a rival reading that takes a constant for the size of the unit named after it


class Step(NamedTuple):
    """A constant that a bare number has been multiplied by. With `n/`, the constant was divided by the number."""

    factor: float
    written: Literal["*", "/", "n/"]
    via: Via
    has_pi: bool = False
    is_of_turn: bool = False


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
    claims: tuple[Claim, ...] = ()
    library: Library | None = None
    traits: Trait = Trait.NONE
    factor: float = 1.0
    shift: float = 0.0
    # For an absolute level, the symbol of the unit that 0 dB stands for.
    reference: str | None = None
    # Other readings of an ambiguous name.
    rivals: tuple[Measure, ...] = ()
    # A product is as sure as its weakest factor, and claims that agree are surer than each alone.
    grade: int = Grade.EXACT
    # The constants that make up `factor`.
    steps: tuple[Step, ...] = ()
    # For a product of bare numbers, the units that were multiplied.
    terms: tuple[tuple[str, Exponent], ...] = ()
    # For a pint quantity of known scale, the delta units in it.
    deltas: tuple[tuple[str, Exponent], ...] = ()

    def has(self, traits: Trait) -> bool:
        return bool(self.traits._value_ & traits._value_)

    def marked(self, traits: Trait) -> Measure:
        return replace(self, traits=self.traits | traits)

    def without(self, traits: Trait) -> Measure:
        return replace(self, traits=self.traits & ~traits) if self.has(traits) else self

    def citing(self, *claims: Claim) -> Measure:
        """This unit, and each other reading of it, resting on these claims alone."""
        grade = min((claim.grade for claim in claims), default=Grade.EXACT)
        rivals = tuple(rival.citing(*claims) for rival in self.rivals)
        return replace(self, claims=claims, grade=grade, rivals=rivals)

    def at_most(self, grade: int) -> Measure:
        if self.grade <= grade:
            return self
        return replace(self, grade=grade, rivals=tuple(rival.at_most(grade) for rival in self.rivals))

    def is_only_read_by(self, reader: str) -> bool:
        return all(claim.reader == reader for claim in self.claims)

    def is_read_by(self, reader: str) -> bool:
        return any(claim.reader == reader for claim in self.claims)

    @property
    def is_noun(self) -> bool:
        """Whether only its kind is known, from a noun in a name."""
        return self.scale is None and self.is_read_by(BY_NOUN)

    @property
    def likely_rivals(self) -> list[Measure]:
        """A reading that a noun has ruled out may still agree with what it meets, but counts for nothing else."""
        return [rival for rival in self.rivals if rival.grade > Grade.HINT or self.grade == Grade.HINT]

    @property
    def is_weak(self) -> bool:
        return self.grade <= Grade.WEAK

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
    via: Via = "literal"
    # The unit that its variable's name or its library gives it, as in `DAY_S = 86400`.
    measure: Measure | None = None
    # For a named constant with no stated unit, the slot through which its uses are compared.
    term: Term | Measure | None = field(default=None, compare=False)
    # It is 360 over some period.
    is_of_turn: bool = False

    @property
    def may_learn_a_unit(self) -> bool:
        """Whether it is a named constant with no unit yet, and a value that is not the same in all."""
        return self.via == "variable" and not (self.measure or self.term) and self.value not in (0, 1, math.inf, None)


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
class Parameter:
    name: str
    # A stated unit, or else the slot for which a call puts its argument.
    wanted: Value
    position: Literal["positional", "keyword", "rest"] = "positional"
    has_default: bool = False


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
    # The attributes that hold bare numbers.
    slots: dict[str, Slot] = field(default_factory=dict)


Value: TypeAlias = (
    Measure
    | Number
    | Term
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
    | Function
    | Bound
    | Class
    | None
)

ABSENT = Absent()
# Something that is known to be no number, whatever its name suggests.
OBJECT = Instance("builtins.object")
BYTES = Instance("builtins.bytes")


def joint_claims(left: Measure, right: Measure) -> tuple[Claim, ...]:
    return merged_claims(left.claims, right.claims)


def measure_in(value: Value) -> Measure | None:
    """The unit of a value, including that of a named constant."""
    if isinstance(value, Number):
        return value.measure
    return value if isinstance(value, Measure) else None


def is_bare(value: Value) -> bool:
    """Whether a value is a bare number that is not a constant, of known unit or not."""
    return isinstance(value, Term) or (type(value) is Measure and value.library is None)
