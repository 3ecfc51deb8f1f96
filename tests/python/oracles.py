"""Reference values from SymPy and mpmath, which share no code with the library."""

from fractions import Fraction
from math import factorial

import mpmath
import sympy


def nearest_double(value):
    """Of an mpf. Python divides integers with one rounding, which float(mpf) does not for subnormals."""
    negative, mantissa, exponent, bits = value._mpf_
    magnitude = 0.0 if exponent + bits < -1100 else float(int(mantissa) * Fraction(2) ** int(exponent))
    return -magnitude if negative else magnitude


def rounded(expression):
    """The double nearest to a SymPy number."""
    with mpmath.workprec(300):
        return nearest_double(mpmath.mpf(sympy.N(expression, 80)))


def small_d(j, m1, m2, beta):
    """Wigner's sum, with as many bits as it takes to keep 200 after its cancellation."""
    up1, down1, up2, down2 = (int(number) for number in (j + m1, j - m1, j + m2, j - m2))
    shift, bits = up1 - up2, 400
    while True:
        with mpmath.workprec(bits):
            cosine, sine = mpmath.cos_sin(mpmath.mpf(beta) / 2)
            terms = [
                (-1) ** (shift + s)
                * cosine ** (up2 + down1 - 2 * s)
                * sine ** (shift + 2 * s)
                / (factorial(up2 - s) * factorial(s) * factorial(shift + s) * factorial(down1 - s))
                for s in range(max(0, -shift), min(up2, down1) + 1)
            ]
            total = mpmath.fsum(terms)
            if abs(total) >= mpmath.ldexp(mpmath.fsum(terms, absolute=True), 240 - bits):
                value = total * mpmath.sqrt(factorial(up1) * factorial(down1) * factorial(up2) * factorial(down2))
                if bits > 4000 or not is_near_a_tie(value):
                    return value
        bits *= 2


def is_near_a_tie(value):
    """Tiny angles give values that differ from a midpoint of two doubles only after thousands of bits."""
    nudge = mpmath.ldexp(value, -200)
    return nearest_double(value - nudge) != nearest_double(value + nudge)


def real_harmonics(l):
    """For each real m, the pairs (complex m, C[real m, complex m]) that are not zero."""
    root, rows = 1 / sympy.sqrt(2), {0: [(0, sympy.Integer(1))]}
    for m in range(1, l + 1):
        rows[m] = [(-m, root), (m, (-1) ** m * root)]
        rows[-m] = [(-m, sympy.I * root), (m, -sympy.I * (-1) ** m * root)]
    return rows
