"""Angular-momentum coupling coefficients, each correctly rounded.

>>> wigner3j(2, 6, 4, 0, 0, 0)
0.18698939800169143
>>> wigner3j(2, 6, 4, 0, 0, 0, precision="exact")
<Exact sqrt(715)/143>

Arguments are the quantum numbers themselves, not doubled: int, float, Fraction, Decimal, a NumPy
scalar or a SymPy rational. A broken selection rule gives 0. An argument that is no integer or
half-integer, or an allowed symbol past the limit on j, raises ValueError.

Lists and arrays broadcast and give an ndarray. The coefficients share these keywords:

precision
    'half', 'float' or 'double' give a float, or an array of that dtype. 'longdouble' gives
    numpy.longdouble, and 'exact' gives an Exact.
out
    An array of the precision's dtype to fill and return.
threads
    The most threads for an array. The default is the environment variable WIGNERNJ_NUM_THREADS,
    or else the number of processors.
"""

from . import _wignernj
from ._wignernj import *  # noqa: F403
from ._wignernj import (
    Exact,
    __version__,
    clebsch_gordan,
    clebsch_gordan_block,
    fano_x,
    gaunt,
    gaunt_block,
    gaunt_real,
    moshinsky,
    racah_w,
    real_ylm_in_complex_ylm,
    wigner3j,
    wigner3j_over_j,
    wigner3j_over_m,
    wigner6j,
    wigner6j_over_j,
    wigner9j,
    wigner12j,
    wigner_d,
    wigner_D_matrix,
    wigner_d_matrix,
)

__all__ = [
    "Exact",
    "__version__",
    "clebsch_gordan",
    "clebsch_gordan_block",
    "fano_x",
    "gaunt",
    "gaunt_block",
    "gaunt_real",
    "moshinsky",
    "racah_w",
    "real_ylm_in_complex_ylm",
    "wigner3j",
    "wigner3j_over_j",
    "wigner3j_over_m",
    "wigner6j",
    "wigner6j_over_j",
    "wigner9j",
    "wigner12j",
    "wigner_D_matrix",
    "wigner_d",
    "wigner_d_matrix",
]


def _unpickle_exact(version: int, state: object) -> Exact:
    """Stored pickles name this function, so it can never move or be renamed."""
    return _wignernj.unpickle_exact(version, state)
