"""Small random domains under hierarchies of every shape, and runs that their schemata permit."""

from dataclasses import replace
from itertools import product

from ebpd.model.atoms import END, OBJECT, STATIC, Atom, KeyProperty, Literal, Parameter, shape
from ebpd.model.domain import Domain, Operator, Signature
from ebpd.model.hierarchy import Hierarchy, PlanningDomain, Rule
from ebpd.model.problem import Problem
from ebpd.model.schema import Loop, Schema, Step
from ebpd.scope.canonical import blur
from ebpd.scope.key_properties import structure_of
from ebpd.semantics.execution import Execution
from ebpd.syntax import files
from ebpd.syntax.printing.printer import to_text

STATICS = {"kind": 1, "rare": 1}
FLUENTS = {"flag": 0, "mark": 1, "done": 1, "link": 2, "held": 2, "wide": 3}
ARITIES = STATICS | FLUENTS
OBJECTS = "abcde"  # `a` is rare, `b` to `d` are of one kind, and `e` starts in no fact

# What a rule may do. A parent that is `shared` has the name of another predicate or operator.
SHAPES = ("keep", "drop", "rename", "permute", "narrow", "repeat", "shared", "override")


def random_rules(rng, head, others, shapes=SHAPES):
    """The rules for one predicate or operator. `others` are the heads that it could merge with."""
    kind, args = rng.choice(shapes), head.args
    name = rng.choice([head.name, f"{head.name}-abs"])
    if kind == "override":
        return [rule for _ in "12" for rule in random_rules(rng, head, others, SHAPES[1:-1])]
    if kind == "shared":
        other = rng.choice([each for each in others if args or not each.args])
        order = rng.sample(args, len(args)) * 3
        return [Rule(head, Atom(other.name, tuple(order[: len(other.args)])))]
    parents = {
        "drop": None,
        "rename": Atom(f"{head.name}-abs", args),
        "permute": Atom(name, args[::-1]),
        "narrow": Atom(name, tuple(rng.sample(args, max(len(args) - 1, 0)))),
        "repeat": Atom(name, tuple(rng.sample(args, min(len(args), 1)) * 2)),
    }
    return [Rule(head, parents[kind])] if kind in parents else []


def random_hierarchy(rng, operators):
    facts = [Atom(name, ("?a", "?b", "?c")[:arity]) for name, arity in ARITIES.items()]
    heads = [operator.head for operator in operators]
    shapes = (*SHAPES, "keep", "narrow")
    predicates = [rule for fact in facts[1:] for rule in random_rules(rng, fact, facts, shapes)]
    kept = [shape for shape in shapes if shape not in ("drop", "override")]
    steps = random_rules(rng, heads[0], heads, kept)
    steps += [rule for head in heads[1:] for rule in random_rules(rng, head, heads, shapes)]
    return files.parse(to_text(Hierarchy(tuple(predicates), tuple(steps), "d")), "hierarchies")


def random_operator(rng, name, made):
    """It tends to use up one of the predicates `made` by others, and to add two alike facts."""
    variables = ["?x", "?y", "?z"][: rng.choice([1, 2, 2, 3, 3, 3])]

    def literal(name, odds):
        arity = ARITIES.get(name, 2)
        draw = rng.sample if arity <= len(variables) and rng.random() < 0.8 else rng.choices
        return Literal(Atom(name, tuple(draw(variables, k=arity))), rng.random() < odds)

    conditions = [literal(rng.choice(made[-3:] if rng.random() < 0.7 else made), 1)]
    conditions += [literal(n, 0.6) for n in rng.sample([*ARITIES, "=", "kind"], rng.randint(0, 1))]
    effects = [literal(n, 0.8) for n in rng.sample(list(FLUENTS), rng.randint(1, 2))]
    if (first := effects[0]).atom.args and rng.random() < 0.6:
        effects.append(first.bind({rng.choice(first.atom.args): rng.choice(variables)}))
    used_up = [c for c in conditions if c.positive and c.atom.name in FLUENTS]
    effects += [condition.negated() for condition in used_up if rng.random() < 0.8]
    made += [effect.atom.name for effect in effects if effect.positive] * 2
    return Operator(name, tuple(map(Parameter, variables)), (), tuple(conditions), tuple(effects))


