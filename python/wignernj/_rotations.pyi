# A scalar also passes for an array, but the first overload that fits is the one that counts.
# mypy: disable-error-code="overload-overlap"
from collections.abc import Sequence
from typing import Any, Literal, Protocol, overload

import numpy as np
from numpy.typing import NDArray

from ._types import _A, _R, _Double, _Out, _Running, _Single

class _SciPyRotation(Protocol):
    def as_quat(self) -> Any: ...

@overload
def wigner_d(j: _R, m1: _R, m2: _R, beta: _R, *, threads: int | None = None) -> float: ...
@overload
def wigner_d(
    j: _A, m1: _A, m2: _A, beta: _A, *, out: _Out = None, threads: int | None = None
) -> NDArray[np.float64]: ...
def wigner_d_over_j(
    j_max: _R, m1: _R, m2: _R, beta: _A, *, out: _Out = None, threads: int | None = None
) -> tuple[_Running, NDArray[np.float64]]: ...
def wigner_d_matrix(j: _R, beta: _A, *, out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def wigner_D_matrix(
    j: _R,
    alpha: _A,
    beta: _A,
    gamma: _A,
    *,
    basis: Literal["complex"] = "complex",
    out: _Out = None,
    threads: int | None = None,
) -> NDArray[np.complex128]: ...
@overload
def wigner_D_matrix(
    j: _R, alpha: _A, beta: _A, gamma: _A, *, basis: Literal["real"], out: _Out = None, threads: int | None = None
) -> NDArray[np.float64]: ...
@overload
def wigner_D_matrices(
    j_max: _R,
    rotation: _A | _SciPyRotation,
    *,
    basis: Literal["complex"] = "complex",
    scalar_first: bool | None = None,
    precision: _Double = "double",
    out: Sequence[NDArray[Any]] | None = None,
    threads: int | None = None,
) -> list[NDArray[np.complex128]]: ...
@overload
def wigner_D_matrices(
    j_max: _R,
    rotation: _A | _SciPyRotation,
    *,
    basis: Literal["real"],
    scalar_first: bool | None = None,
    precision: _Double = "double",
    out: Sequence[NDArray[Any]] | None = None,
    threads: int | None = None,
) -> list[NDArray[np.float64]]: ...
@overload
def wigner_D_matrices(
    j_max: _R,
    rotation: _A | _SciPyRotation,
    *,
    basis: Literal["complex"] = "complex",
    scalar_first: bool | None = None,
    precision: _Single,
    out: Sequence[NDArray[Any]] | None = None,
    threads: int | None = None,
) -> list[NDArray[np.complex64]]: ...
@overload
def wigner_D_matrices(
    j_max: _R,
    rotation: _A | _SciPyRotation,
    *,
    basis: Literal["real"],
    scalar_first: bool | None = None,
    precision: _Single,
    out: Sequence[NDArray[Any]] | None = None,
    threads: int | None = None,
) -> list[NDArray[np.float32]]: ...
@overload
def spin_harmonic(s: _R, l: _R, m: _R, theta: _R, phi: _R, *, threads: int | None = None) -> complex: ...
@overload
def spin_harmonic(
    s: _A, l: _A, m: _A, theta: _A, phi: _A, *, out: _Out = None, threads: int | None = None
) -> NDArray[np.complex128]: ...
