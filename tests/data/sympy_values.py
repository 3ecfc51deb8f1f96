"""Prints exact reference values from SymPy, which takes a few minutes.

From the repository's root: python -m tests.data.sympy_values > tests/data/sympy.tsv
"""

import sympy
from sympy.physics import wigner

from benches.sampling import random_rows


def fano_x(*j):
    return sympy.sqrt(sympy.prod(2 * j[index] + 1 for index in (2, 5, 6, 7))) * wigner.wigner_9j(*j)


def with_all_j_first(function, factor=1):
    return lambda *pairs: function(*pairs[::2], *pairs[1::2]) * factor


KINDS = {
    "wigner3j": (wigner.wigner_3j, (3, 15, 60)),
    "wigner6j": (wigner.wigner_6j, (3, 15, 60)),
    "wigner9j": (wigner.wigner_9j, (2, 5, 12)),
    "clebsch_gordan": (with_all_j_first(wigner.clebsch_gordan), (3, 15, 60)),
    "racah_w": (wigner.racah, (3, 15, 60)),
    "fano_x": (fano_x, (2, 5, 12)),
    "gaunt": (with_all_j_first(wigner.gaunt, sympy.sqrt(sympy.pi)), (3, 15, 60)),
    "gaunt_real": (with_all_j_first(wigner.real_gaunt, sympy.sqrt(sympy.pi)), (3, 15, 60)),
}

if __name__ == "__main__":
    print(f"family\tdoubled arguments\tv |v| from SymPy {sympy.__version__}, times pi for a Gaunt coefficient")
    for kind, (function, sizes) in KINDS.items():
        for row in sorted({row for size in sizes for row in random_rows(kind, size, 25)}):
            value = function(*(sympy.Rational(doubled, 2) for doubled in row))
            print(kind, " ".join(map(str, row)), sympy.Rational(sympy.expand(value * abs(value))), sep="\t")
