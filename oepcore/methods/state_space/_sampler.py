"""Drawing from a log density with nutpie, and judging whether the chains have converged."""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any

import numpy as np
import pandas as pd

from oepcore._html import facts_html
from oepcore._types import Floats

Density = Callable[[Floats], tuple[float, Floats]]
Progress = Callable[[int, int], None]

CHAINS = 4
MOST_R_HAT = 1.02
FEWEST_EFFECTIVE_DRAWS = 400
MOST_DIVERGENT_SHARE = 0.01
_REPORTS = 5  # of progress


@dataclass(frozen=True)
class Diagnostics:
    """Whether the draws can be trusted.

    The first two are the worst over the curve's parameters and all spawners and recruits.

    Attributes
    ----------
    r_hat : how far the chains disagree. It is 1 when they agree.
    effective_draws : how many independent draws would hold as much information.
    divergences : the draws at which the sampler lost its way.
    draws : their number, over all the chains.
    chains : how many separate runs of the sampler gave them.
    """

    r_hat: float
    effective_draws: float
    divergences: int
    draws: int
    chains: int = CHAINS

    @property
    def faults(self) -> list[str]:
        """Each test that the draws fail, in words."""
        faults = []
        if not self.r_hat <= MOST_R_HAT:
            faults.append(f"R-hat is {self.r_hat:.3f}, above {MOST_R_HAT}")
        if not self.effective_draws >= FEWEST_EFFECTIVE_DRAWS:
            faults.append(
                f"there are {self.effective_draws:,.0f} effective draws, "
                f"under {FEWEST_EFFECTIVE_DRAWS}"
            )
        if self.divergences > MOST_DIVERGENT_SHARE * self.draws:
            faults.append(f"{self.divergences:,} draws diverged, over {MOST_DIVERGENT_SHARE:.0%}")
        return faults

    @property
    def converged(self) -> bool:
        """Whether the draws pass every test."""
        return not self.faults

    def __str__(self) -> str:
        return (
            f"{self.chains} chains gave {self.draws:,} draws. The worst R-hat is {self.r_hat:.3f}, "
            f"the fewest effective draws are {self.effective_draws:,.0f}, and "
            f"{self.divergences:,} diverged."
        )

    def _repr_html_(self) -> str:
        return facts_html(
            {
                "Converged": "yes" if self.converged else "no",
                "Draws": f"{self.draws:,}, from {self.chains} chains",
                "Worst R-hat": f"{self.r_hat:.3f}",
                "Fewest effective draws": f"{self.effective_draws:,.0f}",
                "Draws that diverged": self.divergences,
            }
        )


def arviz() -> ModuleType:
    """ArviZ, which is slow to import and announces its next version as it loads."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)
        import arviz

    return arviz


def sample(
    density: Density,
    start: Floats,
    *,
    draws: int,
    acceptance: float,
    seed: int,
    progress: Progress | None,
) -> tuple[Floats, np.ndarray]:
    """The points, as chains × draws × coordinates, and whether each draw diverged."""
    arviz()
    import nutpie
    from nutpie.compiled_pyfunc import from_pyfunc

    tuning = min(max(draws // 2, 300), 1000)
    total = CHAINS * (tuning + draws)
    done = 0

    def keep(point: Floats) -> dict[str, Floats]:
        nonlocal done
        done += 1
        return {"point": point.copy()}

    def scattered(chain_seed: int) -> Floats:
        return start + np.random.default_rng(chain_seed).uniform(-0.5, 0.5, len(start))

    density(start)  # compile it here, where Ctrl-C is heard
    model = from_pyfunc(
        ndim=len(start),
        make_logp_fn=lambda: density,
        make_expand_fn=lambda *_: keep,
        expanded_dtypes=[np.dtype(float)],
        expanded_shapes=[start.shape],
        expanded_names=["point"],
        make_initial_point_fn=scattered,
    )
    # The density is called through Python, so more threads would only queue for it.
    sampler = nutpie.sample(
        model,
        draws=draws,
        tune=tuning,
        chains=CHAINS,
        cores=1,
        seed=seed,
        target_accept=acceptance,
        save_warmup=False,
        progress_bar=False,
        blocking=False,
    )
    try:
        trace = _waited_for(sampler, lambda: done, total, progress)
    except KeyboardInterrupt:
        sampler.cancel()
        raise
    if progress:
        progress(total, total)
    return trace.posterior["point"].to_numpy(), trace.sample_stats["diverging"].to_numpy()


def _waited_for(
    sampler: Any, done: Callable[[], int], total: int, progress: Progress | None
) -> Any:
    """The sampler's result. Short waits let progress be reported, and Ctrl-C be heard."""
    reported = 0
    while True:
        try:
            return sampler.wait(timeout=0.2)
        except TimeoutError:
            reports_due = done() * _REPORTS // total
            if progress and reported < reports_due < _REPORTS:
                reported = reports_due
                progress(reported * total // _REPORTS, total)


def mixing(draws: pd.DataFrame) -> pd.DataFrame:
    """R-hat and the bulk effective draws of each column. The chains follow one another in the rows."""
    library = arviz()
    rows = {}
    for name, column in draws.items():
        by_chain = column.to_numpy().reshape(CHAINS, -1)
        rows[name] = {"r_hat": library.rhat(by_chain), "effective_draws": library.ess(by_chain)}
    return pd.DataFrame(rows, dtype=float).T
