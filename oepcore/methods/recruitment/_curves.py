"""The curves of recruits R against stock S."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from oepcore._errors import require_choice
from oepcore._types import Floats


class Curve(NamedTuple):
    """A curve of the form ln R = ln a + shape(S, b, c).

    Attributes
    ----------
    equation : the right-hand side for R, with the parameters in braces.
    names : of the parameters, beginning with a.
    shape : a function of the stock and of the parameters after a.
    regressor : the function of the stock that b multiplies, if ln R is linear in b.
    """

    equation: str
    names: tuple[str, ...]
    shape: Callable[..., Floats]
    regressor: Callable[[Floats], Floats] | None = None


CURVES = {
    "ricker": Curve(
        equation="{a} S exp(-{b} S)",
        names=("a", "b"),
        shape=lambda stock, b: np.log(stock) - b * stock,
        regressor=np.negative,
    ),
    "beverton-holt": Curve(
        equation="{a} S / (1 + {b} S)",
        names=("a", "b"),
        shape=lambda stock, b: np.log(stock) - np.log1p(b * stock),
    ),
    "power": Curve(
        equation="{a} S^{b}",
        names=("a", "b"),
        shape=lambda stock, b: b * np.log(stock),
        regressor=np.log,
    ),
    "shepherd": Curve(
        equation="{a} S / (1 + ({b} S)^{c})",
        names=("a", "b", "c"),
        shape=lambda stock, b, c: np.log(stock) - np.log1p((b * stock) ** c),
    ),
    "hockey-stick": Curve(
        equation="{a} min(S, {b})",
        names=("a", "b"),
        shape=lambda stock, b: np.log(np.minimum(stock, b)),
    ),
    "density-independent": Curve(equation="{a} S", names=("a",), shape=np.log),
}
MODELS = tuple(CURVES)
_ALIASES = {"cushing": "power", "independent": "density-independent", "bh": "beverton-holt"}


def model_name(name: str) -> str:
    """A curve's name as it is spelled in `MODELS`.

    Parameters
    ----------
    name : in any case, with spaces, dashes or underscores. "bh", "cushing" and "independent" are
        known too.

    Examples
    --------
    >>> model_name("Beverton Holt")
    'beverton-holt'
    """
    name = name.strip().casefold().replace("_", "-").replace(" ", "-")
    name = _ALIASES.get(name, name)
    require_choice(name, CURVES, "model")
    return name


def recruits(model: str, parameters: Mapping[str, Any], stock: ArrayLike) -> Floats:
    """The median recruits from a stock.

    Parameters
    ----------
    model : the kind of curve:

        - "ricker", R = a S exp(-b S)
        - "beverton-holt", R = a S / (1 + b S)
        - "power", R = a S^b
        - "shepherd", R = a S / (1 + (b S)^c)
        - "hockey-stick", R = a min(S, b)
        - "density-independent", R = a S
    parameters : its `a`, `b` and perhaps `c`. They may be arrays that broadcast against `stock`.
    stock : S, in the unit for which the parameters hold.

    Examples
    --------
    >>> recruits("beverton-holt", {"a": 4, "b": 0.01}, [0, 100, 300]).round().tolist()
    [0.0, 200.0, 300.0]
    """
    curve = CURVES[model_name(model)]
    spawners = np.asarray(stock, dtype=float)
    a, *others = (np.asarray(parameters[name]) for name in curve.names)
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        return np.where(spawners > 0, a * np.exp(curve.shape(spawners, *others)), 0.0)


def mean_curves(curves: pd.DataFrame) -> pd.DataFrame:
    """Rows of parameters that give the mean recruits, from those that give the median."""
    return curves.assign(a=curves["a"] * np.exp(curves["sigma"] ** 2 / 2))


def equilibrium(
    model: str, parameters: Mapping[str, Any], spawners_per_recruit: ArrayLike
) -> Floats:
    """The stock whose recruits grow up to replace it exactly.

    Parameters
    ----------
    model : the kind of curve.
    parameters : its `a`, `b` and perhaps `c`, which may be arrays.
    spawners_per_recruit : the stock that each recruit gives over its life.

    Returns
    -------
    The stock: 0 if it cannot replace itself, and infinite if nothing checks its growth.

    Examples
    --------
    >>> float(equilibrium("beverton-holt", {"a": 4, "b": 0.01}, 0.5))
    100.0
    """
    model = model_name(model)
    a, b, c = (np.asarray(parameters.get(name, 0.0), dtype=float) for name in "abc")
    offspring = a * np.asarray(spawners_per_recruit)  # for each spawner, in a small stock
    with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
        if model == "power":
            return np.where(b < 1, offspring ** (1 / (1 - b)), np.inf)
        stocks = {
            "ricker": lambda: np.log(offspring) / b,
            "beverton-holt": lambda: (offspring - 1) / b,
            "shepherd": lambda: (offspring - 1) ** (1 / c) / b,
            "hockey-stick": lambda: offspring * b,
            "density-independent": lambda: np.inf,
        }
        return np.where(offspring > 1, np.where(b > 0, stocks[model](), np.inf), 0.0)
