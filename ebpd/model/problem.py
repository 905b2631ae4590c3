"""Task problems and experiences."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from ebpd.model.atoms import Atom, Literal, Plan
from ebpd.model.display import TEXT, VIEWS
from ebpd.model.formula import Formula
from ebpd.model.numeric import Metric


@dataclass(frozen=True)
class Problem:
    """The paper's (t, sigma, s0, g), with each object's type and the functions' initial values.

    `pddl_name` is set for plain PDDL, whose task is the domain's name with no arguments.
    `source` names the problem in messages. `goal_formulas` are the goals that are more than a
    literal of a basic predicate, such as comparisons. Where static facts have settled parts of the
    goal, `written_goal` is all of it as it was before, for use in a world whose static facts may
    change. The `metric` is reported, and not optimised.
    """

    task: Atom
    domain: str
    objects: Mapping[str, str]
    static: frozenset[Atom]
    init: frozenset[Atom]
    goal: frozenset[Literal]
    values: Mapping[Atom, Decimal] = field(default_factory=dict)
    pddl_name: str | None = None
    source: str = field(default="<problem>", compare=False)
    goal_formulas: tuple[Formula, ...] = ()
    written_goal: tuple[Formula, ...] = field(default=(), compare=False, repr=False)
    metric: Metric | None = None

    @property
    def size(self) -> int:
        return len(self.static) + len(self.init) + len(self.goal) + len(self.goal_formulas)

    def __str__(self) -> str:
        return str(VIEWS[TEXT](self))


@dataclass(frozen=True)
class Experience:
    """The paper's (t, K, pi): a problem, whose goal is the `end` key-properties, and its plan.

    `places` gives each step's `file:line:column`, computed only when asked for.
    """

    problem: Problem
    plan: Plan
    episode: str = ""
    places: Mapping[int, str] = field(default_factory=dict, compare=False, repr=False)

    def place(self, step: int) -> str:
        return self.places.get(step, self.problem.source)
