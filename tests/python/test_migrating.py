"""The Python samples of the page on moving from other libraries."""

import doctest

from support import ROOT


def test_samples_print_what_they_show():
    failed, attempted = doctest.testfile(str(ROOT / "docs/migrating.md"), module_relative=False, encoding="utf-8")
    assert failed == 0 < attempted
