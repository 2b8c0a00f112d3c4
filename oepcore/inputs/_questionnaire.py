"""Tables of answers to the angler questionnaire."""

import warnings
from pathlib import Path

import numpy as np
import pandas as pd

from oepcore._errors import InputError, require
from oepcore.inputs._tables import read_table


def read_questionnaire(path: str | Path, *, decimal: str | None = None) -> pd.DataFrame:
    """Answers, a row for each respondent and indexed by line, with chances as fractions.

    The file gives chances in percent, or all of them as fractions. A question that was not
    answered stays NaN. Guesses and rows left out are reported as warnings.
    """
    from oepcore.models.anglers import AMOUNT_QUESTIONS, CHANCE_QUESTIONS  # slow to import

    table = read_table(path, decimal=decimal)
    absent = [name for name in (*AMOUNT_QUESTIONS, *CHANCE_QUESTIONS) if not table.matching([name])]
    require(not absent, f"{path}: no column for {', '.join(absent)}. Add it, or mend its header.")
    answers = pd.DataFrame(
        {
            name: table.numbers(name, percent=name in CHANCE_QUESTIONS)
            for name in (*AMOUNT_QUESTIONS, *CHANCE_QUESTIONS)
        },
        index=table.cells.index.rename("line"),
    )
    chances = list(CHANCE_QUESTIONS)
    for name, values in answers.items():
        require(values.notna().any(), f"{path}: nobody answered {name!r}. It is needed.")
        impossible = (values < 0) | (values > (100 if name in chances else np.inf))
        if impossible.any():
            line = impossible.idxmax()
            raise InputError(
                f"{path}, line {line}, column {name!r}: {values[line]:g} is not a possible "
                "answer. Correct it, or leave the cell empty."
            )
    if (answers[chances] > 1).any(axis=None):
        answers[chances] /= 100
    blanks = int(answers.isna().to_numpy().sum())
    for note in [*table.notes, *[f"{blanks} blank answers are left out."] * bool(blanks)]:
        warnings.warn(f"{path}: {note}", stacklevel=2)
    return answers
