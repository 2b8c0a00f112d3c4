"""Stream policies as calendars."""

from collections.abc import Mapping

import numpy as np
from matplotlib.figure import Figure
from numpy.typing import ArrayLike

from oepcore.plots._style import panels


def policy_calendar(policies: Mapping[str, ArrayLike]) -> Figure:
    """A panel for each policy: decisions by time of year, as shares of Powers' upper bounds."""
    from oepcore.models.stream import DECISIONS  # slow to import

    columns = min(len(policies), 2)
    rows = -(-len(policies) // columns)
    figure, axes = panels(columns, rows, size=(9.6, 0.4 + 2.8 * rows), squeeze=False, sharey=True)
    tops = np.array([each.top for each in DECISIONS.values()])
    for ax, (title, policy) in zip(axes.flat, policies.items(), strict=False):
        shares = (np.asarray(policy) / tops).T
        image = ax.imshow(
            shares,
            aspect="auto",
            vmin=0,
            vmax=1,
            extent=(0, 12, len(tops) - 0.5, -0.5),
            interpolation="none",
        )
        ax.set_xticks(np.arange(12) + 0.5, "JFMAMJJASOND")
        ax.set_yticks(range(len(tops)), [name.replace("_", " ") for name in DECISIONS])
        ax.set(title=title, xlabel="Month")
    for ax in axes.flat[len(policies) :]:
        ax.set_axis_off()
    figure.colorbar(image, ax=axes, label="Share of the upper bound", shrink=0.8)
    return figure
