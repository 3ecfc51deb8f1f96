"""Calls in a second interpreter of one process, as under mod_wsgi."""

import pytest

from support import run_python

# NumPy warns of a subinterpreter, and loads only once in a process.
INSIDE = """
import warnings, wignernj
from fractions import Fraction
warnings.simplefilter("ignore")
print(wignernj.wigner6j([5], Fraction(5), 5, 5, 5, 5) == 1 / 52, flush=True)
try:
    wignernj.wigner6j([5, 0.3], 5, 5, 5, 5, 5)
except ValueError as error:
    print(error, flush=True)
try:
    wignernj.ufuncs.wigner6j(5, 5, 5, 5, 5, 5)
except ImportError as error:
    print(error, flush=True)
"""


@pytest.mark.parametrize("before", ["pass", "import wignernj; wignernj.wigner6j(*[Fraction(5)] * 6)"])
def test_an_array_call_in_a_subinterpreter(before):
    # Python has no public way to make one before 3.14.
    code = f"""
        import _testcapi
        from fractions import Fraction
        {before}
        _testcapi.run_in_subinterp({INSIDE!r})
        import wignernj
        print(wignernj.wigner6j(*[Fraction(5)] * 6) == 1 / 52)
    """
    assert run_python(code).splitlines() == [
        "[ True]",
        "j1[1]: 0.3 is not an integer or a half-integer",
        "wignernj.ufuncs needs the main interpreter; use the plain functions",
        "True",
    ]
