"""Exact 3j, 6j and 9j symbols in Python's integers, to judge every library alike. Arguments are doubled and allowed."""

from fractions import Fraction
from functools import lru_cache
from math import comb, factorial, isqrt, prod

from benches.sampling import Row


def _inverse_delta(a: int, b: int, c: int) -> int:
    """1 / Δ² of a triangle, which is an integer."""
    half = (a + b + c) // 2
    return (half + 1) * comb(half, a) * comb(a, half - b)


def _three_j(a: int, b: int, c: int, x: int, y: int, z: int) -> tuple[Fraction, Fraction]:
    half = (a + b + c) // 2
    p, q = (a - x) // 2, (b + y) // 2
    terms = range(min(half - c, p, q) + 1)
    total = sum((-1) ** k * comb(half - c, k) * comb(half - b, p - k) * comb(half - a, q - k) for k in terms)
    above = prod(factorial((j + m) // 2) * factorial((j - m) // 2) for j, m in ((a, x), (b, y), (c, z)))
    below = factorial(half + 1) * prod(factorial(half - j) for j in (a, b, c))
    return Fraction(-total if (a - b - z) % 4 else total), Fraction(above, below)


@lru_cache(maxsize=8)
def _racah_sum(lows: Row, highs: Row) -> int:
    first = max(lows)
    below = prod(factorial(first - low) for low in lows) * prod(factorial(high - first) for high in highs)
    total, term = 0, factorial(first + 1) // below * (-1 if first % 2 else 1)
    for k in range(first, min(highs) + 1):
        total += term
        term = -term * ((k + 2) * prod(high - k for high in highs)) // prod(k + 1 - low for low in lows)
    return total


def _six_j_sum(a: int, b: int, c: int, d: int, e: int, f: int) -> int:
    lows, highs = (a + b + c, a + e + f, d + b + f, d + e + c), (a + b + d + e, b + c + e + f, a + c + d + f)
    return _racah_sum(*(tuple(sorted(doubled // 2 for doubled in sums)) for sums in (lows, highs)))


def _six_j(a: int, b: int, c: int, d: int, e: int, f: int) -> tuple[Fraction, Fraction]:
    below = prod(map(_inverse_delta, (a, a, d, d), (b, e, b, e), (c, f, f, c)))
    return Fraction(_six_j_sum(a, b, c, d, e, f)), Fraction(1, below)


def _nine_j(*row: int) -> tuple[Fraction, Fraction]:
    a, b, c, d, e, f, g, h, i = row
    pairs = ((a, i), (b, f), (d, h))
    total = Fraction(0)
    for x in range(max(abs(p - q) for p, q in pairs), min(map(sum, pairs)) + 1, 2):
        sums = _six_j_sum(a, b, c, f, i, x) * _six_j_sum(d, e, f, b, x, h) * _six_j_sum(g, h, i, x, a, d)
        total += Fraction((-1) ** x * (x + 1) * sums, prod(_inverse_delta(p, q, x) for p, q in pairs))
    lines = (row[0:3], row[3:6], row[6:9], row[0::3], row[1::3], row[2::3])
    return total, Fraction(1, prod(_inverse_delta(*line) for line in lines))


def value(kind: str, row: Row) -> Fraction:
    """The symbol to 200 bits and rounded to odd, so that `float` of it is correctly rounded."""
    factor, radicand = _nine_j(*row) if len(row) == 9 else (_three_j if kind == "wigner3j" else _six_j)(*row)
    square = factor * factor * radicand
    shift = 200 + max(0, square.denominator.bit_length() - square.numerator.bit_length()) // 2
    scaled, remainder = divmod(square.numerator << 2 * shift, square.denominator)
    root = isqrt(scaled)
    is_inexact = remainder != 0 or root * root != scaled
    return Fraction(root | is_inexact, 1 << shift) * (-1 if factor < 0 else 1)
