"""Each program in the manual prints the text that follows it."""

import re

import pytest
from commands import ROOT, build, configure, run, run_with_pkg_config

SUFFIXES = {"c": ".c", "cpp": ".cpp", "fortran": ".f90"}


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```$", (ROOT / f"docs/{page}.md").read_text(), re.MULTILINE | re.DOTALL)


def programs(page):
    found = blocks(page)
    printed = [
        (code, next(text for kind, text in found[place:] if kind == "text"))
        for place, (language, code) in enumerate(found)
        if language == page
    ]
    assert printed
    return printed


@pytest.mark.parametrize("page", SUFFIXES)
def test_programs(full, page, tmp_path):
    source = tmp_path / f"main{SUFFIXES[page]}"
    for code, output in programs(page):
        source.write_text(code)
        assert run_with_pkg_config(source, full.prefix, tmp_path) == output


def test_the_cmake_project(default, tmp_path):
    (project,) = [code for language, code in blocks("building") if language == "cmake"]
    code, output = programs("c")[0]
    (tmp_path / "CMakeLists.txt").write_text(project)
    (tmp_path / "main.c").write_text(code)
    configure(tmp_path, tmp_path / "build", {"CMAKE_PREFIX_PATH": default.prefix})
    build(tmp_path / "build")
    assert run(tmp_path / "build/app") == output
