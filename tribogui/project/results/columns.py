"""Every column that a result table can have. A kind's own are added when it is registered."""

from collections import ChainMap
from collections.abc import Mapping

from tribogui.project.inputs.keys import INPUTS
from tribosolvers.contact.result import Result
from tribosolvers.core.parameters import Parameter, table

OUTPUTS = dict(table(Result))
COLUMNS: Mapping[str, Parameter] = ChainMap(OUTPUTS, INPUTS)
