"""How much of its scope a schema solves: follow it on small members that Z3 builds."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from functools import cache
from random import Random

from ebpd.checking.abstract_view import View, abstract_view
from ebpd.checking.members import (
    USUAL_BOUND,
    possible_goals,
    random_member,
    small_member,
    with_goal_among,
)
from ebpd.checking.state_space import StateSpace
from ebpd.errors import InternalError
from ebpd.model.atoms import Plan
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.planning.planner import follow
from ebpd.scope.embedding import embeds
from ebpd.scope.key_properties import structure_of
from ebpd.validating.validation import validate

MEMBERS = 50
_MOST_REPEATS = 50  # draws in a row that give no new member, before a scope counts as exhausted


class TrialOutcome(Enum):
    SOLVED = "solved"
    MISSED = "missed"  # the member has a plan, and following the schema finds none
    UNDECIDED = "undecided"  # the schema fails, and the search for any plan ran out of effort
    UNSOLVABLE = "unsolvable"


@dataclass(frozen=True)
class Trial:
    """`reason` is why the schema fails. `plan` is the schema's plan, or else the search's."""

    problem: Problem
    outcome: TrialOutcome
    plan: Plan | None
    reason: str = ""


@dataclass(frozen=True)
class Audit:
    """`drawn` of the trials are random draws; the others are draws with a reachable goal.

    `bound` is the most objects on a summary node.
    """

    view: View
    drawn: int
    trials: tuple[Trial, ...]
    bound: int = USUAL_BOUND

    def having(self, outcome: TrialOutcome) -> list[Trial]:
        """The trials with an outcome, smallest first."""
        found = [trial for trial in self.trials if trial.outcome is outcome]
        return sorted(found, key=lambda trial: (len(trial.problem.objects), trial.problem.size))


def audit(domain: PlanningDomain, schema: Schema, members: int = MEMBERS, seed: int = 0) -> Audit:
    """Try a schema on up to `members` distinct draws from its well-formed scope.

    In many scopes few draws have any plan, and the others say nothing of the schema. So each of
    those is tried again with a goal that its start can reach.
    """
    view = abstract_view(domain, schema)
    if schema.scope is None:
        return Audit(view, 0, ())
    bound = small_member(schema.scope, schema.invariants).bound
    auditor = _Auditor(view, schema.scope, bound, Random(seed))
    drawn = repeats = 0
    while drawn < members and repeats < _MOST_REPEATS:
        drawn, repeats = (drawn + 1, 0) if auditor.draw() else (drawn, repeats + 1)
    return Audit(view, drawn, tuple(auditor.trials), bound)


class _Auditor:
    def __init__(self, view: View, scope: Structure, bound: int, rng: Random) -> None:
        self._view, self._scope, self._bound, self._rng = view, scope, bound, rng
        self._seen: set[object] = set()
        self.trials: list[Trial] = []

    def draw(self) -> bool:
        """Draw a member and try it, unless it has been tried."""
        scope, invariants, rng = self._scope, self._view.schema.invariants, self._rng
        member = random_member(scope, invariants, self._bound, rng)
        if member is None or not self._is_new(member):
            return False
        names = self._view.names(member, rng)
        problem = self._view.problem(member.renamed(names))
        space = cache(lambda: StateSpace(self._view.domain, problem))
        if self._try(problem, space) is TrialOutcome.UNSOLVABLE:
            groups = possible_goals(scope, self._bound, member)
            reached = space().attainable([[f.bind(names).literal for f in g] for g in groups], rng)
            goals = {fact for g in groups for fact in g if fact.bind(names).literal in reached}
            other = with_goal_among(scope, invariants, self._bound, member, goals, rng)
            if other and self._is_new(other):
                self._try(self._view.problem(other.renamed(names)), space)
        return True

    def _is_new(self, member: Structure) -> bool:
        before = len(self._seen)
        self._seen.add(_fingerprint(member))
        return len(self._seen) > before

    def _try(self, problem: Problem, space: Callable[[], StateSpace]) -> TrialOutcome:
        domain, hierarchy, schema = self._view.domain, self._view.hierarchy, self._view.schema
        if not embeds(structure_of(problem, hierarchy), self._scope):
            raise InternalError(f"{schema.source}: Z3 built a member that is not in the scope")
        attempt = follow(domain, hierarchy, problem, schema)
        plan, outcome = attempt.plan, TrialOutcome.SOLVED
        if plan is None:
            plan, certain = space().plan_for(problem.goal)
            without = TrialOutcome.UNSOLVABLE if certain else TrialOutcome.UNDECIDED
            outcome = without if plan is None else TrialOutcome.MISSED
        if plan is not None and (fault := validate(domain, problem, plan).fault):
            raise InternalError(f"{schema.source}: a plan for a member is invalid: {fault}")
        self.trials.append(Trial(problem, outcome, plan, attempt.reason))
        return outcome


def _fingerprint(member: Structure) -> object:
    """A value shared by members that differ only in their objects' names (colour refinement)."""
    colours = dict.fromkeys(member.nodes, 0)
    rounds = []
    for _ in range(len(member.nodes) + 1):
        facts = {f: (f.tag, f.name, *[colours[o] for o in f.args]) for f in member.definite}
        rounds.append(tuple(sorted(facts.values())))
        uses: dict[str, list[tuple[int, tuple[object, ...]]]] = {o: [] for o in colours}
        for fact, coloured in facts.items():
            for place, name in enumerate(fact.args):
                uses[name].append((place, coloured))
        marks = {name: (colours[name], *sorted(own)) for name, own in uses.items()}
        order = {mark: number for number, mark in enumerate(sorted(set(marks.values())))}
        if len(rounds) > 1 and len(order) == len(set(colours.values())):
            break
        colours = {name: order[mark] for name, mark in marks.items()}
    return tuple(rounds)
