"""Detours: actions that a plan does without, as a classical planner's plans have many."""

from ebpd.learning.replay import Event
from ebpd.model.atoms import Atom
from ebpd.model.problem import Problem

_LONGEST = 1000  # the search is quadratic, and takes about a second for this many actions


def without_detours(problem: Problem, events: list[Event]) -> list[int]:
    """Greedy action elimination: leave out an action and all that then fail, if the goal holds."""
    needs = [[link.fact for link in event.needs] for event in events]
    changes = [[each.bind(event.binding) for each in event.operator.changes] for event in events]

    def run(numbers: list[int], state: set[Atom]) -> list[int]:
        done = []
        for number in numbers:
            if all((atom in state) == positive for atom, positive in needs[number]):
                done.append(number)
                for atom, positive in changes[number]:
                    (state.add if positive else state.discard)(atom)
        return done

    state, kept, rest = set(problem.init | problem.static), [], list(range(len(events)))
    while 0 < len(rest) <= _LONGEST:
        done = run(rest[1:], end := set(state))
        if all((atom in end) == positive for atom, positive in problem.goal):
            rest = done
        else:
            kept += run([rest.pop(0)], state)
    return kept + rest
