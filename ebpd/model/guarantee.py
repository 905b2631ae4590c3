"""A guarantee: conditions on a problem, and the methods that are proved to solve it under them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, Terms, is_variable

# What a claim says of its atom: it holds; it is a goal, or its negation is; travel can make it
# hold, and can come back.
HOLDS, GOAL, GOAL_NOT, REACHABLE = "holds", "goal", "goal-not", "reachable"
# Of a function's term: the problem gives it a value; or one above zero.
DEFINED, POSITIVE = "defined", "positive"
# Of a goal's atom with one more argument: that object is set aside for this goal and no other.
ALLOTTED = "allotted"


class Claim(NamedTuple):
    """One literal of the language in which conditions are written."""

    tag: str
    atom: Atom
    positive: bool = True

    @staticmethod
    def holds(literal: Literal) -> "Claim":
        return Claim(HOLDS, *literal)

    @staticmethod
    def wanted(goal: Literal) -> "Claim":
        return Claim(GOAL if goal.positive else GOAL_NOT, goal.atom)

    @staticmethod
    def same(first: str, second: str, positive: bool = True) -> "Claim":
        return Claim(HOLDS, Atom(EQUALITY, (first, second)), positive)

    @property
    def is_goal(self) -> bool:
        return self.tag in (GOAL, GOAL_NOT)

    @property
    def subject(self) -> Literal:
        """The literal that it speaks of."""
        return Literal(self.atom, self.tag != GOAL_NOT)

    def bind(self, binding: Mapping[str, str]) -> "Claim":
        return Claim(self.tag, self.atom.bind(binding), self.positive)

    def __str__(self) -> str:
        tag = GOAL if self.is_goal else self.tag
        text = str(self.atom) if tag == HOLDS else f"({tag} {self.subject})"
        return text if self.positive else f"(not {text})"


def is_open(goal: Literal) -> tuple[Claim, Claim]:
    """It is a goal, and does not hold."""
    return Claim.wanted(goal), Claim.holds(goal.negated())


def variables_in(claims: Iterable[Claim]) -> Terms:
    return tuple(dict.fromkeys(t for claim in claims for t in claim.atom.args if is_variable(t)))


class Case(NamedTuple):
    """Typed variables, and claims about them that hold together."""

    parameters: tuple[Parameter, ...]
    claims: tuple[Claim, ...]

    @property
    def variables(self) -> Terms:
        return tuple(name for name, _ in self.parameters)

    def bind(self, binding: Mapping[str, str]) -> "Case":
        """The parameters' types go with their new names."""
        parameters = tuple(Parameter(binding.get(n, n), types) for n, types in self.parameters)
        return Case(parameters, tuple(claim.bind(binding) for claim in self.claims))


class Clause(NamedTuple):
    """A condition: for all objects that meet the premise, some objects meet one of the options."""

    premise: Case
    options: tuple[Case, ...] = ()

    @property
    def goal(self) -> Literal | None:
        """The form of goal, if the premise only says that such a goal is open."""
        claims = self.premise.claims
        goal = claims[0].subject if claims else None
        return goal if goal and claims == is_open(goal) else None


class Trip(NamedTuple):
    """Travel, by any number of moves, until the fact holds."""

    fact: Atom

    def bind(self, binding: Mapping[str, str]) -> "Trip":
        return Trip(self.fact.bind(binding))

    def __str__(self) -> str:
        return f"(reach {self.fact})"


class ProvedMethod(NamedTuple):
    """A routine in concrete operators: with any objects that meet `needs`, it reaches its goal."""

    goal: Literal
    needs: Case
    actions: tuple[Atom | Trip, ...]

    def bind(self, binding: Mapping[str, str]) -> "ProvedMethod":
        actions = tuple(action.bind(binding) for action in self.actions)
        return ProvedMethod(self.goal.bind(binding), self.needs.bind(binding), actions)

    @property
    def only_travels(self) -> bool:
        return self.actions == (Trip(self.goal.atom),)


class Precedence(NamedTuple):
    """A goal like `earlier` comes before one like `later`, wherever the static facts `given` hold.

    The two agree on the variables that they share. All are of the concrete domain.
    """

    earlier: Literal
    later: Literal
    given: tuple[Atom, ...] = ()


@dataclass(frozen=True)
class Guarantee:
    """The methods reach the goal of every problem of which all this is true:

    - the task's arguments have the types of `parameters`;
    - each goal has the form of some clause's goal, or else is a fact of a `lasting` predicate that
      holds at the start;
    - the `clauses` hold at the start;
    - `order` puts the goals in no cycle.

    `travel` names the operators that trips use. `fingerprint` is of all that the proof was about.
    """

    parameters: tuple[Parameter, ...] = ()
    clauses: tuple[Clause, ...] = ()
    lasting: tuple[str, ...] = ()
    order: tuple[Precedence, ...] = ()
    travel: tuple[str, ...] = ()
    methods: tuple[ProvedMethod, ...] = ()
    fingerprint: str = ""

    @property
    def forms(self) -> list[tuple[Literal, Case]]:
        """The goals that may be open, each with the premise that gives its variables' types."""
        return [(clause.goal, clause.premise) for clause in self.clauses if clause.goal]

    def last(self, fluents: frozenset[str]) -> list[tuple[Literal, Case]]:
        """The goals that are left to the end, as travel alone reaches them.

        Each comes with the types and static facts that tell it from others of its predicate.
        """
        found = []
        for goal, needs, _ in (method for method in self.methods if method.only_travels):
            own = set(goal.atom.args)
            kinds = [c for c in needs.claims if c.tag == HOLDS and c.atom.name not in fluents]
            parameters = tuple(each for each in needs.parameters if each.name in own)
            claims = tuple(claim for claim in kinds if own.issuperset(claim.atom.args))
            found.append((goal, Case(parameters, claims)))
        return found
