"""Type aliases used across the package."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Seed = int | np.random.Generator


def whole_seed(seed: Seed) -> int:
    """A seed that can be used more than once."""
    return int(seed.integers(2**62) if isinstance(seed, np.random.Generator) else seed)
