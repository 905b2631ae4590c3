"""The strategy that a guarantee is proved for: each goal in turn, by the first method that can."""

from collections.abc import Iterator

from ebpd.errors import InternalError
from ebpd.guarantees.claims import Claims
from ebpd.guarantees.goal_order import GoalOrder
from ebpd.guarantees.routes import Routes
from ebpd.model.atoms import Atom, Terms, is_variable, shape, substitute
from ebpd.model.guarantee import Case, Guarantee, ProvedMethod, Trip, is_open

Steps = list[Atom | Trip]


def serve(guarantee: Guarantee, asked: Claims) -> Steps:
    """Meet the goals, in a state of which the conditions hold. It never looks ahead or goes back.

    A trip that leaves no trace on its way is taken in one step, with no route looked for.
    """
    forms = [(goal, Case(premise.parameters, ())) for goal, premise in guarantee.forms]
    formed = sorted({goal for form in forms for goal in asked.goals_like(*form)})
    steps: Steps = []
    if guarantee.one_way:
        _sweep([_Ready(m, m.trips[0], asked, steps) for m in guarantee.methods], asked)
    methods = [_Ready(method, method.goal.atom, asked, steps) for method in guarantee.methods]
    fluents = asked.state.domain.fluents
    last = {goal for form in guarantee.last(fluents) for goal in asked.goals_like(*form)}
    for goal in sorted(GoalOrder(guarantee.order, asked).sorted(formed), key=last.__contains__):
        if not asked.state.holds(goal) and not any(each.serve(goal.atom) for each in methods):
            source = asked.state.problem.source
            raise InternalError(f"{source}: a plan is guaranteed, but {goal} has no method")
    return steps


def _sweep(methods: list["_Ready"], asked: Claims) -> None:
    """Each mover goes on to the nearest place where a method applies, until none does."""
    routes = [(name, own) for (name, _), own in asked.regions.items() if isinstance(own, Routes)]
    movers, busy = [(name, own, mover) for name, own in routes for mover in own.movers()], True
    for _, own, mover in movers:
        next(own.ahead(mover), None)  # each route is settled, as in the test, before any way opens
    while busy:
        busy = False
        for name, own, mover in movers:
            while any(m.serve(Atom(name, args)) for args in own.ahead(mover) for m in methods):
                busy = True


def actions_of(step: Atom | Trip, asked: Claims) -> Iterator[Atom]:
    """Take a step, and give its actions."""
    moves = (
        asked.regions[shape(step.fact)].route(step.fact.args) if isinstance(step, Trip) else [step]
    )
    for action in moves:
        asked.apply(action)
        yield action


class _Ready:
    """A method, with the query that finds its objects from those of `key`: its goal or its trip."""

    def __init__(self, method: ProvedMethod, key: Atom, asked: Claims, steps: Steps) -> None:
        self._asked, self._method, self._steps = asked, method, steps
        self._key = key.bind(asked.task)
        self._inputs: Terms = tuple(dict.fromkeys(filter(is_variable, self._key.args)))
        goal, (parameters, claims), _ = method
        needs = Case(parameters, (*is_open(goal), *claims))
        self._query = asked.query(needs, self._inputs, needs.variables)

    def serve(self, fact: Atom) -> bool:
        """Run it with the fact for its key, if it can be."""
        given = dict(zip(self._key.args, fact.args, strict=False))
        given = {name: value for name, value in given.items() if is_variable(name)}
        if self._key.bind(given) != fact:
            return False
        for row in self._query.rows(substitute(self._inputs, given), 1):
            self._asked.effort.deadline.left()
            binding = self._asked.task | dict(zip(self._method.needs.variables, row, strict=True))
            for step in self._method.actions:
                self._take(step.bind(binding))
            return True
        return False

    def _take(self, step: Atom | Trip) -> None:
        asked = self._asked
        if isinstance(step, Trip):
            name, args = step.fact
            if (left := asked.regions[name, len(args)].shortcut(args)) is not None:
                asked.change([(name, left)], [(name, args)])
                self._steps.append(step)
                return
        self._steps += actions_of(step, asked)
