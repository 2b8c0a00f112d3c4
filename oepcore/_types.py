"""Type aliases used across the package, and the handling of seeds."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Seed = int | np.random.Generator


def whole_seed(seed: Seed) -> int:
    """A seed that can be used more than once."""
    return int(seed.integers(2**62) if isinstance(seed, np.random.Generator) else seed)


def split_seed(seed: int, count: int) -> list[int]:
    """Independent seeds from one."""
    return np.random.SeedSequence(seed).generate_state(count).tolist()
