"""Types that only the mypy plugin gives to expressions. None of this exists at run time."""

from typing import Any, Generic, TypeAlias, TypeVar

from dimcheck import Quantity, QuantityArray

_X = TypeVar("_X")
_Y = TypeVar("_Y")
_Rows = TypeVar("_Rows")

QuantityLike: TypeAlias = Quantity[_X] | QuantityArray[_X]

class StandIn:
    """See `dimcheck.mypy.stand_ins`."""

    pattern: Any
    indexed: Any
    def solver(self, *args: Any, **kwargs: Any) -> Any: ...

class Interpolant(Generic[_X, _Y]):
    """One of SciPy's interpolators, from the dimension `_X` to `_Y`."""

    def __call__(self, x: Any, *args: Any, **kwargs: Any) -> Any: ...
    def derivative(self, *args: Any, **kwargs: Any) -> Any: ...
    def antiderivative(self, *args: Any, **kwargs: Any) -> Any: ...
    def integrate(self, a: Any, b: Any, *args: Any, **kwargs: Any) -> Any: ...
    def integral(self, a: Any, b: Any) -> Any: ...
    def roots(self, *args: Any, **kwargs: Any) -> QuantityArray[_X]: ...

class Solution(Generic[_X, _Y, _Rows]):
    """What `solve_ivp` gives for a state of type `_Y`, as a function of the dimension `_X`."""

    t: QuantityArray[_X]
    y: _Rows
    t_events: list[QuantityArray[_X]]
    y_events: list[list[_Y]]
    nfev: int
    njev: int
    nlu: int
    status: int
    message: str
    success: bool
    def sol(self, t: Any) -> Any: ...
