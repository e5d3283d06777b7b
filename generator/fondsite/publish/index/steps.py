"""Runs of numbers whose neighbours are alike."""

import numpy as np

from fondsite.publish.index.encoding import Numbers


def zigzag(values: Numbers) -> Numbers:
    """Each value as its distance from the one before: doubled, and odd where it is negative."""
    steps = np.diff(values.astype(np.int64), prepend=0)
    return np.where(steps < 0, -2 * steps - 1, 2 * steps)
