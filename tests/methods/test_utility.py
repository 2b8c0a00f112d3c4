import pytest
from hypothesis import given
from hypothesis import strategies as st

from oepcore import InputError
from oepcore.methods.utility import Attribute, Utility, interaction_constant, power_exponent

weight = st.floats(0.02, 0.98)


@given(weight, weight)
def test_two_attributes_have_a_closed_form(a, b):
    assert interaction_constant([a, b]) == pytest.approx((1 - a - b) / (a * b), abs=1e-8)


@given(st.lists(weight, min_size=2, max_size=6))
def test_corners(weights):
    named = {f"x{i}": k for i, k in enumerate(weights)}
    utility = Utility({name: Attribute(2) for name in named}, named)
    worst = dict.fromkeys(named, 0)
    assert utility(**worst) == 0
    assert utility(**dict.fromkeys(named, 1)) == pytest.approx(1)
    assert utility(**worst | {"x1": 1}) == pytest.approx(weights[1])


def test_weights_that_sum_to_one_add():
    utility = Utility({"a": Attribute(), "b": Attribute(1, 50, 0)}, {"a": 0.3, "b": 0.7})
    assert utility(a=0.5, b=10) == pytest.approx(0.3 * 0.5 + 0.7 * 0.8)


@pytest.mark.parametrize("name", "abc")
def test_nested_marginals_match_finite_differences(name):
    inner = Utility({"a": Attribute(0.5), "b": Attribute(2, 10, 0)}, {"a": 0.2, "b": 0.3})
    utility = Utility({"inner": inner, "c": Attribute(3)}, {"inner": 0.7, "c": 0.6})
    at = {"a": 0.4, "b": 3.0, "c": 0.8}
    up, down = (utility(**at | {name: at[name] + h}) for h in (1e-6, -1e-6))
    assert utility.marginal(name, **at) == pytest.approx((up - down) / 2e-6, rel=1e-6)


def test_exponent_makes_the_lottery_fair():
    assert power_exponent(0.25) == pytest.approx(0.5)


def test_mistakes_are_named():
    utility = Utility({"size": Attribute(), "number": Attribute()}, {"size": 0.5, "number": 0.6})
    with pytest.raises(InputError, match="Did you mean 'size'"):
        utility(sise=1, number=1)
    with pytest.raises(InputError, match="amount for number"):
        utility(size=1)
    with pytest.raises(InputError, match="Weights must lie"):
        interaction_constant([0.5, 1.2])
