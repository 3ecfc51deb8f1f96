"""The reference data, bit for bit, as scalars and as arrays."""

import csv
from collections import defaultdict

import numpy as np
import pytest

import wignernj
from support import ROOT, assert_same_bits, run_python

LONG_DOUBLE = {52: "f64", 63: "f80", 112: "f128"}[np.finfo(np.longdouble).nmant]
FORMATS = [
    ("half", "f16", np.float16, float),
    ("float", "f32", np.float32, float),
    ("double", "f64", np.float64, float),
    ("longdouble", LONG_DOUBLE, np.longdouble, np.longdouble),
]
CASES = defaultdict(list)
with (ROOT / "tests/data/cases.tsv").open() as table:
    for case in csv.DictReader(table, delimiter="\t"):
        case["arguments"] = [int(doubled) / 2 for doubled in case["doubled arguments"].split()]
        CASES[case["family"]].append(case)


def parsed(text, dtype):
    """From the form -0x1fp-7. Two halves keep the significand exact, and a double would not."""
    significand, exponent = text.lstrip("-").split("p")
    high, low = divmod(int(significand, 16), 2**64)
    magnitude = np.ldexp(np.longdouble(np.uint64(high)) * 2.0**64 + np.longdouble(np.uint64(low)), int(exponent))
    return dtype(-magnitude if text.startswith("-") else magnitude)


def test_this_is_our_package_and_every_kind_has_cases():
    assert f'\nversion = "{wignernj.__version__}"' in (ROOT / "Cargo.toml").read_text()
    assert len(CASES) >= 8


@pytest.mark.parametrize(("precision", "column", "dtype", "scalar_type"), FORMATS)
@pytest.mark.parametrize("kind", CASES)
def test_reference_cases(kind, precision, column, dtype, scalar_type):
    function, rows = getattr(wignernj, kind), [case["arguments"] for case in CASES[kind]]
    expected = np.array([parsed(case[column], dtype) for case in CASES[kind]])
    scalars = [function(*row, precision=precision) for row in rows]
    assert {type(value) for value in scalars} == {scalar_type}
    assert_same_bits(scalars, expected.astype(scalar_type))
    assert_same_bits(function(*np.array(rows).T, precision=precision), expected)


@pytest.mark.parametrize("kind", CASES)
def test_plain_calls_and_exact_values(kind):
    function, rows = getattr(wignernj, kind), [case["arguments"] for case in CASES[kind]]
    expected = [parsed(case["f64"], np.float64) for case in CASES[kind]]
    assert_same_bits([function(*(int(x) if x % 1 == 0 else x for x in row)) for row in rows], expected)
    small = [index for index, row in enumerate(rows) if max(row) < 500]
    exact = function(*np.array(rows)[small].T, precision="exact")
    assert_same_bits(exact.astype(float), np.array(expected)[small])


def test_numpy_is_imported_on_first_need():
    code = """
        import sys, wignernj
        from fractions import Fraction
        wignernj.wigner3j(Fraction(1, 2), 0.5, 1, 0.5, -0.5, 0, "float"), wignernj.wigner_d(1, 0, 0, 1)
        wignernj.gaunt(1, 0, 1, 0, 0, 0, "exact").signed_square, wignernj.real_ylm_in_complex_ylm(1)
        print(sorted({"numpy", "sympy", "mpmath"} & set(sys.modules)))
        sys.modules["numpy"] = None
        try:
            wignernj.wigner3j_over_j(1, 1, 0, 0)
        except ImportError:
            del sys.modules["numpy"]
        else:
            sys.exit("a missing NumPy must be an ImportError")
        print(wignernj.wigner3j([0], 0, 0, 0, 0, 0))
    """
    assert run_python(code) == "[]\n[1.]"
