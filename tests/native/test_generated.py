"""What is generated from the C headers is current, and C++ and Fortran have every kind that C has."""

import re
import sys

from commands import ROOT, run, run_with_pkg_config

GENERATOR = ROOT / "bindings/wignernj-capi/generate"


def test_the_generated_files_are_current():
    run(sys.executable, "-B", GENERATOR, "--check")


def test_the_generator_has_consistent_types():
    options = ["--strict", "--config-file=", "--cache-dir", ROOT / "target/mypy-generate"]
    run(sys.executable, "-m", "mypy", *options, *GENERATOR.glob("*.py"))


def test_cxx_and_fortran_wrap_every_kind(default, tmp_path):
    """Each kind's C function is called by the Fortran wrappers, and through the C++ ones by the example."""
    header = (default.prefix / "include/wignernj.h").read_text()
    kinds = {name.lower() for name in re.findall(r"WIGNERNJ_BATCH_(\w+) =", header)}
    assert "wigner3j" in kinds
    run_with_pkg_config(ROOT / "examples/cpp/coefficients.cpp", default.prefix, tmp_path)
    for binary in (tmp_path / "program", default.prefix / "lib/libwignernj_f03.so"):
        called = re.findall(r" U (?:wignernj_)?(\w+)", run("nm", "--dynamic", binary))
        assert kinds <= set(called), binary
