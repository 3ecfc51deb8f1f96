"""With the definitions in docs/migrating.md, a program written for GSL prints the same values."""

import re

from commands import ROOT, run_with_pkg_config

MAIN = r"""
#include <stdio.h>
int main(void) {
    printf("%.10f\n", gsl_sf_coupling_3j(3, 4, 5, 1, -4, 3));
    printf("%.10f\n", gsl_sf_coupling_6j(3, 4, 5, 6, 7, 8));
    printf("%.10f\n", gsl_sf_coupling_9j(1, 2, 3, 4, 6, 8, 3, 6, 9));
    printf("%.10f\n", gsl_sf_coupling_RacahW(3, 4, 7, 8, 5, 6));
    return 0;
}
"""


def test_a_gsl_program_prints_the_same_values(default, tmp_path):
    (definitions,) = re.findall(r"```c\n(.*?)```", (ROOT / "docs/migrating.md").read_text(), re.DOTALL)
    source = tmp_path / "main.c"
    source.write_text("#include <gsl/gsl_sf_coupling.h>\n" + MAIN)
    from_gsl = run_with_pkg_config(source, default.prefix, tmp_path, "-lgsl", "-lgslcblas", "-lm")
    assert all(map(float, from_gsl.split())), "a zero would hide a wrong order of arguments"
    source.write_text(definitions + MAIN)
    assert run_with_pkg_config(source, default.prefix, tmp_path) == from_gsl
