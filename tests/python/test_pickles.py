"""Pickles of Exact must open in every later release, so the samples in pickles/ are never rewritten."""

import copy
import pickle
from fractions import Fraction
from pathlib import Path

import pytest

import wignernj


def samples():
    return [
        wignernj.wigner3j(1, 1, 1, 0, 0, 0, "exact"),
        wignernj.wigner3j(1, 1, 0, 0, 0, 0, "exact"),
        wignernj.wigner6j(5, 5, 5, 5, 5, 5, "exact"),
        wignernj.gaunt(2, 1, 2, -1, 2, 0, "exact"),
        wignernj.wigner3j(100, 80, 60, 3, -7, 4, "exact"),
    ]


@pytest.mark.parametrize("name", ["format-1-protocol-2.pickle", "format-1-protocol-5.pickle"])
def test_stored_pickles_open(name):
    stored = pickle.loads((Path(__file__).parent / "pickles" / name).read_bytes())
    assert [str(value) for value in stored[:4]] == ["0", "-sqrt(3)/3", "1/52", "-sqrt(5)/(14*sqrt(pi))"]
    assert stored[2] == Fraction(1, 52)
    assert stored == samples()
    assert list(map(hash, stored)) == list(map(hash, samples()))


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_round_trip(protocol):
    # The last has more digits than Python will convert to text.
    values = [*samples(), wignernj.wigner6j(*[8000] * 6, "exact")]
    assert pickle.loads(pickle.dumps(values, protocol)) == copy.deepcopy(values) == values


def test_unknown_and_damaged_pickles_are_refused():
    restore, (version, state) = samples()[1].__reduce__()
    with pytest.raises(ValueError, match="needs a later wignernj"):
        restore(version + 1, state)
    with pytest.raises(ValueError, match="denominator"):
        restore(version, (*state[:3], b"", False))
