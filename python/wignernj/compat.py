"""The coefficients under the names of ``sympy.physics.wigner``, and with its order of arguments.

>>> clebsch_gordan(0.5, 0.5, 1, 0.5, -0.5, 0)
0.7071067811865476

The results and keywords are those of ``wignernj``: a float by default, and ``precision`` in place of ``prec``.
"""

from __future__ import annotations

from typing import Any

from . import _wignernj

__all__ = ["clebsch_gordan", "gaunt", "racah", "real_gaunt", "wigner_3j", "wigner_6j", "wigner_9j"]

# The stub beside this file has the exact types.
# fmt: off


def wigner_3j(j_1: Any, j_2: Any, j_3: Any, m_1: Any, m_2: Any, m_3: Any,
              precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """The Wigner 3j symbol, row by row.

    >>> wigner_3j(2, 6, 4, 0, 0, 0)
    0.18698939800169143
    """
    return _wignernj.wigner3j(j_1, j_2, j_3, m_1, m_2, m_3, precision, strict=strict, out=out, threads=threads)


def wigner_6j(j_1: Any, j_2: Any, j_3: Any, j_4: Any, j_5: Any, j_6: Any,
              precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """The Wigner 6j symbol, row by row.

    >>> wigner_6j(5, 5, 5, 5, 5, 5) == 1 / 52
    True
    """
    return _wignernj.wigner6j(j_1, j_2, j_3, j_4, j_5, j_6, precision, strict=strict, out=out, threads=threads)


def wigner_9j(j_1: Any, j_2: Any, j_3: Any, j_4: Any, j_5: Any, j_6: Any, j_7: Any, j_8: Any, j_9: Any,
              precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """The Wigner 9j symbol, row by row.

    >>> wigner_9j(1, 1, 1, 1, 1, 1, 1, 1, 0, "exact")
    <Exact 1/18>
    """
    return _wignernj.wigner9j(j_1, j_2, j_3, j_4, j_5, j_6, j_7, j_8, j_9, precision,
                              strict=strict, out=out, threads=threads)


def clebsch_gordan(j_1: Any, j_2: Any, j_3: Any, m_1: Any, m_2: Any, m_3: Any,
                   precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """<j_1 m_1 j_2 m_2 | j_3 m_3>, in the order that QuTiP's ``clebsch`` also has.

    >>> clebsch_gordan(2, 1, 2, 1, -1, 0, "exact")
    <Exact sqrt(2)/2>
    """
    return _wignernj.clebsch_gordan(j_1, m_1, j_2, m_2, j_3, m_3, precision, strict=strict, out=out, threads=threads)


def racah(aa: Any, bb: Any, cc: Any, dd: Any, ee: Any, ff: Any,
          precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """Racah's W(aa bb cc dd; ee ff).

    >>> racah(3, 3, 3, 3, 3, 3, "exact")
    <Exact -1/14>
    """
    return _wignernj.racah_w(aa, bb, cc, dd, ee, ff, precision, strict=strict, out=out, threads=threads)


def gaunt(l_1: Any, l_2: Any, l_3: Any, m_1: Any, m_2: Any, m_3: Any,
          precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """The integral of three complex spherical harmonics.

    >>> gaunt(1, 0, 1, 1, 0, -1, "exact")
    <Exact -1/(2*sqrt(pi))>
    """
    return _wignernj.gaunt(l_1, m_1, l_2, m_2, l_3, m_3, precision, strict=strict, out=out, threads=threads)


def real_gaunt(l_1: Any, l_2: Any, l_3: Any, mu_1: Any, mu_2: Any, mu_3: Any,
               precision: Any = "double", *, strict: bool = False, out: Any = None, threads: Any = None) -> Any:
    """The integral of three real spherical harmonics.

    >>> real_gaunt(1, 1, 2, -1, 1, -2, "exact")
    <Exact sqrt(15)/(10*sqrt(pi))>
    """
    return _wignernj.gaunt_real(l_1, mu_1, l_2, mu_2, l_3, mu_3, precision, strict=strict, out=out, threads=threads)
