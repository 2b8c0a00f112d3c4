"""The support for rival curves."""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from oepcore.methods import recruitment
from oepcore.methods.state_space._posterior import Posterior


def compare(fits: Sequence[Posterior]) -> pd.DataFrame:
    """Rank fits of one table, the best supported first.

    The support is approximate. It is that of AICc, with each curve fitted by least squares to the
    brood tables that the fits rebuild. Each fit bends its table its own way, so all are used.

    Parameters
    ----------
    fits : results of `fit`, with different curves or kinds of errors.

    Returns
    -------
    The columns of `recruitment.compare`, with no `skill`, and whether each fit `converged`.
    """
    rows = {}
    for fit in fits:
        aicc = np.mean([_aicc(fit, on=each) for each in fits])
        rows[fit.model, fit.errors] = {
            "aicc": aicc,
            "sigma": fit.sigma,
            **fit.reference_points(),
            "converged": fit.diagnostics.converged,
        }
    names = pd.MultiIndex.from_tuples(rows, names=["model", "errors"])
    table = pd.DataFrame(list(rows.values()), names)
    table.insert(1, "weight", recruitment.akaike_weights(table["aicc"]))
    return table.sort_values("aicc", kind="stable")


def _aicc(fit: Posterior, on: Posterior) -> float:
    covariates = on.covariates.reset_index(drop=True)
    return recruitment.fit(on.rows, fit.model, covariates=covariates, errors=fit.errors).aicc
