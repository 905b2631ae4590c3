"""The model as text. Reading what is printed gives an equal value."""

from collections.abc import Iterable, Mapping
from decimal import Decimal

from ebpd.model.atoms import INIT, STATIC, TASK, TYPE, Atom, KeyProperty, Literal, Plan
from ebpd.model.domain import OBJECT, TOTAL_COST, Domain, Operator, Parameter, Signature
from ebpd.model.hierarchy import Hierarchy, Rule
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import FORMAT_VERSION, Loop, Schema, Step
from ebpd.model.structure import Structure

_WIDTH = 88


def to_text(value: Domain | Hierarchy | Problem | Experience | Schema | Structure) -> str:
    if isinstance(value, Domain):
        return _domain(value)
    if isinstance(value, Hierarchy):
        return _define("abstraction-hierarchies", [*_named(value.domain), *_hierarchy(value)])
    if isinstance(value, Problem):
        return _problem(value)
    if isinstance(value, Experience):
        return _experience(value)
    if isinstance(value, Schema):
        return _schema(value)
    return "\n".join(_scope(value, value.task_args)) + "\n"


def plan_text(plan: Plan, cost: Decimal | None = None) -> str:
    """One action a line, then the cost: the number of actions, unless `cost` is given."""
    total = f"{len(plan)} (unit cost)" if cost is None else f"{cost:f} (general cost)"
    return "".join([f"{action}\n" for action in plan]) + f"; cost = {total}\n"


def _block(head: str, items: Iterable[object]) -> str:
    return "\n".join([f"({head}", *map(str, items)]).replace("\n", "\n  ") + ")"


def _define(title: str, parts: Iterable[str]) -> str:
    return _block(f"define ({title})", parts) + "\n"


def _line(head: str, items: Iterable[object]) -> str:
    return f"({' '.join([head, *map(str, items)]).strip()})"


def filled(items: Iterable[object], width: int = _WIDTH) -> list[str]:
    """The items in as few lines as `width` allows."""
    lines: list[str] = []
    for word in map(str, items):
        if lines and len(lines[-1]) + len(word) < width:
            lines[-1] += " " + word
        else:
            lines.append(word)
    return lines


def _named(domain: str) -> list[str]:
    return [f"(:domain {domain})"] if domain else []


def _typed(parameters: Iterable[Parameter]) -> list[str]:
    """Types are left out only where every one is `object`."""
    entries = list(parameters)
    if all(types == (OBJECT,) for _, types in entries):
        return [name for name, _ in entries]
    return [
        f"{name} - {types[0] if len(types) == 1 else _line('either', types)}"
        for name, types in entries
    ]


def _declared(objects: Mapping[str, str]) -> list[str]:
    groups: dict[str, list[str]] = {}
    for name, kind in sorted(objects.items()):
        groups.setdefault(kind, []).append(name)
    if set(groups) == {OBJECT}:
        return filled(groups[OBJECT])
    return [line for kind in sorted(groups) for line in filled([*groups[kind], f"- {kind}"])]


def _signatures(head: str, signatures: tuple[Signature, ...]) -> list[str]:
    lines = [_line(name, _typed(parameters)) for name, parameters in signatures]
    return [_block(head, lines)] if lines else []


def _operator(operator: Operator) -> str:
    amounts = [cost if isinstance(cost, Atom) else f"{cost:f}" for cost in operator.costs]
    costs = [f"(increase ({TOTAL_COST}) {amount})" for amount in amounts]
    parts = [f":parameters {_line('', _typed(operator.parameters))}"]
    if operator.parent:
        parts.append(f":parent ({operator.parent.name} {_line('', operator.parent.args)})")
    if operator.static:
        parts.append(f":static {_line('and', operator.static)}")
    parts.append(f":precondition {_line('and', operator.precondition)}")
    parts.append(f":effect {_line('and', [*operator.effect, *costs])}")
    return _block(f":action {operator.name}", parts)


def _domain(domain: Domain) -> str:
    parts = [_line(":requirements", domain.requirements)] if domain.requirements else []
    if domain.types:
        pairs = [f"{name} - {parent}" for name, above in domain.types.items() for parent in above]
        parts.append(_block(":types", filled(pairs)))
    if domain.constants:
        parts.append(_block(":constants", _declared(domain.constants)))
    parts += _signatures(":predicates", domain.predicates)
    parts += _signatures(":functions", domain.functions)
    return _define(f"domain {domain.name}", [*parts, *map(_operator, domain.operators)])


