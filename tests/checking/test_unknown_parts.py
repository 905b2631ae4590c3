"""Whatever reads an operator refuses a part that it does not know."""

import pytest

import ebpd
from ebpd.checking.abstract_view import abstract_view
from ebpd.checking.state_space import StateSpace
from ebpd.model.domain import Operator
from ebpd.planning.fallback.translation import Translation
from ebpd.semantics import constructs
from ebpd.syntax import files

READERS = {
    "verify": lambda domain, schema, _: ebpd.export(domain, schema),
    "check --audit": lambda domain, schema, _: abstract_view(domain, schema),
    "the search for any plan": lambda domain, _, problem: StateSpace(domain.concrete, problem),
    "the fallback planner": lambda domain, _, problem: Translation(domain.concrete, problem),
    "classify --coarse": lambda domain, _, problem: ebpd.classify(
        domain, problem, engine="native", coarse=True
    ),
}


@pytest.mark.parametrize("reader", READERS)
def test_a_new_part_of_an_operator_is_refused_by_name(monkeypatch, reader):
    domain = ebpd.load("stacking-blocks")
    schema = files.read_schema(domain.location / "schemata/table.ebpd", domain)
    problem = files.read_problem(domain.location / "problems/table-12.ebpd", domain)
    monkeypatch.setattr(Operator, "counters", ("fuel",), raising=False)
    monkeypatch.setattr(constructs, "_PARTS", [*constructs._PARTS, "counters"])
    with pytest.raises(ebpd.InputError, match=f"uses counters, which {reader} does not take"):
        READERS[reader](domain, schema, problem)
