# Written by tests/python/stubs.py. Do not edit.
import numpy as np

__all__ = [
    "clebsch_gordan",
    "fano_x",
    "gaunt",
    "gaunt_real",
    "moshinsky",
    "racah_w",
    "wigner3j",
    "wigner6j",
    "wigner9j",
    "wigner12j",
    "wigner12j_first",
    "wigner12j_second",
    "wigner_d",
]

clebsch_gordan: np.ufunc
fano_x: np.ufunc
gaunt: np.ufunc
gaunt_real: np.ufunc
moshinsky: np.ufunc
racah_w: np.ufunc
wigner3j: np.ufunc
wigner6j: np.ufunc
wigner9j: np.ufunc
wigner12j: np.ufunc
wigner12j_first: np.ufunc
wigner12j_second: np.ufunc
wigner_d: np.ufunc
