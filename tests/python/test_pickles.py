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
    with pytest.raises(ValueError, match="needs a later wignernj"):
        restore(3, (state, 2))
    with pytest.raises(ValueError, match="past the limit"):
        restore(2, (state, 2**31 - 1))


def powers_of_pi():
    return [samples()[3] ** n for n in (2, 3, -1, -4)]


@pytest.mark.parametrize("name", ["format-2-protocol-2.pickle", "format-2-protocol-5.pickle"])
def test_stored_pickles_with_other_powers_of_pi_open(name):
    stored = pickle.loads((Path(__file__).parent / "pickles" / name).read_bytes())
    texts = ["5/(196*pi)", "-5*sqrt(5)/(2744*pi**(3/2))", "-14*sqrt(5)*sqrt(pi)/5", "38416*pi**2/25"]
    assert [str(value) for value in stored] == texts
    assert stored == powers_of_pi() == pickle.loads(pickle.dumps(stored))


def test_format_1_is_written_for_every_value_that_it_holds():
    stored = (Path(__file__).parent / "pickles/format-1-protocol-5.pickle").read_bytes()
    assert pickle.dumps(samples(), 5) == stored
    square, cube, *_ = powers_of_pi()
    assert [value.__reduce__()[1][0] for value in (cube / square, cube / cube, 0 * cube, square)] == [1, 1, 1, 2]
