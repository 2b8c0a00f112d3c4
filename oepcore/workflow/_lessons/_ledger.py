"""The part of a lesson that sets our results beside the printed ones."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from oepcore._errors import require, require_choice
from oepcore._files import csv_bytes, sha256, write_all
from oepcore.audit import (
    Compute,
    Evidence,
    Judgement,
    Published,
    Standing,
    Study,
    Sweep,
    best_settings,
    describe,
    full_id,
    judge,
    read_study,
    run_sweep,
    standing,
)
from oepcore.inputs import Inputs
from oepcore.workflow._lessons import _display
from oepcore.workflow._lessons._trace import Trace
from oepcore.workflow._records import Claim, Estimate, Record

NOT_VARIED = "It was not judged over the plausible values of"
PRINTED_EXHIBIT = re.compile(r"((?P<paper>\w+)\.)?(?P<form>table|figure)(?P<number>\d+)")


class Ledger:
    _study: str
    _studies: dict[str, Study]
    _workspace: Path
    _stage: Path | None  # set in a batch run
    _record: Record
    _trace: Trace
    _files: dict[str, Inputs]  # the parameter files read, by "study.topic"

    def check(
        self,
        key: str,
        recomputed: ArrayLike | Evidence | None = None,
        *,
        holds: bool | np.bool_ | None = None,
        input_rounding: float = 0.0,
        note: str = "",
        cause: str = "",
        regardless_of: Sequence[str] = (),
    ) -> None:
        """Enter our value for a printed one in the ledger.

        A result that rests on an input with a plausible range gets no firm verdict here. Use
        `Lesson.check_over` for it.

        Parameters
        ----------
        key : the claim's name in `published.yaml`.
        recomputed : our value; the replicates under the rule `sampling`; a stand-in's, if any,
            under `unverifiable`; or for a statement, the result of a function in `audit.words`.
        holds : whether a statement is true, where it has no noise and no word of degree.
        input_rounding : what the rounding of printed inputs explains; see `audit.rounding_effect`.
        note, cause : added to the ledger's note; `cause` only if the verdict is `differs`.
        regardless_of : inputs that the code reads on its way, but that cannot move this result.
        """
        result = judge(
            self._published(key),
            recomputed,
            holds=None if holds is None else bool(holds),
            input_rounding=input_rounding,
        )
        self._enter(key, result, Standing(result.verdict), note, cause, regardless_of)

    def check_over(
        self,
        compute: Compute,
        *,
        settings: int = 40,
        also: Sequence[dict[str, Any]] = (),
        notes: Mapping[str, str] | None = None,
        causes: Mapping[str, str] | None = None,
        regardless_of: Sequence[str] = (),
    ) -> Sweep:
        """Judge claims over the plausible values of the inputs that they rest on.

        Parameters
        ----------
        compute : a function of one setting, which it reads like the result of `Lesson.inputs`. It
            returns our result for each claim, by key, in any form that `Lesson.check` takes. It
            leaves out a claim that has no meaning at that setting. Every input with a range that it
            reads is varied.
        settings : how many settings to spread over those ranges. The ends of each range are tried
            too. With few enough alternatives, every combination is tried once.
        also : settings known to favour the author, as `{"plant": 800}`. They can prevent the verdict
            `differs`, but do not count towards the share that holds.
        notes, causes, regardless_of : as in `Lesson.check`; the first two by key.

        Returns
        -------
        The settings tried and their results, which are also saved under `settings/`.
        """
        require(settings >= 20, "A share of 95% needs at least 20 settings.")
        sweep = run_sweep(
            compute,
            list(self._files.values()),
            self._published,
            settings,
            also,
            _display.progress("Plausible settings"),
        )
        notes = notes or {}
        causes = causes or {}
        for key in [*notes, *causes]:
            self._published(key)  # refuses a misspelt key
        file = ""
        if sweep.dials and sweep.claims:
            name = re.sub(r"\W+", "_", full_id(self._study, sweep.claims[0]))
            file = f"settings/{name}.csv"
            self._write({file: csv_bytes(sweep.to_df())})
        varied = [self._input_id(dial.input) for dial in sweep.dials.values()]
        for key in sweep.claims:
            ours = sweep.trials[0].results.get(key, Judgement("unverifiable", None))
            overall = Standing(ours.verdict)
            if sweep.dials:
                overall = standing(sweep, key, self._published(key))
            note = notes.get(key, "")
            cause = causes.get(key, "")
            self._enter(key, ours, overall, note, cause, regardless_of, varied, file)
        return sweep

    def together(self, sweep: Sweep, *prefixes: str) -> str:
        """Show the settings at which the most of a sweep's claims are true at once.

        A setting at which all are true is our best estimate of the inputs that were never printed.

        Parameters
        ----------
        sweep : the result of `Lesson.check_over`.
        *prefixes : keep only the claims whose keys begin with one of these; by default, all.

        Returns
        -------
        The result as a sentence in Markdown, for `Lesson.say`.
        """
        keys = [key for key in sweep.claims if key.startswith(prefixes or "")]
        require(keys and sweep.dials, "No such claims were judged over a range.")
        best, table = best_settings(sweep, keys)
        nearest = min(best, key=lambda trial: len(trial.positions))
        left_out = [f"`{key}`" for key in keys if nearest.outcome(key) != "holds"]
        held = f"All {len(keys)} claims hold together"
        if left_out:
            most = len(keys) - len(left_out)
            held = f"The most that we found to hold together is {most} of {len(keys)} claims"
        tried = len({repr(trial.positions) for trial in sweep.trials})
        example = describe(sweep, nearest).replace("*", "\\*")
        sentence = f"{held}, at {len(best)} of the {tried} settings tried: for example, {example}."
        if left_out:
            sentence += f" That leaves out {', '.join(left_out)}."
        _display.show_table(table, "Where the claims hold together")
        return sentence

    def estimate(
        self,
        key: str,
        ours: float,
        interval: Sequence[float],
        without: Mapping[Any, float] | pd.Series,
        *,
        note: str = "",
    ) -> None:
        """Enter our own estimate of a parameter that the study estimated.

        Parameters
        ----------
        key : a claim that is marked `estimate: true`.
        ours, interval : our estimate, and its 95% interval.
        without : by observation, our estimate when that one is left out.
        note : how the interval was made, or what else a reader should know.
        """
        study, name = self._split(key)
        claim = self._published(key)
        require(claim.estimate, f"{key} is not marked `estimate: true` in published.yaml.")
        refits = pd.Series(without, dtype=float)
        observation = (refits - ours).abs().idxmax()  # the one that moves it most
        low, high = interval
        self._record.estimates[f"{study}.{name}"] = Estimate(
            id=f"{study}.{name}",
            study=study,
            what=claim.what,
            published=claim.printed,
            ours=ours,
            low=low,
            high=high,
            observation=str(observation),
            without=refits[observation],
            note=note,
        )

    def compare(self, *prefixes: str) -> None:
        """Show rows of the ledger, with the printed value beside ours.

        Parameters
        ----------
        *prefixes : show the claims whose keys begin with one of these; by default, those that this
            cell has checked.
        """
        claims = list(self._record.claims.values())
        if prefixes:
            starts = tuple(full_id(self._study, prefix) for prefix in prefixes)
            claims = [claim for claim in claims if claim.id.startswith(starts)]
        else:
            claims = [claim for claim in claims if claim.cell == _display.current_cell()]
        rows = [claim.model_dump() for claim in claims]
        columns = ["source", "what", "published", "recomputed", "verdict", "note"]
        headers = {"what": "Claim", "published": "Printed", "recomputed": "Ours"}
        table = pd.DataFrame(rows, columns=columns)
        _display.show_table(table, "Comparison with print", headers=headers)

    def mark(self, ax: Axes, key: str, *, x: Any = None, y: Any = None, **style: Any) -> None:
        """Draw a printed value on a figure, as a cross that the legend calls "as printed".

        Parameters
        ----------
        ax : the axes to draw on.
        key : a claim that is a number.
        x, y : give one of them, in the units of its axis. The printed value is the other.
        **style : passed to `ax.plot`, such as `color` or `label`.
        """
        printed = self._published(key).value
        require(printed is not None, f"{key} is a statement, and only a number can be marked.")
        require((x is None) != (y is None), "Give one of x and y. The printed value is the other.")
        if x is None:
            x = printed
        else:
            y = printed
        _, labels = ax.get_legend_handles_labels()
        cross: dict[str, Any] = {
            "label": None if "as printed" in labels else "as printed",
            "color": "black",
            "marker": "x",
            "markersize": 7,
            "markeredgewidth": 1.5,
        }
        ax.plot([x], [y], ls="", zorder=5, **(cross | style))

    def _enter(
        self,
        key: str,
        ours: Judgement,
        overall: Standing,
        note: str,
        cause: str,
        regardless_of: Sequence[str],
        varied: Sequence[str] = (),
        settings_file: str = "",
    ) -> None:
        study, name = self._split(key)
        claim = self._published(key)
        ignored = {self._input_id(each) for each in regardless_of}
        rests_on = sorted({*self._trace.rests_on(), *varied} - ignored)
        if claim.rule != "calibrated":
            held_fixed = [each for each in rests_on if each not in varied]
            overall = self._with_doubts(overall, held_fixed)

        needs = claim.needs if overall.verdict in ("unverifiable", "calibrated") else ""
        to_settle = f"It would take {needs} to settle it." if needs else ""
        # The size of a miss on our own inputs would mislead where other inputs have none.
        ours_is_fair = overall.verdict == ours.verdict or claim.value is None
        sentences = [
            ours.note if ours_is_fair else "",
            overall.note,
            cause if overall.verdict == "differs" else "",
            note,
            claim.note,
            to_settle,
        ]
        row = Claim(
            **claim.model_dump(include={"source", "what", "rule"}),
            id=f"{study}.{name}",
            study=study,
            published=claim.printed,
            recomputed=ours.recomputed,
            verdict=overall.verdict,
            note=" ".join(" ".join(sentences).split()),
            tolerance=ours.tolerance,
            low=ours.low,
            high=ours.high,
            exhibit=f"{study}.{claim.exhibit}" if claim.exhibit else _exhibit_of(study, name),
            notebook=self._record.notebook,
            cell=_display.current_cell(),
            basis=claim.basis or "",
            repeat_of=full_id(study, claim.repeat_of) if claim.repeat_of else "",
            by_allowance=ours.by_allowance and overall.verdict == "reproduced",
            share=overall.share,
            settings=overall.settings,
            lowest=overall.lowest,
            highest=overall.highest,
            right_when=overall.right_when,
            needs=needs,
            rests_on=rests_on,
            judged_over=sorted(set(varied) - ignored),
            turns={self._input_id(each): text for each, text in overall.turns.items()},
            settings_file=settings_file,
        )
        self._record.claims[row.id] = row
        if claim.estimate and row.id not in self._record.estimates:
            known = row.model_dump(include={"id", "study", "what", "published"})
            why_not_refitted = f"{claim.note} {to_settle}".strip()
            self._record.estimates[row.id] = Estimate(**known, note=why_not_refitted)

    def _with_doubts(self, overall: Standing, held_fixed: Sequence[str]) -> Standing:
        """Withhold a verdict that may hang on an input which was not varied."""
        rows = [self._record.inputs[each] for each in held_fixed]
        unvaried = [row.name for row in rows if row.range]
        if unvaried:
            note = f"{overall.note} {NOT_VARIED} {', '.join(unvaried)}."
            return replace(overall, verdict="unverifiable", note=note)
        guesses = [row.name for row in rows if row.origin == "assumed"]
        if guesses:  # files of format 1 give them no range
            note = f"{overall.note} It rests on our assumed {', '.join(guesses)}, with no range."
            return replace(overall, note=note)
        return overall

    def _input_id(self, name: str) -> str:
        known = {each: f"{key}.{each}" for key, file in self._files.items() for each in file}
        require_choice(name, known, "input")
        return known[name]

    def _split(self, key: str) -> tuple[str, str]:
        """The study and the name in a key, which is "name" or "study:name"."""
        study, _, name = key.rpartition(":")
        return study or self._study, name

    def _open(self, study: str) -> Study:
        if study not in self._studies:
            printed = read_study(self._workspace / "params", study)
            self._studies[study] = printed
            self._record.studies[study] = printed.model_dump(include={"name", "citation"})
            self._hash(self._workspace / "params" / study / "published.yaml")
        return self._studies[study]

    def _published(self, key: str) -> Published:
        study, name = self._split(key)
        claims = self._open(study).claims
        require_choice(name, claims, f"claim of {study}")
        return claims[name]

    def _hash(self, path: Path) -> None:
        inside = path.is_relative_to(self._workspace)
        name = path.relative_to(self._workspace).as_posix() if inside else str(path)
        self._record.input_hashes[name] = sha256(path.read_bytes())

    def _write(self, files: dict[str, bytes]) -> None:
        if self._stage:
            write_all({self._stage / name: content for name, content in files.items()})


def _exhibit_of(study: str, claim: str) -> str:
    numbered = PRINTED_EXHIBIT.match(claim)
    return f"{study}.{numbered[0]}" if numbered else ""
