"""A table of durations with gaps rules actions out."""

from workshop import DEMO, DOMAIN

import ebpd
from ebpd.model.atoms import Atom
from ebpd.model.defined import lacks_a_value, where_defined
from ebpd.model.execution import Execution


def test_a_missing_duration_becomes_a_precondition():
    domain, text = ebpd.load(DOMAIN), DEMO.read_text()
    whole = ebpd.parse(domain, text)
    sparse = ebpd.parse(domain, text.replace("(= (travel_time bench shelf) 3.5)", ""))
    plan = (Atom("move", ("r2", "bench", "shelf")),)
    assert not lacks_a_value(domain.concrete, whole, plan)
    assert lacks_a_value(domain.concrete, sparse, plan)
    execution = Execution(*where_defined(domain.concrete, sparse))
    assert execution.examine(Atom("move", ("r2", "bench", "store")))[1] is None
    assert "travel_time bench shelf" in execution.examine(plan[0])[1]
