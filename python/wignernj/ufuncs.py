"""The coefficients and ``wigner_d`` as NumPy ufuncs, which xarray, pandas and Dask align, label and defer.

>>> wigner3j([0, 2, float("nan")], 1, 1, 0, 0, 0)
array([-0.57735027,  0.36514837,         nan])

The arguments are those of the functions in ``wignernj``, by position, and the values are the same doubles.
A NaN gives NaN, since alignment makes them. Any other bad argument raises ValueError.

A ufunc has no options. So ``moshinsky`` is for equal masses, and the 12j symbols are ``wigner12j_first``
(or ``wigner12j``) and ``wigner12j_second``.
"""

import contextlib

from . import _wignernj

_ufuncs = {ufunc.__name__: ufunc for ufunc in _wignernj._new_ufuncs()}
for _name, _ufunc in _ufuncs.items():
    # Before NumPy 2.2 a ufunc takes no attributes, and pickle searches the loaded modules for it.
    with contextlib.suppress(AttributeError):
        _ufunc.__module__, _ufunc.__qualname__ = __name__, _name
_ufuncs["wigner12j"] = _ufuncs["wigner12j_first"]

globals().update(_ufuncs)
__all__ = sorted(_ufuncs)
