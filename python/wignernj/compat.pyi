# Written by tests/python/stubs.py. Do not edit.
# A scalar also passes for an array, but the first overload that fits is the one that counts.
# mypy: disable-error-code="overload-overlap"
from typing import Any, overload

import numpy as np
from numpy.typing import NDArray

from ._types import _A, _R, _Double, _Exact, _Float, _Format, _LongDouble, _Out
from ._wignernj import Exact

__all__ = [
    "clebsch_gordan",
    "gaunt",
    "racah",
    "real_gaunt",
    "wigner_3j",
    "wigner_6j",
    "wigner_9j",
]

# fmt: off
@overload
def clebsch_gordan(j_1: _R, j_2: _R, j_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _Float = "double", *,
    strict: bool = False, threads: int | None = None) -> float: ...
@overload
def clebsch_gordan(j_1: _R, j_2: _R, j_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _LongDouble, *,
    strict: bool = False, threads: int | None = None) -> np.longdouble: ...
@overload
def clebsch_gordan(j_1: _R, j_2: _R, j_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _Exact, *, strict: bool = False,
    threads: int | None = None) -> Exact: ...
@overload
def clebsch_gordan(j_1: _A, j_2: _A, j_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Double = "double", *,
    strict: bool = False, out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def clebsch_gordan(j_1: _A, j_2: _A, j_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Format, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def clebsch_gordan(j_1: _A, j_2: _A, j_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Exact, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.object_]: ...

@overload
def gaunt(l_1: _R, l_2: _R, l_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _Float = "double", *, strict: bool = False,
    threads: int | None = None) -> float: ...
@overload
def gaunt(l_1: _R, l_2: _R, l_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _LongDouble, *, strict: bool = False,
    threads: int | None = None) -> np.longdouble: ...
@overload
def gaunt(l_1: _R, l_2: _R, l_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _Exact, *, strict: bool = False,
    threads: int | None = None) -> Exact: ...
@overload
def gaunt(l_1: _A, l_2: _A, l_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Double = "double", *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def gaunt(l_1: _A, l_2: _A, l_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Format, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def gaunt(l_1: _A, l_2: _A, l_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Exact, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.object_]: ...

@overload
def racah(aa: _R, bb: _R, cc: _R, dd: _R, ee: _R, ff: _R, precision: _Float = "double", *, strict: bool = False,
    threads: int | None = None) -> float: ...
@overload
def racah(aa: _R, bb: _R, cc: _R, dd: _R, ee: _R, ff: _R, precision: _LongDouble, *, strict: bool = False,
    threads: int | None = None) -> np.longdouble: ...
@overload
def racah(aa: _R, bb: _R, cc: _R, dd: _R, ee: _R, ff: _R, precision: _Exact, *, strict: bool = False,
    threads: int | None = None) -> Exact: ...
@overload
def racah(aa: _A, bb: _A, cc: _A, dd: _A, ee: _A, ff: _A, precision: _Double = "double", *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def racah(aa: _A, bb: _A, cc: _A, dd: _A, ee: _A, ff: _A, precision: _Format, *, strict: bool = False, out: _Out = None,
    threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def racah(aa: _A, bb: _A, cc: _A, dd: _A, ee: _A, ff: _A, precision: _Exact, *, strict: bool = False, out: _Out = None,
    threads: int | None = None) -> NDArray[np.object_]: ...

@overload
def real_gaunt(l_1: _R, l_2: _R, l_3: _R, mu_1: _R, mu_2: _R, mu_3: _R, precision: _Float = "double", *,
    strict: bool = False, threads: int | None = None) -> float: ...
@overload
def real_gaunt(l_1: _R, l_2: _R, l_3: _R, mu_1: _R, mu_2: _R, mu_3: _R, precision: _LongDouble, *, strict: bool = False,
    threads: int | None = None) -> np.longdouble: ...
@overload
def real_gaunt(l_1: _R, l_2: _R, l_3: _R, mu_1: _R, mu_2: _R, mu_3: _R, precision: _Exact, *, strict: bool = False,
    threads: int | None = None) -> Exact: ...
@overload
def real_gaunt(l_1: _A, l_2: _A, l_3: _A, mu_1: _A, mu_2: _A, mu_3: _A, precision: _Double = "double", *,
    strict: bool = False, out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def real_gaunt(l_1: _A, l_2: _A, l_3: _A, mu_1: _A, mu_2: _A, mu_3: _A, precision: _Format, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def real_gaunt(l_1: _A, l_2: _A, l_3: _A, mu_1: _A, mu_2: _A, mu_3: _A, precision: _Exact, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.object_]: ...

@overload
def wigner_3j(j_1: _R, j_2: _R, j_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _Float = "double", *,
    strict: bool = False, threads: int | None = None) -> float: ...
@overload
def wigner_3j(j_1: _R, j_2: _R, j_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _LongDouble, *, strict: bool = False,
    threads: int | None = None) -> np.longdouble: ...
@overload
def wigner_3j(j_1: _R, j_2: _R, j_3: _R, m_1: _R, m_2: _R, m_3: _R, precision: _Exact, *, strict: bool = False,
    threads: int | None = None) -> Exact: ...
@overload
def wigner_3j(j_1: _A, j_2: _A, j_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Double = "double", *,
    strict: bool = False, out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def wigner_3j(j_1: _A, j_2: _A, j_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Format, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def wigner_3j(j_1: _A, j_2: _A, j_3: _A, m_1: _A, m_2: _A, m_3: _A, precision: _Exact, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.object_]: ...

@overload
def wigner_6j(j_1: _R, j_2: _R, j_3: _R, j_4: _R, j_5: _R, j_6: _R, precision: _Float = "double", *,
    strict: bool = False, threads: int | None = None) -> float: ...
@overload
def wigner_6j(j_1: _R, j_2: _R, j_3: _R, j_4: _R, j_5: _R, j_6: _R, precision: _LongDouble, *, strict: bool = False,
    threads: int | None = None) -> np.longdouble: ...
@overload
def wigner_6j(j_1: _R, j_2: _R, j_3: _R, j_4: _R, j_5: _R, j_6: _R, precision: _Exact, *, strict: bool = False,
    threads: int | None = None) -> Exact: ...
@overload
def wigner_6j(j_1: _A, j_2: _A, j_3: _A, j_4: _A, j_5: _A, j_6: _A, precision: _Double = "double", *,
    strict: bool = False, out: _Out = None, threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def wigner_6j(j_1: _A, j_2: _A, j_3: _A, j_4: _A, j_5: _A, j_6: _A, precision: _Format, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def wigner_6j(j_1: _A, j_2: _A, j_3: _A, j_4: _A, j_5: _A, j_6: _A, precision: _Exact, *, strict: bool = False,
    out: _Out = None, threads: int | None = None) -> NDArray[np.object_]: ...

@overload
def wigner_9j(j_1: _R, j_2: _R, j_3: _R, j_4: _R, j_5: _R, j_6: _R, j_7: _R, j_8: _R, j_9: _R,
    precision: _Float = "double", *, strict: bool = False, threads: int | None = None) -> float: ...
@overload
def wigner_9j(j_1: _R, j_2: _R, j_3: _R, j_4: _R, j_5: _R, j_6: _R, j_7: _R, j_8: _R, j_9: _R, precision: _LongDouble,
    *, strict: bool = False, threads: int | None = None) -> np.longdouble: ...
@overload
def wigner_9j(j_1: _R, j_2: _R, j_3: _R, j_4: _R, j_5: _R, j_6: _R, j_7: _R, j_8: _R, j_9: _R, precision: _Exact, *,
    strict: bool = False, threads: int | None = None) -> Exact: ...
@overload
def wigner_9j(j_1: _A, j_2: _A, j_3: _A, j_4: _A, j_5: _A, j_6: _A, j_7: _A, j_8: _A, j_9: _A,
    precision: _Double = "double", *, strict: bool = False, out: _Out = None,
    threads: int | None = None) -> NDArray[np.float64]: ...
@overload
def wigner_9j(j_1: _A, j_2: _A, j_3: _A, j_4: _A, j_5: _A, j_6: _A, j_7: _A, j_8: _A, j_9: _A, precision: _Format, *,
    strict: bool = False, out: _Out = None, threads: int | None = None) -> NDArray[np.floating[Any]]: ...
@overload
def wigner_9j(j_1: _A, j_2: _A, j_3: _A, j_4: _A, j_5: _A, j_6: _A, j_7: _A, j_8: _A, j_9: _A, precision: _Exact, *,
    strict: bool = False, out: _Out = None, threads: int | None = None) -> NDArray[np.object_]: ...
