"""Reading tables and parameter files, and recording where each input came from."""

from oepcore.inputs._catch_effort import read_catch_effort
from oepcore.inputs._life_history import read_life_history
from oepcore.inputs._parameters import Inputs, load_inputs
from oepcore.inputs._plausible import Dial
from oepcore.inputs._questionnaire import read_questionnaire
from oepcore.inputs._stock_recruit import StockRecruit, read_stock_recruit
from oepcore.inputs._stream import read_ecosystem, read_policy
from oepcore.inputs._tables import Table, read_table
from oepcore.inputs._trout import read_creel, read_scenario

__all__ = [
    "Dial",
    "Inputs",
    "StockRecruit",
    "Table",
    "load_inputs",
    "read_catch_effort",
    "read_creel",
    "read_ecosystem",
    "read_life_history",
    "read_policy",
    "read_questionnaire",
    "read_scenario",
    "read_stock_recruit",
    "read_table",
]
