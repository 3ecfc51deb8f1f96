"""Compares the installed package with its stubs, by mypy's stubtest. Run it as a script."""

import sys
import types
from pathlib import Path

from mypy import stubtest

from wignernj import _wignernj


def from_the_extension(name):
    if name.startswith("__"):
        raise AttributeError(name)
    return getattr(_wignernj, name)


# The extension's stub has several files. stubtest would pass over any that is not also a module at run time.
for stub in Path(_wignernj.__file__).parent.glob("_*.pyi"):
    if not stub.with_suffix(".py").exists():
        part = types.ModuleType(f"wignernj.{stub.stem}")
        part.__getattr__ = from_the_extension
        sys.modules.setdefault(part.__name__, part)

allowlist = Path(__file__).with_name("stubtest_allowlist.txt")
sys.exit(stubtest.test_stubs(stubtest.parse_options(["wignernj", "--allowlist", str(allowlist), *sys.argv[1:]])))
