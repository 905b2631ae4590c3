"""A table of durations with gaps rules actions out."""

from workshop import DEMO, DOMAIN

import ebpd
from ebpd.model.atoms import Atom
from ebpd.model.defined import where_defined
from ebpd.model.execution import Execution


def test_a_missing_duration_becomes_a_precondition():
    domain, text = ebpd.load(DOMAIN), DEMO.read_text()
    whole = ebpd.parse(domain, text)
    assert where_defined(domain.concrete, whole) == (domain.concrete, whole)
    sparse = ebpd.parse(domain, text.replace("(= (travel_time bench shelf) 3.5)", ""))
    execution = Execution(*where_defined(domain.concrete, sparse))
    assert execution.examine(Atom("move", ("r2", "bench", "store")))[1] is None
    assert "travel_time bench shelf" in execution.examine(Atom("move", ("r2", "bench", "shelf")))[1]
