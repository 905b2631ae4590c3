"""A guarantee: conditions on a problem, and the methods that are proved to solve it under them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple, Self

from ebpd.model.atoms import EQUALITY, Atom, Literal, Parameter, Template, Terms, fresh, is_variable
from ebpd.model.numeric import Comparison

# What a claim says of its atom: it holds; it is a goal, or its negation is; travel can make it
# hold, and can come back.
HOLDS, GOAL, GOAL_NOT, REACHABLE = "holds", "goal", "goal-not", "reachable"
# Of a function's term: the problem gives it a value; or one above zero.
DEFINED, POSITIVE = "defined", "positive"
# Of a goal's atom with one more argument: that object is set aside for this goal and no other.
ALLOTTED = "allotted"


class Claim(NamedTuple):
    """One literal of the language in which conditions are written.

    What HOLDS is a fact, a comparison, or a `Nested` clause. A comparison and its negation are both
    false where an amount is undefined.
    """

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

    @property
    def reads(self) -> set[str]:
        """The predicates and functions of the state that its truth depends on."""
        name = self.atom.name
        if isinstance(name, Nested):
            return name.clause.reads
        if isinstance(name, Comparison):
            return set(name.functions)
        return set() if self.is_goal or self.tag == ALLOTTED else {name}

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

    @property
    def claims(self) -> list[Claim]:
        return [claim for case in (self.premise, *self.options) for claim in case.claims]

    @property
    def reads(self) -> set[str]:
        return {name for claim in self.claims for name in claim.reads}

    @property
    def variables(self) -> Terms:
        """Those that it declares."""
        return tuple(dict.fromkeys(v for c in (self.premise, *self.options) for v in c.variables))

    def bind(self, binding: Mapping[str, str]) -> "Clause":
        return Clause(self.premise.bind(binding), tuple(o.bind(binding) for o in self.options))

    def __str__(self) -> str:
        def of(case: Case) -> str:
            return f"({' '.join(['and', *map(str, case.claims)])})"

        def declared(case: Case) -> str:
            return f"({' '.join(map(str, case.parameters))})"

        options = [
            f"(exists {declared(o)} {of(o)})" if o.parameters else of(o) for o in self.options
        ]
        either = f"({' '.join(['or', *options])})"
        return f"(forall {declared(self.premise)} (imply {of(self.premise)} {either}))"


class Nested(Template):
    """The name of an atom which says that a clause is true of its arguments: `?0` and so on."""

    clause: Clause

    def __new__(cls, clause: Clause) -> Self:
        self = super().__new__(cls, str(clause))
        self.clause = clause
        return self

    def __reduce__(self) -> tuple[type[Self], tuple[Clause]]:
        return type(self), (self.clause,)

    def about(self, args: Terms) -> Clause:
        """The clause's own variables are renamed where they would capture an argument."""
        taken = set(args)
        own = {name: fresh(name, taken) for name in self.clause.variables}
        return self.clause.bind(self.binding(args) | own)

    def filled(self, args: Terms) -> str:
        return str(self.about(args))


def nested(clause: Clause) -> Claim:
    """The claim that a clause is true of the terms that it does not declare."""
    terms = dict.fromkeys(term for claim in clause.claims for term in claim.atom.args)
    args = tuple(term for term in terms if term not in clause.variables)
    taken: set[str] = set()
    own = {name: fresh(name.rstrip("0123456789").ljust(2, "x"), taken) for name in clause.variables}
    places = {arg: f"?{number}" for number, arg in enumerate(args)}
    return Claim(HOLDS, Atom(Nested(clause.bind(own | places)), args))


def within(claims: Iterable[Claim]) -> Iterator[Claim]:
    """The claims, and those of the clauses that are nested in them."""
    for claim in claims:
        yield claim
        if isinstance(claim.atom.name, Nested):
            yield from within(claim.atom.name.about(claim.atom.args).claims)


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

    @property
    def trips(self) -> list[Atom]:
        return [action.fact for action in self.actions if isinstance(action, Trip)]

    @property
    def steps(self) -> list[Atom]:
        """Its actions other than trips."""
        return [action for action in self.actions if isinstance(action, Atom)]


class Precedence(NamedTuple):
    """A goal like `earlier` comes before one like `later`, wherever the static facts `given` hold.

    The two agree on the variables that they share. All are of the concrete domain.
    """

    earlier: Literal
    later: Literal
    given: tuple[Atom, ...] = ()

    def bind(self, binding: Mapping[str, str]) -> "Precedence":
        given = tuple(fact.bind(binding) for fact in self.given)
        return Precedence(self.earlier.bind(binding), self.later.bind(binding), given)


class Stage(NamedTuple):
    """Work that comes before the problem's goals, such as taking towers apart.

    Its goals are each rule's literal, for all objects that meet the rule's case when it starts.
    """

    rules: tuple[tuple[Literal, Case], ...]
    guarantee: "Guarantee"


@dataclass(frozen=True)
class Guarantee:
    """The methods reach the goal of every problem of which all this is true:

    - the task's arguments have the types of `parameters`;
    - each goal has the form of some clause's goal, or else is a fact of a `lasting` predicate that
      holds at the start;
    - the `clauses` hold at the start;
    - `order` puts the goals in no cycle.

    With `stages`, each one's guarantee must hold of the state that the one before it leaves, and
    this one of what the last leaves.

    Trips move by the operators that `travel` names, and by `crossings`: methods whose first need is
    where the mover is, and whose goal is where it gets to. Where moves drain a battery, trips also
    take the `refills`. If travel is `one_way`, movers do not come back, and goals are served as
    they are passed. `fingerprint` is of all that was proved.
    """

    parameters: tuple[Parameter, ...] = ()
    clauses: tuple[Clause, ...] = ()
    lasting: tuple[str, ...] = ()
    order: tuple[Precedence, ...] = ()
    travel: tuple[str, ...] = ()
    methods: tuple[ProvedMethod, ...] = ()
    fingerprint: str = ""
    crossings: tuple[ProvedMethod, ...] = ()
    one_way: bool = False
    stages: tuple[Stage, ...] = ()
    refills: tuple[str, ...] = ()

    @property
    def parts(self) -> list["Guarantee"]:
        """That of each stage, and then itself."""
        return [*(stage.guarantee for stage in self.stages), self]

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
            facts = [c for c in needs.claims if not isinstance(c.atom.name, Template)]
            kinds = [c for c in facts if c.tag == HOLDS and c.atom.name not in fluents]
            parameters = tuple(each for each in needs.parameters if each.name in own)
            claims = tuple(claim for claim in kinds if own.issuperset(claim.atom.args))
            found.append((goal, Case(parameters, claims)))
        return found
