"""How much of its scope a schema solves: follow it on small members that Z3 builds."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from random import Random

from ebpd.analysis.abstract_view import View, abstract_view
from ebpd.analysis.members import random_member
from ebpd.analysis.plan_existence import find_plan
from ebpd.errors import InternalError
from ebpd.model.atoms import Plan
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.planning.planner import follow
from ebpd.planning.validation import validate
from ebpd.scope.embedding import embeds
from ebpd.scope.key_properties import structure_of

MEMBERS, MOST_OBJECTS = 100, 3
_MOST_REPEATS = 50  # draws in a row that give no new member, before a scope counts as exhausted


class Outcome(Enum):
    SOLVED = "solved"
    MISSED = "missed"  # the member has a plan, and following the schema finds none
    UNDECIDED = "undecided"  # the schema fails, and the search for any plan ran out of effort
    UNSOLVABLE = "unsolvable"


@dataclass(frozen=True)
class Trial:
    """`reason` is why the schema fails. `plan` is the schema's plan, or else the search's."""

    problem: Problem
    outcome: Outcome
    plan: Plan | None
    reason: str = ""


@dataclass(frozen=True)
class Audit:
    view: View
    trials: tuple[Trial, ...]

    def having(self, outcome: Outcome) -> list[Trial]:
        """The trials with an outcome, smallest first."""
        found = [trial for trial in self.trials if trial.outcome is outcome]
        return sorted(found, key=lambda trial: (len(trial.problem.objects), trial.problem.size))


def audit(domain: PlanningDomain, schema: Schema, members: int = MEMBERS, seed: int = 0) -> Audit:
    """Try a schema on up to `members` distinct members of its well-formed scope."""
    view = abstract_view(domain, schema)
    rng = Random(seed)
    trials = []
    if scope := schema.scope:
        for member in _distinct_members(scope, schema, members, rng):
            problem = view.problem(member, rng)
            if not embeds(structure_of(problem, view.hierarchy), scope):
                raise InternalError(f"{schema.source}: Z3 built a member that is not in the scope")
            trials.append(_trial(view, problem))
    return Audit(view, tuple(trials))


def _distinct_members(
    scope: Structure, schema: Schema, number: int, rng: Random
) -> Iterator[Structure]:
    seen: set[object] = set()
    repeats = 0
    while len(seen) < number and repeats < _MOST_REPEATS:
        member = random_member(scope, schema.invariants, MOST_OBJECTS, rng)
        if member is None:
            return
        repeats += 1
        if (key := _fingerprint(member)) not in seen:
            seen.add(key)
            repeats = 0
            yield member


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


def _trial(view: View, problem: Problem) -> Trial:
    attempt = follow(view.domain, view.hierarchy, problem, view.schema)
    if attempt.plan is not None:
        trial = Trial(problem, Outcome.SOLVED, attempt.plan)
    else:
        plan, certain = find_plan(view.domain, problem)
        without = Outcome.UNSOLVABLE if certain else Outcome.UNDECIDED
        trial = Trial(problem, without if plan is None else Outcome.MISSED, plan, attempt.reason)
    if trial.plan is not None and (fault := validate(view.domain, problem, trial.plan).fault):
        raise InternalError(f"{view.schema.source}: a plan for a member is invalid: {fault}")
    return trial
