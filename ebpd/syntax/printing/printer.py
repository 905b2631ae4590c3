"""The model as text. Reading what is printed gives an equal value."""

from decimal import Decimal

from ebpd.model.atoms import INIT, STATIC, KeyProperty, Literal, Plan
from ebpd.model.domain import MOMENTS, TOTAL_COST, Domain, Operator, Signature
from ebpd.model.formula import TRUE
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.numeric import amount_text
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.model.timed import TICK, TimedPlan, time_text
from ebpd.syntax.printing.layout import block, declared, define, domain_line, filled, line, typed
from ebpd.syntax.printing.schema_printer import hierarchy_sections, schema_text, scope_sections


def to_text(value: Domain | Hierarchy | Problem | Experience | Schema | Structure) -> str:
    if isinstance(value, Domain):
        return _domain(value)
    if isinstance(value, Hierarchy):
        return define(
            "abstraction-hierarchies", [*domain_line(value.domain), *hierarchy_sections(value)]
        )
    if isinstance(value, Problem):
        return _problem(value)
    if isinstance(value, Experience):
        return _experience(value)
    if isinstance(value, Schema):
        return schema_text(value)
    return "\n".join(scope_sections(value, value.task_args)) + "\n"


def step_lines(plan: Plan) -> list[str]:
    if not isinstance(plan, TimedPlan):
        return list(map(str, plan))
    return [
        f"{time_text(start)}: {action}" + ("" if length is None else f" [{time_text(length)}]")
        for start, action, length in plan.steps()
    ]


def plan_text(plan: Plan, cost: Decimal | None = None) -> str:
    """One action a line, then the cost: the number of actions, unless `cost` is given."""
    total = f"{len(plan)} (unit cost)" if cost is None else f"{cost:f} (general cost)"
    return "\n".join([*step_lines(plan), f"; cost = {total}\n"])


def popf_text(plan: Plan, seconds: float = 0) -> str:
    """The plan as POPF prints it, for the readers of ROSPlan and PlanSys2.

    Both want a time and a duration on every line, and PlanSys2's no blank line. As in POPF, an
    action that takes no time is given a tick. `seconds` is the time that planning took.
    """
    if not isinstance(plan, TimedPlan):
        plan = TimedPlan.of((TICK * i, action, None) for i, action in enumerate(plan))
    steps = [
        f"{time_text(start)}: {action}  [{time_text(TICK if length is None else length)}]\n"
        for start, action, length in plan.steps()
    ]
    head = f";;;; Solution Found\n; Cost: {time_text(plan.makespan)}\n; Time {seconds:.2f}\n"
    return head + "".join(steps)


def _signatures(head: str, signatures: tuple[Signature, ...]) -> list[str]:
    lines = [line(name, typed(parameters)) for name, parameters in signatures]
    return [block(head, lines)] if lines else []


def _effects(operator: Operator) -> list[str]:
    effects = list(map(str, (*operator.effect, *operator.updates)))
    for parameters, condition, literals, updates in operator.conditional:
        text = line("and", (*literals, *updates))
        text = text if condition == TRUE else line("when", [condition, text])
        effects.append(line("forall", [line("", parameters), text]) if parameters else text)
    return effects + [f"(increase ({TOTAL_COST}) {amount_text(cost)})" for cost in operator.costs]


def _operator(operator: Operator) -> str:
    parts = [f":parameters {line('', typed(operator.parameters))}"]
    if operator.parent:
        parts.append(f":parent ({operator.parent.name} {line('', operator.parent.args)})")
    if static := operator.parts[0].static:
        parts.append(f":static {line('and', static)}")
    if not operator.timing:
        parts.append(f":precondition {line('and', operator.precondition + operator.formulas)}")
        parts.append(f":effect {line('and', _effects(operator))}")
        return block(f":action {operator.name}", parts)
    bounds = [
        f"({relation} ?duration {amount_text(by)})" for relation, by in operator.timing.duration
    ]
    timed = list(zip(MOMENTS, operator.parts, strict=True))
    needs = [line(at, [each]) for at, part in timed for each in part.precondition + part.formulas]
    effects = [line(at, [each]) for at, part in timed for each in _effects(part)]
    parts.append(f":duration {bounds[0] if len(bounds) == 1 else line('and', bounds)}")
    parts += [f":condition {block('and', needs)}", f":effect {block('and', effects)}"]
    return block(f":durative-action {operator.name}", parts)


def _domain(domain: Domain) -> str:
    parts = [line(":requirements", domain.requirements)] if domain.requirements else []
    if domain.types:
        pairs = [f"{name} - {parent}" for name, above in domain.types.items() for parent in above]
        parts.append(block(":types", filled(pairs)))
    if domain.constants:
        parts.append(block(":constants", declared(domain.constants)))
    parts += _signatures(":predicates", domain.predicates)
    parts += _signatures(":functions", domain.functions)
    for (name, parameters), body in domain.axioms:
        parts.append(block(f":derived {line(name, typed(parameters))}", [body]))
    return define(f"domain {domain.name}", [*parts, *map(_operator, domain.operators)])


def _values(problem: Problem) -> list[str]:
    return [f"(= {term} {value:f})" for term, value in sorted(problem.values.items())]


def _problem(problem: Problem) -> str:
    values = _values(problem)
    parts = [*domain_line(problem.domain), block(":objects", declared(problem.objects))]
    if problem.pddl_name is None:
        title = " ".join([problem.task.name, *problem.task.args])
        parts.append(block(":static", sorted(problem.static)))
        parts.append(block(":init", [*sorted(problem.init), *values]))
    else:
        title = problem.pddl_name
        parts.append(block(":init", [*sorted(problem.static | problem.init), *values]))
    parts.append(f"(:goal {block('and', [*sorted(problem.goal), *problem.goal_formulas])})")
    if problem.metric:
        parts.append(f"(:metric {problem.metric})")
    return define(f"problem {title}", parts)


def _experience(experience: Experience) -> str:
    problem = experience.problem
    facts = [KeyProperty(STATIC, *fact) for fact in sorted(problem.static)]
    facts += [KeyProperty(INIT, *fact) for fact in sorted(problem.init)]
    facts += [KeyProperty.of_goal(Literal(*goal)) for goal in sorted(problem.goal)]
    parts = domain_line(problem.domain)
    parts += [f"(:episode_id {experience.episode})"] if experience.episode else []
    parts += [
        line(":parameters", problem.task.args),
        block(":objects", declared(problem.objects)),
        block(":key-properties", facts),
    ]
    parts += [block(":functions", _values(problem))] if problem.values else []
    parts += [block(":goal", problem.goal_formulas)] if problem.goal_formulas else []
    parts.append(block(":plan", step_lines(experience.plan)))
    return define(f"experience {problem.task.name}", parts)