def abstract_domain(rng, concrete, hierarchy):
    """The operators as an author might abstract them: literal by literal, and with slips."""

    def images(literals, head):
        parents = [(hierarchy.parent_fact(atom), positive) for atom, positive in literals]
        kept = [Literal(*p) for p in parents if p[0] and set(p[0].args) <= set(head.args)]
        return tuple(literal for literal in dict.fromkeys(kept) if rng.random() < 0.9)

    operators = {}
    for operator in concrete.operators:
        if head := hierarchy.parent_action(operator.head):
            names = [f"{t}{i}" if t in head.args[:i] else t for i, t in enumerate(head.args)]
            parts = images(operator.conditions, head), images(operator.effect, head)
            operators[shape(head)] = Operator(head.name, tuple(map(Parameter, names)), (), *parts)
    return Domain("d", operators=tuple(operators.values()))


def random_domain(rng, with_abstract):
    """A domain, and a problem with no goal."""
    given = rng.sample(list(FLUENTS)[1:], 2)
    made = [*given, "kind"]
    operators = tuple(random_operator(rng, f"op{number}", made) for number in range(3))
    signatures = [
        Signature(name, tuple(map(Parameter, ("?a", "?b", "?c")[:arity])))
        for name, arity in ARITIES.items()
    ]
    concrete = Domain("d", predicates=tuple(signatures), operators=operators)
    hierarchy = random_hierarchy(rng, operators)
    abstract = abstract_domain(rng, concrete, hierarchy) if with_abstract else None
    static = {Atom("rare", ("a",)), *(Atom("kind", (name,)) for name in "bcd")}
    init = set()
    for name in given:
        rows = list(product(rng.choice(["a", "bcd"]), *["bcd"] * (ARITIES[name] - 1)))
        size = rng.choice([1, 2, len(rows)])
        init |= {Atom(name, args) for args in rng.sample(rows, min(size, len(rows)))}
    objects = dict.fromkeys(OBJECTS, OBJECT)
    problem = Problem(Atom("t"), "d", objects, frozenset(static), frozenset(init), frozenset())
    return PlanningDomain(concrete, abstract, hierarchy), problem


def random_schema(rng, domain, problem):
    """A schema with the problem's scope, and a step for each operator that is kept."""
    parents = [domain.hierarchy.parent_action(each.head) for each in domain.concrete.operators]
    steps = [Step(Atom(p.name, ("?u", "?v", "?w")[: len(p.args)])) for p in parents if p]
    # A step with a purpose, which never applies, keeps the planner from regrouping the steps.
    idle = Step(steps[0].head, purpose=frozenset([KeyProperty(END, "flag", ())]))
    plan = rng.choice([steps, steps, [Loop(tuple(steps))], [steps[0], Loop(tuple(steps[1:]))]])
    return Schema(Atom("t"), blur(structure_of(problem, domain.hierarchy)), (idle, *plan))


def random_walk(rng, domain, problem, schema):
    """The schema's steps in order, with dropped operators in between."""
    execution, plan = Execution(domain.concrete, problem), []

    def take(parent):
        actions = [
            Atom(operator.name, row)
            for operator in domain.concrete.operators
            if ((own := domain.hierarchy.parent_action(operator.head)) and shape(own)) == parent
            for row in product(OBJECTS, repeat=len(operator.parameters))
        ]
        rng.shuffle(actions)
        for action in actions:
            operator, fault = execution.examine(action)
            if not fault:
                execution.apply(operator, action)
                return plan.append(action)
        return None

    for part in schema.plan[1:]:
        for step in rng.choices(part.body, k=5 * bool(part.body)) if type(part) is Loop else [part]:
            if rng.random() < 0.3:
                take(None)
            take(shape(step.head))
    return tuple(plan)


def random_errand(rng, domain, problem, action):
    """A problem that the action solves, and a schema whose one step has a purpose and guards."""
    hierarchy, (operator,) = domain.hierarchy, domain.concrete.operators_named[action.name]
    binding = dict(zip(operator.variables, action.args, strict=True))
    goals = [e.bind(binding) for e in operator.effect if e.positive]
    goals = [g for g in goals if g.atom not in problem.init and hierarchy.parent_fact(g.atom)]
    parent = hierarchy.parent_action(action)
    if not (goals and parent):
        return None
    goal, variables = rng.choice(goals), ("?u", "?v", "?w")[: len(parent.args)]
    names = {name: f"?{name}" for name in OBJECTS} | dict(zip(parent.args, variables, strict=True))
    purpose = {KeyProperty(END, *hierarchy.parent_fact(goal.atom).bind(names))}
    guards = [hierarchy.parent_fact(Atom(rng.choice(list(STATICS)), (v,))) for v in variables]
    purpose |= {KeyProperty(STATIC, *guard) for guard in guards if guard and rng.random() < 0.7}
    problem = replace(problem, goal=frozenset([goal]))
    step = Step(Atom(parent.name, variables), purpose=frozenset(purpose))
    return problem, Schema(Atom("t"), blur(structure_of(problem, hierarchy)), (Loop((step,)),))
