"""Planning with gauges, in two passes.

The schema is first followed as if no battery ever ran down. That plan is then taken again with the
real values, and each mover is sent to a refill wherever it would not last; see `recharging`.
"""

from dataclasses import replace

from ebpd.model.atoms import Atom, Literal
from ebpd.model.domain import Domain, Operator
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import terms_compared
from ebpd.model.problem import Problem
from ebpd.planning.agenda import Agenda
from ebpd.planning.world import World
from ebpd.query.effort import ExhaustedError
from ebpd.query.relation import Fact
from ebpd.semantics.gauges import Gauge, gauges_of
from ebpd.semantics.steps import dropped


class Batteries:
    """`domain` and `problem` are those of the first pass, which know nothing of the `gauges`.

    `stranded` are the movers that the second pass could not get through their work.
    """

    def __init__(self, domain: Domain, hierarchy: Hierarchy, problem: Problem) -> None:
        free = dropped(domain.operators, hierarchy)
        gauges = [
            gauge._replace(refills=tuple(each for each in gauge.refills if each in free))
            for gauge in gauges_of(domain, {each.name for each in free})
        ]
        self.gauges = [gauge for gauge in gauges if gauge.refills]
        self.domain, self.problem, self._real = domain, problem, domain.operators
        self.stranded: dict[Atom, Gauge] = {}
        if functions := {gauge.term.name for gauge in self.gauges}:

            def stays(literal: Literal) -> bool:
                return all(term.name not in functions for term in terms_compared(literal.atom))

            def blind(operator: Operator) -> Operator:
                conditions = tuple(filter(stays, operator.conditions))
                updates = tuple(e for e in operator.updates if e.term.name not in functions)
                return replace(operator, static=(), precondition=conditions, updates=updates)

            self.domain = replace(domain, operators=tuple(map(blind, domain.operators)))
            self.problem = replace(problem, goal=frozenset(filter(stays, problem.goal)))

    def park(self, world: World, agenda: Agenda) -> int:
        """Keep the stranded movers where they are, so that others do their work. Counts them."""
        facts: list[Fact] = []
        for term, gauge in self.stranded.items():
            here = world.relation(gauge.swap.here)
            places = here.index(gauge.swap.kept).facts_at(gauge.mover(term))
            facts += [(agenda.protected(here), fact) for fact in places]
        agenda.protect(facts)
        return len(self.stranded)

    def recharge(self, blind: World, world: World) -> str:
        """Take the first pass's plan in a fresh real world. Gives why that fails, or nothing."""
        from ebpd.planning.batteries.recharging import Recharger, StrandedError

        real = dict(zip(map(id, self.domain.operators), self._real, strict=True))
        actions = [(world.compiled(real[id(op.operator)]), args) for op, args, _ in blind.history]
        recharger = Recharger(world, self.gauges)
        try:
            recharger.take(actions)
        except StrandedError as error:
            self.stranded |= error.movers
            return str(error)
        except ExhaustedError:
            return "gave up the search for a way to a refill"
        return ""
