"""`dimcheck.linalg`."""

from typing import TypeAlias, TypeVar

import numpy as np

from dimcheck import Div, Quantity, value_in
from dimcheck.dimensions import Acceleration, Angle, Energy, Force, Length, Speed, Time, Torque
from dimcheck.linalg import Covariance, Matrix, Rate, Vector, diagonal, matrix, vector
from dimcheck.units import J, km, m, s

D = TypeVar("D")
State: TypeAlias = Vector[Length, Speed]
Plane: TypeAlias = Vector[Length, Length, Speed, Speed]
Push: TypeAlias = Vector[Force]

not_dimensions: Vector[int, str]  # expect: invalid-dimension
not_vectors: Matrix[Length, Speed]  # expect: invalid-dimension


def constructors(step: Quantity[Time], x: State) -> None:
    reveal_type(vector(m, m / s))  # reveals: tuple[Quantity[Length], Quantity[Speed], fallback=Vector[Length, Speed]]
    at_rest: State = vector(m, 0)
    both: Vector[Length, Speed, Time] = vector(*x, step)
    joined: Vector[Length, Speed, Time] = np.concatenate([x, [step]])
    short: State = vector(m)  # expect: dimension-mismatch
    bare: State = vector(m, 1)  # expect: dimension-mismatch
    twist: Vector[Torque, Angle] = vector(J, 0.5)  # expect: kind-mismatch
    nothing = vector(0, 0)  # expect: invalid-dimension
    ragged = matrix([1, step], [1])  # expect: invalid-dimension
    blank: State = np.zeros(2)
    unit: Matrix[State, State] = np.eye(2)
    doubt: Covariance[State] = np.eye(2) * m**2  # expect: dimension-mismatch
    level: Covariance[Vector[Length, Length]] = np.eye(2) * m**2
    full: Matrix[State, State] = np.ones((2, 2))  # expect: dimension-mismatch
    shear: Matrix[State, State] = matrix([1, step], [0, 1], [0, 0])  # expect: dimension-mismatch


def arithmetic(x: State, p: Covariance[State], f: Matrix[State, State], step: Quantity[Time]) -> None:
    x = 0.5 * (x + x) - x / 2 + -x + np.float64(2) * x + np.zeros(2)
    x += f @ x + x @ f.T + f.dot(x) + np.dot(f, x) + abs(x)
    x += x / step  # expect: dimension-mismatch
    print(x + m)  # expect: dimension-mismatch
    print(x @ x)  # expect: dimension-mismatch
    print(x @ f)  # expect: dimension-mismatch
    print(np.ones((2, 2)) @ x)  # expect: dimension-mismatch
    print(p @ p)  # expect: dimension-mismatch
    print(p + np.eye(2))  # expect: dimension-mismatch
    print(f @ vector(m, m / s, m))  # expect: dimension-mismatch
    print(x < vector(m, m))  # expect: dimension-mismatch
    print(np.linalg.norm(x))  # expect: dimension-mismatch
    print(np.trace(p))  # expect: dimension-mismatch
    print(value_in(x, km))  # expect: dimension-mismatch
    p = np.outer(x, x) + (p + p.T) / 2 + np.diag(x**2) + diagonal(*(x * x))
    x = np.sqrt(np.diag(p)) + np.sqrt(p.diagonal()) + np.linalg.solve(f, x) + np.clip(x, -x, x) + np.linalg.cholesky(p) @ np.ones(2)
    distance: float = x @ np.linalg.inv(p) @ x + x @ np.linalg.solve(p, x)
    f = np.linalg.inv(np.eye(2) - f) @ np.linalg.inv(matrix([1, step], [0, 1]))
    np.linalg.inv(matrix([m, s], [m, m]))  # expect: dimension-mismatch


def indexing(x: Plane, p: Covariance[Plane], f: Matrix[State, State], step: Quantity[Time], i: int) -> None:
    east, north, *rest = x
    reveal_type(north)  # reveals: Quantity[Length]
    reveal_type(x[-1])  # reveals: Quantity[Speed]
    reveal_type(p[0, 1])  # reveals: Quantity[Area]
    reveal_type(f[0][1])  # reveals: Quantity[Time]
    place: Vector[Length, Length] = x[:2] + x[2:] * step
    corner: Covariance[Vector[Length, Length]] = p[:2, :2]
    column: Vector[Time, Angle] = f[:, 1]
    reach: Quantity[Length] = np.linalg.norm(x[0:2])
    print(value_in(x[:2], km), [1, 2, 3][:2], "text"[1:])
    print(value_in(x, vector(km, km, km / s, km / s)), p[:1, :1].item() + m**2, p[:, :1].ravel() + x * m)
    print(value_in(x, vector(km, km, km, km)))  # expect: dimension-mismatch
    print(x[:2] + x[2:])  # expect: dimension-mismatch
    print(x[i] + m)  # expect: dimension-mismatch
    print(p[4, 0])  # expect: dimension-mismatch
    x[0] = 3 * km
    x[2] = 3 * km  # expect: dimension-mismatch
    x[2:] = 0
    x[:2] += x[2:] * step
    f[0, 1] = step
    f[1, 0] = step  # expect: dimension-mismatch
    sparse = matrix([1, 0], [0, 1])
    sparse[0, 1] = step  # expect: dimension-mismatch
    edited = np.eye(4)
    edited[0, 2] = 0.1
    print(edited @ x)  # expect: dimension-mismatch
    table = {}
    table[0, -1] = step
    if isinstance(x, np.ndarray):
        print(x[0] + s)  # expect: dimension-mismatch


def state_space(a: Matrix[Rate[State], State], b: Matrix[Rate[State], Push], gain: Matrix[Push, State], x: State) -> Rate[State]:
    print(a - gain @ b)  # expect: dimension-mismatch
    return (a - b @ gain) @ x


def with_rate(value: Quantity[D], span: Quantity[Time]) -> Vector[D, Div[D, Time]]:
    return vector(value, value / span)


tracked: State = with_rate(m, s)
faster: Vector[Speed, Acceleration] = with_rate(m / s, s)
mistaken: Vector[Energy, Speed] = with_rate(J, s)  # expect: dimension-mismatch
