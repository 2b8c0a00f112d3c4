"""A policy: 13 decisions for each stage."""

from collections.abc import Mapping, Sequence
from itertools import product
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import InputError, require, require_choice
from oepcore._types import Floats


class Decision(NamedTuple):
    """One column of a policy."""

    meaning: str
    unit: str
    top: float  # the bound that Powers' search used
    neutral: float  # the value that restricts nothing and adds nothing


DECISIONS: Mapping[str, Decision] = MappingProxyType(
    {
        "open_share": Decision("Share of the stream open to fishing", "share", 1, 1),
        "trout_planted": Decision("Trout planted", "g per m²", 5, 0),
        "mesh_size": Decision("Mesh of seines and traps", "cm", 2, 0.5),
        "seine_length": Decision("Longest seine", "m", 20, 20),
        "baitfish_limit": Decision("Baitfish limit", "fish per operation a day", 1e4, 1e9),
        "seine_density": Decision("Seining operations", "per m²", 1e-4, 0),
        "trout_limit": Decision("Trout creel limit", "fish a day", 20, 1e9),
        "bluegill_min_weight": Decision("Smallest bluegill kept", "g", 200, 0),
        "bluegill_max_weight": Decision("Largest bluegill kept", "g", 900, 1e9),
        "bluegill_limit": Decision("Bluegill creel limit", "fish a day", 30, 1e9),
        "bass_min_weight": Decision("Smallest bass kept", "g", 500, 0),
        "bass_max_weight": Decision("Largest bass kept", "g", 2500, 1e9),
        "bass_limit": Decision("Bass creel limit", "fish a day", 20, 1e9),
    }
)
_RULES = np.dtype([(name, float) for name in DECISIONS])

COLUMN = {name: column for column, name in enumerate(DECISIONS)}
OPEN = COLUMN["open_share"]
PLANTED = COLUMN["trout_planted"]
SEINING = [
    COLUMN[name] for name in ("mesh_size", "seine_length", "baitfish_limit", "seine_density")
]
SIZE_LIMITS = (
    (COLUMN["bluegill_min_weight"], COLUMN["bluegill_max_weight"]),
    (COLUMN["bass_min_weight"], COLUMN["bass_max_weight"]),
)
# By decision: whether it restricts least at its upper bound, and not at its lower.
IS_LIFTED_AT_TOP = np.array([each.neutral >= each.top for each in DECISIONS.values()])


def constant_policy(stages: int = 24, **decisions: ArrayLike) -> Floats:
    """A policy from the decisions that you name.

    What is not named leaves the stream open, with no limits, no planting and no seining.

    Parameters
    ----------
    stages : the number of stages in the year.
    **decisions : for any name in `DECISIONS`, which gives its unit, one number or one for each stage.

    Returns
    -------
    Stages × 13 decisions.

    Examples
    --------
    >>> from oepcore.models.stream import policy_table
    >>> policy = constant_policy(4, trout_planted=[0, 2, 1, 0], trout_limit=6)
    >>> policy_table(policy).loc[2, ["open_share", "trout_planted", "trout_limit"]].tolist()
    [1.0, 2.0, 6.0]
    """
    policy = np.tile([each.neutral for each in DECISIONS.values()], (stages, 1)).astype(float)
    for name, values in decisions.items():
        require_choice(name, DECISIONS, "decision")
        require(
            np.size(values) in (1, stages),
            f"{name}: give 1 value or {stages}, not {np.size(values)}.",
        )
        policy[:, COLUMN[name]] = values
    return policy


def as_rules(policies: Floats) -> np.ndarray:
    """Policies with each stage's decisions as a record, which is how the kernels name them."""
    return np.ascontiguousarray(policies).view(_RULES)[..., 0]


def whole_then_parts(seasons: int) -> list[tuple[slice | int, int]]:
    """The places of a policy: each decision in all seasons at once, and then in each season."""
    decisions = range(len(DECISIONS))
    return [*product([slice(None)], decisions), *product(range(seasons), decisions)]


def check_bounds(bounds: Mapping[str, Sequence[float]]) -> None:
    for name, (low, high) in bounds.items():
        require_choice(name, DECISIONS, "decision")
        most = 1 if name == "open_share" else np.inf
        require(0 <= low <= high <= most, f"The bounds of {name} are not possible.")


def policy_table(policy: ArrayLike) -> pd.DataFrame:
    """A policy with named columns, indexed by stage from 1.

    Parameters
    ----------
    policy : stages × 13 decisions, in the order of `DECISIONS`.
    """
    values = np.asarray(policy, dtype=float)
    return pd.DataFrame(values, pd.RangeIndex(1, len(values) + 1, name="stage"), list(DECISIONS))


def checked(policies: Any, stages: int, dimensions: int) -> Floats:
    """One policy or several as a contiguous array, or an error that names the faulty decision."""
    if isinstance(policies, pd.DataFrame) and any(isinstance(name, str) for name in policies):
        named = policies.drop(columns="stage", errors="ignore")
        policies = constant_policy(len(named), **{str(name): each for name, each in named.items()})
    shape = f"{stages} stages × {len(DECISIONS)} decisions"
    if dimensions == 3:
        shape = f"n × {shape}"
    try:
        values = np.ascontiguousarray(policies, dtype=float)
    except (TypeError, ValueError):
        raise InputError(f"Expected numbers, as {shape}.") from None
    require(
        values.ndim == dimensions and values.shape[-2:] == (stages, len(DECISIONS)),
        f"Expected {shape}, not {' × '.join(map(str, values.shape))}.",
    )
    _check_values(values)
    return values


def _check_values(values: Floats) -> None:
    is_allowed = np.isfinite(values) & (values >= 0)
    is_allowed[..., OPEN] &= values[..., OPEN] <= 1
    if is_allowed.all():
        return
    place = tuple(np.argwhere(~is_allowed)[0])
    stage, column = place[-2:]
    name = list(DECISIONS)[column]
    allowed = "from 0 to 1" if column == OPEN else "0 or more"
    raise InputError(f"Stage {stage + 1}: {name} is {values[place]:g}; it must be {allowed}.")
