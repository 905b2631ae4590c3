"""The planner's state in a domain beyond STRIPS."""

from collections import Counter
from functools import cached_property

from ebpd.branching.branches import Branch, BranchedDomain
from ebpd.branching.subgoals import BranchedProblem
from ebpd.model.atoms import Atom, Literal, Plan, Terms
from ebpd.model.domain import Operator
from ebpd.planning.beyond_strips.conditional import CompiledBranch
from ebpd.planning.beyond_strips.derivation import Deriver
from ebpd.planning.beyond_strips.shielding import Shield
from ebpd.planning.operators import CompiledOperator
from ebpd.planning.world import Goal, World
from ebpd.query.query import Query


class BranchedWorld(World):
    """Actions have their conditional effects, views follow the facts, and interim goals lapse."""

    domain: BranchedDomain
    problem: BranchedProblem

    @cached_property
    def _deriver(self) -> Deriver:
        return Deriver(self, self.domain)

    @cached_property
    def _shield(self) -> Shield:
        return Shield(self, self.problem.lasting)

    @cached_property
    def _interim(self) -> dict[Goal, list[Goal]]:
        """For each fact that is yet to be achieved, the goals that are wanted only until then."""

        def goal(literal: Literal) -> Goal:
            return self.relation(literal.atom), literal.atom.args, literal.positive

        return {
            goal(fact): [goal(each) for each in own if each not in self.problem.lasting]
            for fact, own in self.problem.interim.items()
        }

    @cached_property
    def _uses(self) -> Counter[Goal]:
        return Counter(each for own in self._interim.values() for each in own)

    def _compile(self, operator: Operator, parent: Atom | None) -> CompiledOperator:
        assert isinstance(operator, Branch)
        return CompiledBranch(operator, parent, self, self._deriver)

    def do(self, op: CompiledOperator, args: Terms) -> None:
        """After any actions that keep its conditional effects from undoing a goal."""
        if isinstance(op, CompiledBranch):
            self._shield.protect(op, args)
        self.record(op, args)

    def wanted(self, literal: Literal) -> list[Literal]:
        """For a `forall` that is false: what the comparisons at a counterexample want."""
        view = self.domain.views.get(literal.atom.name)
        if not view or literal.positive != view.inverted:
            return super().wanted(literal)
        for parameters, literals in view.disjuncts:
            terms = tuple(name for name, _ in parameters)
            if literals not in self._counterexamples:
                conditions = self.conditions(parameters, literals)
                self._counterexamples[literals] = self.query(conditions, terms, view.variables)
            for row in self._counterexamples[literals].rows(literal.atom.args, most=1):
                ground = [each.bind(dict(zip(terms, row, strict=True))) for each in literals]
                return [trend for each in ground for trend in World.wanted(self, each.negated())]
        return []

    @cached_property
    def _counterexamples(self) -> dict[tuple[Literal, ...], Query]:
        return {}

    def plan(self) -> Plan:
        actions = [done[:2] for done in self.history]
        return tuple(op.action(args) for op, args in actions if isinstance(op, CompiledBranch))

    def lapsed(self) -> list[Goal]:
        uses, found = self._uses, []
        for relation, args in self.touched:
            for each in self._interim.pop((relation, args, args in relation.facts), ()):
                uses[each] -= 1
                found += [] if uses[each] else [each]
        return found
