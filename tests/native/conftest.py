"""Builds and installs the package in three configurations, and then moves each installation."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest
from commands import CARGO_TARGET, ROOT, build, configure, run

STRICT = "-Wall -Wextra -Wpedantic -Wshadow -Werror"
CONFIGURATIONS = {
    "default": {"CMAKE_Fortran_FLAGS": "-std=f2018 -Wall -Wextra -Werror"},
    "static": {
        "CMAKE_C_COMPILER": "clang",
        "CMAKE_CXX_COMPILER": "clang++",
        "BUILD_SHARED_LIBS": "OFF",
        "WIGNERNJ_BUILD_QUADMATH": "ON",
    },
    "full": {
        "WIGNERNJ_BUILD_QUADMATH": "ON",
        "WIGNERNJ_BUILD_MPFR": "ON",
        "WIGNERNJ_BUILD_FLINT": "ON",
        "WIGNERNJ_BUILD_LTO": "OFF",
    },
}


@dataclass
class Package:
    build: Path
    prefix: Path


def make_package(name):
    folder = ROOT / "target/native" / name
    shutil.rmtree(folder, ignore_errors=True)
    common = {
        "CMAKE_C_FLAGS": STRICT,
        "CMAKE_CXX_FLAGS": STRICT,
        "CMAKE_Fortran_FLAGS": "-Wall -Wextra -Werror",
        "CMAKE_INSTALL_PREFIX": folder / "installed",
        "CMAKE_INSTALL_LIBDIR": "lib",
    }
    configure(ROOT, folder / "build", common | CARGO_TARGET | CONFIGURATIONS[name])
    build(folder / "build")
    run("cmake", "--install", folder / "build")
    return Package(folder / "build", (folder / "installed").rename(folder / "moved"))


@pytest.fixture(scope="session")
def default():
    return make_package("default")


@pytest.fixture(scope="session")
def static():
    return make_package("static")


@pytest.fixture(scope="session")
def full():
    return make_package("full")


@pytest.fixture(params=list(CONFIGURATIONS))
def package(request):
    return request.getfixturevalue(request.param)
