"""Builds and installs the package in three configurations, and then moves each installation."""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import pytest
from commands import CARGO_TARGET, ROOT, build, configure, run

# A test may change the path while a package is being built beside it.
ORIGINAL_PATH = {"PATH": os.environ["PATH"]}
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
        # Its Rust code shares nothing with the others', and in its own folder it need not wait for cargo's lock.
        "WIGNERNJ_CARGO_TARGET_DIR": ROOT / "target/native/cargo-full",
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
    configure(ROOT, folder / "build", common | CARGO_TARGET | CONFIGURATIONS[name], env=ORIGINAL_PATH)
    # The others test the optimised core. A second one, for other features, would cost over a minute.
    build(folder / "build", env=ORIGINAL_PATH | ({"CARGO_PROFILE_RELEASE_OPT_LEVEL": 0} if name == "full" else {}))
    run("cmake", "--install", folder / "build", env=ORIGINAL_PATH)
    return Package(folder / "build", (folder / "installed").rename(folder / "moved"))


@pytest.fixture(scope="session")
def default():
    return make_package("default")


@pytest.fixture(scope="session")
def static():
    return make_package("static")


def needs_full(test):
    return "full" in test.fixturenames or (hasattr(test, "callspec") and test.callspec.params.get("package") == "full")


def pytest_collection_modifyitems(items):
    items.sort(key=needs_full)


@pytest.fixture(scope="session", autouse=True)
def future_full(request):
    """A release build keeps only one core busy, so this one runs beside the tests that do not need it."""
    with ThreadPoolExecutor() as pool:
        yield pool.submit(make_package, "full") if any(map(needs_full, request.session.items)) else None


@pytest.fixture(scope="session")
def full(future_full):
    return future_full.result()


@pytest.fixture(params=list(CONFIGURATIONS))
def package(request):
    return request.getfixturevalue(request.param)
