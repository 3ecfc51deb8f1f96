"""The docstrings, the manual and the examples all run."""

import doctest
import re

import pytest

import wignernj
from support import ROOT, run_program

DOCUMENTED = {name: getattr(wignernj, name) for name in wignernj.__all__ if name != "__version__"}


def assert_examples_pass(text, name, names):
    examples = doctest.DocTestParser().get_doctest(text, dict(names), name, None, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert failed == 0 < attempted


@pytest.mark.parametrize("name", [*DOCUMENTED, "wignernj"])
def test_docstring(name):
    assert_examples_pass(DOCUMENTED.get(name, wignernj).__doc__, name, DOCUMENTED)


def test_manual():
    manual = (ROOT / "docs/python.md").read_text()
    assert_examples_pass("\n".join(re.findall(r"```pycon\n(.*?)```", manual, re.DOTALL)), "python.md", {})
    assert [name for name in DOCUMENTED if f"`{name}" not in manual] == []


def test_coefficients_example():
    lines = run_program([ROOT / "examples/python/coefficients.py"]).splitlines()
    assert lines[0].endswith("= sqrt(2)/2 = 0.7071067811865476")
    assert lines[-1] == "l1 = 500..3500: the sum of (2 l1 + 1) 3j^2 is 1.000000000000"


def test_dask_example():
    printed = run_program([ROOT / "examples/python/dask_9j_table.py"])
    assert re.fullmatch(r"\(17, 17, 17, 17\) table, [1-9]\d{4} not zero, same bits: True", printed)