def _hierarchy(hierarchy: Hierarchy) -> list[str]:
    def lines(rules: tuple[Rule, ...]) -> list[str]:
        return [f"{concrete} : {abstract or '()'}" for concrete, abstract in rules]

    return [
        _block(":predicate-abstraction", lines(hierarchy.predicates)),
        _block(":operator-abstraction", lines(hierarchy.operators)),
    ]


def _problem(problem: Problem) -> str:
    values = [f"(= {term} {value:f})" for term, value in sorted(problem.values.items())]
    parts = [*_named(problem.domain), _block(":objects", _declared(problem.objects))]
    if problem.pddl_name is None:
        title = " ".join([problem.task.name, *problem.task.args])
        parts.append(_block(":static", sorted(problem.static)))
        parts.append(_block(":init", [*sorted(problem.init), *values]))
    else:
        title = problem.pddl_name
        parts.append(_block(":init", [*sorted(problem.static | problem.init), *values]))
    parts.append(f"(:goal {_block('and', sorted(problem.goal))})")
    if Atom(TOTAL_COST) in problem.values:
        parts.append(f"(:metric minimize ({TOTAL_COST}))")
    return _define(f"problem {title}", parts)


def _experience(experience: Experience) -> str:
    problem = experience.problem
    facts = [KeyProperty(STATIC, *fact) for fact in sorted(problem.static)]
    facts += [KeyProperty(INIT, *fact) for fact in sorted(problem.init)]
    facts += [KeyProperty.of_goal(Literal(*goal)) for goal in sorted(problem.goal)]
    parts = _named(problem.domain)
    parts += [f"(:episode_id {experience.episode})"] if experience.episode else []
    parts += [
        _line(":parameters", problem.task.args),
        _block(":objects", _declared(problem.objects)),
        _block(":key-properties", facts),
        _block(":plan", experience.plan),
    ]
    return _define(f"experience {problem.task.name}", parts)


def _in_order(facts: Iterable[KeyProperty]) -> list[KeyProperty]:
    """`static`, then `init`, then `end`."""
    order = {STATIC: 0, INIT: 1}
    return sorted(facts, key=lambda fact: (order.get(fact.tag, 2), len(fact.args), fact))


def _scope(scope: Structure, parameters: Iterable[str]) -> list[str]:
    types = dict.fromkeys(scope.nodes, OBJECT)
    types |= {fact.args[0]: fact.name for fact in scope.definite if fact.tag == TYPE}
    facts = _in_order(f for f in scope.definite | scope.maybe if f.tag not in (TYPE, TASK))
    lines = [f"(summary {node})" for node in sorted(scope.summaries)]
    lines += [f"(maybe {fact})" if fact in scope.maybe else str(fact) for fact in facts]
    return [
        _line(":parameters", parameters),
        _block(":objects", _declared(types)),
        _block(":scope", lines),
    ]


def _item(item: Step | Loop) -> str:
    if isinstance(item, Loop):
        return _block("loop", map(_item, item.body))
    lines = [f"(!{str(item.head)[1:]}"]
    if item.features:
        lines.append("(" + "\n   ".join(filled(_in_order(item.features))) + ")")
    if item.purpose:
        facts = sorted(item.purpose, key=lambda fact: (fact != item.goal, len(fact.args), fact))
        lines.append("(:purpose " + "\n            ".join(filled(facts)) + ")")
    return "\n  ".join(lines)


def _schema(schema: Schema) -> str:
    parts = [f"(:format {FORMAT_VERSION})", *_named(schema.domain)]
    if schema.scope is None:
        parts.append(_line(":parameters", schema.task.args))
    else:
        parts += _scope(schema.scope, schema.task.args)
    parts.append(_block(":abstract-plan", map(_item, schema.plan)))
    if schema.invariants:
        kept = [f"({kind} ({tag} {name}))" for kind, tag, name in sorted(schema.invariants)]
        parts.append(_block(":invariants", filled(kept)))
    if schema.hierarchy is not None:
        parts += _hierarchy(schema.hierarchy)
    return _define(f"activity-schema {schema.task.name}", parts)
