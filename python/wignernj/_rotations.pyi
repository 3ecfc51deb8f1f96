# A scalar also passes for an array, but the first overload that fits is the one that counts.
# mypy: disable-error-code="overload-overlap"
from typing import overload

import numpy as np
from numpy.typing import NDArray

from ._types import _A, _R, _Out

@overload
def wigner_d(j: _R, m1: _R, m2: _R, beta: _R, *, threads: int | None = None) -> float: ...
@overload
def wigner_d(
    j: _A, m1: _A, m2: _A, beta: _A, *, out: _Out = None, threads: int | None = None
) -> NDArray[np.float64]: ...
def wigner_d_matrix(j: _R, beta: _R) -> NDArray[np.float64]: ...
def wigner_D_matrix(j: _R, alpha: _R, beta: _R, gamma: _R) -> NDArray[np.complex128]: ...
