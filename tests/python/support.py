"""What several test files share."""

import itertools
import os
import subprocess
import sys
import textwrap
from fractions import Fraction
from pathlib import Path

import numpy as np

ROOT = Path(__file__).resolve().parents[2]
HALF = Fraction(1, 2)


def halves(top):
    """0, 1/2, 1, ... up to top."""
    return [doubled * HALF for doubled in range(int(2 * top) + 1)]


def projections(j):
    return [step - j for step in range(int(2 * j) + 1)]


def triads(values):
    return [
        (a, b, c)
        for a, b, c in itertools.product(values, repeat=3)
        if abs(a - b) <= c <= a + b and (a + b + c) % 1 == 0
    ]


def assert_same_bits(actual, expected):
    """Equal in shape, dtype, value and the sign of zero."""
    actual, expected = np.asarray(actual), np.asarray(expected)
    assert (actual.shape, actual.dtype) == (expected.shape, expected.dtype)
    np.testing.assert_array_equal(actual, expected)
    np.testing.assert_array_equal(np.signbit(actual), np.signbit(expected))


def run_program(arguments, **environment):
    """What a new interpreter prints. It must succeed, and print no warning."""
    command = [sys.executable, *arguments]
    done = subprocess.run(command, env={**os.environ, **environment}, capture_output=True, text=True, timeout=120)
    assert (done.returncode, done.stderr) == (0, ""), done.stderr
    return done.stdout.strip()


def run_python(code, **environment):
    return run_program(["-c", textwrap.dedent(code)], **environment)
