"""What filtering, learning and probing are worth, in one paragraph of Markdown."""

import pandas as pd

from oepcore._text import rounded
from oepcore.methods.harvest_rules import AdviceRule, ConstantRate
from oepcore.models.stock._evidence import Evidence
from oepcore.models.stock._recommend import Recommendation

_TRIVIAL = 0.01  # of the catch
_SLIGHT = 0.0025
_UNMOVED = 0.05  # of the spawners
_NOISE = 2  # standard errors
_REACH = 2  # times the usual spawners; about as far as a probe raises them


def learning_in_words(evidence: Evidence, advice: Recommendation) -> str:
    """Say what filtering, passive learning and probing are worth for this stock, in Markdown.

    A gain under 1% of the catch, or within two standard errors of 0, is called nothing.

    Parameters
    ----------
    evidence : from `weigh_curves` or `weigh_posteriors`.
    advice : from `recommend`, on that evidence.
    """
    if not advice.chosen:
        return (
            "**What learning is worth** was not worked out, since no rule keeps within the risk and "
            "so there is no catch to improve on."
        )
    horizon = _span(evidence, len(advice.projections))
    return " ".join(
        [
            _filtering(evidence, advice),
            _passive(advice),
            _probing(evidence, advice),
            f"Gains are in mean {'landings' if evidence.is_in_f else 'catch'} over {horizon}, ± one "
            "standard error. Filtering and learning are set against the simple rule that catches "
            "most within the risk, which need not be the one recommended.",
        ]
    )


def _filtering(evidence: Evidence, advice: Recommendation) -> str:
    errors = advice.errors
    if errors.observation == 0:
        return "**Filtering is worth nothing,** since the stock is taken to be known exactly."
    text = (
        f"{_verdict('Filtering', advice.learning.loc['filtering'], advice.risk)} Weighing each year's "
        "estimate of the stock against the forecast from earlier years takes its error from "
        f"{errors.observation:.0%} to about {advice._study.filter.error:.0%}"
    )
    rule = advice.rules["filtered"]
    if isinstance(rule, ConstantRate) or (isinstance(rule, AdviceRule) and rule.trigger == 0):
        return f"{text}, but the best rule is then a constant rate, which needs no estimate."
    if evidence.is_in_f and errors.assessment:
        return f"{text}, but leaves the assessment's error in F as it is."
    return f"{text}."


def _passive(advice: Recommendation) -> str:
    verdict = _verdict("Passive learning", advice.learning.loc["passive learning"], advice.risk)
    text = f"{verdict} It weighs the curves anew after each brood, and changes the rule to suit."
    perfect = advice.information.loc["the curve's true parameters", "gain"]
    if perfect < _TRIVIAL:
        return f"{text} Even knowing the true curve today would add under {_TRIVIAL:.0%}."
    return f"{text} Knowing the true curve today would add {perfect:.1%}."


def _probing(evidence: Evidence, advice: Recommendation) -> str:
    gains, probe, spawner_ratio = advice._study.worth
    row = gains.loc["probing"]
    # To make up what passive learning lost is no gain.
    lost = max(-gains.loc["passive learning", "gain"], 0)
    text = _verdict("Beyond that, probing", row, advice.risk, lost)
    design = "close the fishery"
    if probe.factor:
        verb = "cut" if probe.factor < 1 else "raise"
        design = f"{verb} fishing mortality by {abs(probe.factor - 1):.0%}"
    verb = "raises" if spawner_ratio > 1 else "lowers"
    change = f"{verb} the spawners by about {abs(spawner_ratio - 1):.0%}"
    if abs(spawner_ratio - 1) < _UNMOVED:
        change = "hardly moves the spawners"
    text += (
        f" The {'best' if row['risk'] <= advice.risk else 'safest'} probe tried was to {design} for "
        f"the first {_span(evidence, probe.years)}, which {change} in that time."
    )
    largest = evidence.population.largest
    if _REACH * advice.projections["spawners_median"].median() > largest:
        text += (
            f" These trials let recruitment rise no further above {rounded(largest)} spawners, the "
            "most in the fit, so they cannot show what a probe might find there."
        )
    return text


def _verdict(subject: str, row: pd.Series, most_risk: float, lost: float = 0.0) -> str:
    """One sentence, from a row of the table of gains. Only what exceeds `lost` counts."""
    digits = 1 if row["gain_se"] >= 0.001 else 2
    error = f"± {max(row['gain_se'], 0.0001):.{digits}%}"  # "± 0.00%" would look exact
    figure = f"{row['gain']:+z.{digits}%} {error}".replace("-", "−")
    gain = row["gain"] - lost
    noise = _NOISE * row["gain_se"]
    if row["risk"] > most_risk:
        return (
            f"**{subject} is worth nothing within the risk allowed:** at best it left the spawners "
            f"under the limit in {row['risk']:.1%} of years."
        )
    if gain > max(noise, _TRIVIAL):
        return (
            f"**{subject} adds {row['gain']:.1%} to the catch** ({error}), with the spawners under "
            f"the limit in {row['risk']:.1%} of years."
        )
    if row["gain"] > max(noise, _TRIVIAL):
        return f"**{subject} is worth nothing:** it only wins back that loss ({figure})."
    if row["gain"] + noise > _TRIVIAL and gain <= noise:
        return f"**{subject} is worth nothing that these trials can tell from noise** ({figure})."
    is_slight = gain > max(noise, _SLIGHT)
    return f"**{subject} is worth {'next to nothing' if is_slight else 'nothing'}** ({figure})."


def _span(evidence: Evidence, steps: int) -> str:
    count = steps * (evidence.step or 1)
    unit = "year" if evidence.step else "generation"
    return unit if count == 1 else f"{count} {unit}s"
