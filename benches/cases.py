"""What is measured, and the goals."""

from collections.abc import Callable
from typing import NamedTuple

from benches.sampling import Row

TITLES = {
    "wigner3j": "3j",
    "wigner6j": "6j",
    "wigner9j": "9j",
    "clebsch_gordan": "Clebsch-Gordan",
    "racah_w": "Racah W",
    "fano_x": "Fano X",
    "gaunt": "Gaunt",
    "gaunt_real": "Real Gaunt",
}


class Size(NamedTuple):
    kind: str
    largest_j: int
    symbols: int
    goal: float
    """How many times as fast as the faster exact peer."""

    @property
    def title(self) -> str:
        return f"{TITLES[self.kind]}, j ≤ {self.largest_j:,}"


SIZES = [
    Size("wigner3j", 5, 20_000, 5),
    Size("wigner3j", 20, 20_000, 10),
    Size("wigner3j", 100, 5000, 25),
    Size("wigner3j", 1000, 500, 50),
    Size("wigner3j", 5000, 60, 200),
    Size("wigner6j", 5, 20_000, 5),
    Size("wigner6j", 20, 20_000, 10),
    Size("wigner6j", 100, 5000, 25),
    Size("wigner6j", 1000, 300, 50),
    Size("wigner6j", 4000, 40, 150),
    Size("wigner9j", 4, 10_000, 5),
    Size("wigner9j", 10, 5000, 8),
    Size("wigner9j", 30, 1000, 15),
    Size("wigner9j", 200, 1000, 50),  # A small sample would miss the few that need multiword arithmetic.
    Size("clebsch_gordan", 10, 20_000, 12),
    Size("racah_w", 10, 20_000, 12),
    Size("fano_x", 6, 5000, 20),
    Size("gaunt", 10, 20_000, 12),
    Size("gaunt", 200, 2000, 30),
    Size("gaunt_real", 10, 20_000, 10),
]


class Panel(NamedTuple):
    """One of the four fixed symbols in the libwignernj paper's figures."""

    kind: str
    title: str
    row: Callable[[int], Row]
    """From the doubled j."""
    plotted: range
    raced: range
    goal: float


EVERY_J, EVEN_J = range(1, 201), range(2, 201, 2)
PANELS = [
    Panel("wigner3j", "3j (j j j; j -j 0)", lambda j: (j, j, j, j, -j, 0), EVERY_J, EVEN_J, 20),
    Panel("wigner3j", "3j (j j j; 0 0 0)", lambda j: (j, j, j, 0, 0, 0), EVEN_J, EVEN_J, 30),
    Panel("wigner6j", "6j, all j equal", lambda j: (j,) * 6, EVERY_J, EVEN_J, 20),
    Panel("wigner9j", "9j, all j equal", lambda j: (j,) * 9, EVEN_J, range(2, 201, 22), 500),
]
