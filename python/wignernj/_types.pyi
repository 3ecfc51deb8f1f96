"""The aliases of the other stubs. There is no such module at run time."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray
from typing_extensions import TypeAlias

class _Ratio(Protocol):
    @property
    def numerator(self) -> int: ...
    @property
    def denominator(self) -> int: ...

# A real number, and that or an array of them. SymPy has no types, so its numbers pass as Any.
_R: TypeAlias = float | Fraction | Decimal | np.integer[Any] | np.floating[Any] | _Ratio
_A: TypeAlias = _R | ArrayLike | Sequence[_A]
_Out: TypeAlias = NDArray[Any] | None
_Basis: TypeAlias = Literal["complex", "real"]
# The quantum number that runs along a family: int64, or float64 for half-integers.
_Running: TypeAlias = NDArray[Any]

# The precisions. A scalar of any _Float is a Python float.
_Double: TypeAlias = Literal["double", "float64"] | type[float] | np.dtype[np.float64]
_Single: TypeAlias = Literal["float", "single", "float32"] | type[np.float32] | np.dtype[np.float32]
_Half: TypeAlias = Literal["half", "float16"] | type[np.float16] | np.dtype[np.float16]
_LongDouble: TypeAlias = Literal["longdouble", "float128"] | type[np.longdouble] | np.dtype[np.longdouble]
_Float: TypeAlias = _Double | _Single | _Half
_Format: TypeAlias = _Float | _LongDouble
_Exact: TypeAlias = Literal["exact"]
