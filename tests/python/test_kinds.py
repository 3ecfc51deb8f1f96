"""The package, its stubs and its ufuncs have every kind that the core lists. test_numba.py does this for Numba."""

import importlib.metadata
import inspect

import numpy as np
import pytest

import stubs
import wignernj
from support import allowed_rows, assert_same_bits, kinds
from wignernj import ufuncs


@pytest.mark.parametrize(("kind", "name", "option"), kinds())
def test_the_function_and_the_ufunc_agree(kind, name, option):
    function, ufunc = getattr(wignernj, name), getattr(ufuncs, kind)
    assert name in wignernj.__all__
    assert {kind, name} <= set(ufuncs.__all__)
    assert type(ufunc) is np.ufunc
    assert f"{kind}({', '.join(list(inspect.signature(function).parameters)[: ufunc.nin])})" in ufunc.__doc__
    rows = allowed_rows(kind)
    assert_same_bits(ufunc(*rows.T), [function(*row, *option) for row in rows])


def test_the_package_exports_every_name_of_the_extension():
    assert sorted(wignernj.__all__) == sorted(set(wignernj._wignernj.__all__) - {"unpickle_exact"})


def test_the_stubs_are_current():
    stale = [path.name for path, text in stubs.texts().items() if path.read_text() != text]
    assert stale == [], "run python tests/python/stubs.py"


def test_numba_finds_the_package():
    entries = importlib.metadata.distribution("wignernj").entry_points
    assert [(entry.group, entry.name, entry.value) for entry in entries] == [
        ("numba_extensions", "init", "wignernj._numba:register")
    ]
