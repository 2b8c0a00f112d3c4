"""`oep fit` from start to exit, and how a fit with correlated errors grows with the rows."""

import json
import subprocess
import sys
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from timing import best_time, best_times_in_turn, one_thread

from oepcore.methods import recruitment

BROODS = Path(__file__).parents[1] / "params/iiasa1975/sockeye_broods.csv"
COMMANDS = {
    "fit": ["-m", "oepcore", "fit", str(BROODS)],
    "help": ["-m", "oepcore", "--help"],
    "import_pandas": ["-c", "import pandas"],  # a yardstick for the machine
}
ROWS = (30, 300, 3000)


def python(arguments):
    environment = one_thread()
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    subprocess.run([sys.executable, *arguments], env=environment, capture_output=True, check=True)


def broods(rows):
    rng = np.random.default_rng(1975)
    stock = rng.uniform(50, 2500, rows)
    noise = np.convolve(rng.normal(0, 0.3, rows), 0.5 ** np.arange(20))[:rows]
    recruits = 4 * stock * np.exp(noise - stock / 1000)
    return pd.DataFrame({"year": np.arange(rows), "stock": stock, "recruits": recruits})


def as_the_command_does(table, errors):
    fitted = recruitment.fit(table, errors=errors)
    return fitted.to_df(), fitted.notes, recruitment.skill(fitted)


def growth():
    fits = {
        f"{errors}_{rows}_rows": partial(as_the_command_does, broods(rows), errors)
        for errors in ("ar1", "drift")
        for rows in ROWS
    }
    return best_times_in_turn(fits, 2)


def run():
    seconds = {name: best_time(partial(python, each), 5) for name, each in COMMANDS.items()}
    # In a new process, since BLAS fixes its threads when it loads, and idle ones count as CPU time.
    fits = subprocess.check_output([sys.executable, __file__], env=one_thread())
    return {"fit_command": {"seconds": seconds, "cpu_seconds": json.loads(fits)}}


if __name__ == "__main__":
    print(json.dumps(growth()))
