"""From a table to its posterior."""

import numpy as np
import pandas as pd

from oepcore._errors import require, require_choice
from oepcore._types import Seed, split_seed, whole_seed
from oepcore.methods.recruitment import model_name
from oepcore.methods.state_space import _sampler, _setup
from oepcore.methods.state_space._broods import BroodModel
from oepcore.methods.state_space._posterior import Posterior
from oepcore.methods.state_space._priors import Priors
from oepcore.methods.state_space._runs import RunModel

MODELS = ("ricker", "beverton-holt")
ERRORS = tuple(_setup.ERRORS)
_FEWEST_DRAWS = 20
_MOST_DRAWS = 20_000
# The sampler's target for accepted steps. If the chains fail, it tries again with smaller steps.
_ACCEPTANCE = (0.85, 0.98)


def fit(
    rows: pd.DataFrame,
    model: str = "ricker",
    *,
    covariates: pd.DataFrame | None = None,
    errors: str = "ar1",
    priors: Priors | None = None,
    draws: int = 2000,
    seed: Seed = 1975,
    progress: _sampler.Progress | None = None,
) -> Posterior:
    """Fit a curve to a run table, or to a brood table whose spawners were counted with error.

    Parameters
    ----------
    rows : a table such as `read_counts` gives, with all its fish in one unit.
        A run table has `year`, and two or more of `escapement`, `harvest` and `run`. It has the fish
        aged each year in `age_4`, `age_5` and so on, and may have indices of the escapement in
        `index_NAME`. Each series has its CV in a column such as `harvest_cv`. Gaps are NaN.
        A brood table has `year`, `stock`, `stock_cv`, `recruits` and perhaps `recruits_cv`.
    model : "ricker" or "beverton-holt".
    covariates : columns that affect the brood spawned in each row's year.
    errors : "ar1", "independent", or "drift" for a productivity that wanders.
    priors : by default, `Priors()`.
    draws : for each of the four chains.
    seed : one seed gives one result.
    progress : called now and then with the draws made and the draws in all.

    Returns
    -------
    The draws, with their `diagnostics`. Call `require_converged()` before you rely on them.

    Examples
    --------
    This takes some seconds, and longer the first time, when the model is compiled.

    >>> from oepcore.methods.state_space import simulate_runs
    >>> posterior = fit(simulate_runs(seed=1).rows, draws=400)  # doctest: +SKIP
    >>> posterior.diagnostics.converged  # doctest: +SKIP
    True
    """
    require(
        _FEWEST_DRAWS <= draws <= _MOST_DRAWS,
        f"Give from {_FEWEST_DRAWS} to {_MOST_DRAWS:,} draws, not {draws}.",
    )
    built = build(rows, model, covariates, errors, priors or Priors())
    (sampler_seed,) = split_seed(whole_seed(seed), 1)
    for acceptance in _ACCEPTANCE:
        points, diverged = _sampler.sample(
            built.density,
            built.start(),
            draws=draws,
            acceptance=acceptance,
            seed=sampler_seed,
            progress=progress,
        )
        points = points.reshape(-1, points.shape[-1])
        posterior = Posterior(
            counts=rows,
            draws=built.setup.draws(points),
            states=built.states(points),
            _setup=built.setup,
            _diverged=diverged,
        )
        if posterior.diagnostics.converged or posterior.diagnostics.divergences == 0:
            break
    return posterior


def build(
    rows: pd.DataFrame, model: str, covariates: pd.DataFrame | None, errors: str, priors: Priors
) -> RunModel | BroodModel:
    """The model for this kind of table, with its log density and a starting point."""
    model = model_name(model)
    require_choice(model, MODELS, "model for a state-space fit:")
    require_choice(errors, ERRORS, "kind of errors")
    if covariates is None:
        covariates = pd.DataFrame(index=rows.index)
    require(len(covariates) == len(rows), "Give one row of covariates for each row of the table.")
    require(len(rows) > 1, "The table needs more rows.")
    if "year" in rows:
        years = rows["year"].to_numpy(float)
        require(
            (years % 1 == 0).all() and len(set(years)) == len(years),
            "A state-space fit needs one row for each whole year. Choose one stock with --where.",
        )
        in_order = np.argsort(years)
        rows = rows.iloc[in_order]
        covariates = covariates.iloc[in_order]
    if "stock" in rows and "recruits" in rows:
        return BroodModel(rows, covariates, model, errors, priors)
    return RunModel(rows, covariates, model, errors, priors)
