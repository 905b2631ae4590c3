"""A schema's abstract plan as a DOT drawing: a loop is a frame, with its routines side by side.

Many clearing routines would make that too wide, so they get a frame of their own, in rows.
"""

from itertools import pairwise
from typing import Any

import pydot

from ebpd.model.atoms import END, STATIC, Literal
from ebpd.model.guarantee import Precedence
from ebpd.model.schema import CLEARING, CLOSING, LEG, PURPOSE, Loop, Schema, Step, routines_in
from ebpd.render import dot
from ebpd.render.markup import COLOURS
from ebpd.semantics.trends import is_trend, term_of
from ebpd.syntax.printing.layout import filled

_WIDTH = 48
_ABREAST = 3  # routines
_ROLES = {
    PURPOSE: "for the goal",
    CLEARING: "clears the way, when a step lacks",
    LEG: "a leg of a route to",
    CLOSING: "at the very end, restores",
}
_Routines = list[tuple[Step, ...]]


def draw(schema: Schema, title: str = "") -> str:
    """A routine starts with what it is for, and each step shows the static facts it requires."""
    graph = dot.graph(title, [], ranksep=0.25)
    task = dot.label([dot.text(f"task {schema.task}", bold=True)])
    last = _node(graph, "task", label=task, shape="plaintext")
    shown = None
    for number, item in enumerate(schema.plan):
        if isinstance(item, Step):
            name = _step(graph, f"step{number}", schema, item, headed=item.goal != shown)
            graph.add_edge(pydot.Edge(last, name, weight=10))
            last, shown = name, item.goal
        elif item.body:
            routines, aside = _set_aside(item)
            first, end = _loop(graph, f"loop{number}", schema, routines)
            graph.add_edge(pydot.Edge(last, first, weight=10, arrowhead="none"))
            last, shown = end, None
            if aside:
                last = _housekeeping(graph, f"aside{number}", schema, aside, end)
    if schema.order:
        rows = [dot.text("order of the goals", bold=True), *map(_rule, schema.order)]
        _node(graph, "order", label=dot.label(rows), shape="note")
        graph.add_edge(pydot.Edge(last, "order", style="invis"))
    return graph.to_string()


def _set_aside(loop: Loop) -> tuple[_Routines, _Routines]:
    """The routines to draw in the loop, and the clearing routines to draw below it."""
    routines = list(routines_in(loop.body))
    main = [steps for steps in routines if steps[0].role != CLEARING]
    if main and len(routines) > _ABREAST:
        return main, [steps for steps in routines if steps not in main]
    return routines, []


def _frame(graph: pydot.Graph, name: str, label: str) -> pydot.Graph:
    style: dict[str, Any] = {"labelloc": "t", "labeljust": "l", "style": "filled"}
    frame = pydot.Subgraph(f"cluster_{name}", label=label, color=dot.SHADE, **style)
    graph.add_subgraph(frame)
    return frame


def _housekeeping(
    graph: pydot.Graph, name: str, schema: Schema, routines: _Routines, above: str
) -> str:
    """Gives a point below the frame, from which the drawing goes on."""
    frame = _frame(graph, name, "in that loop, only when a step lacks what they give")
    ends = [above] * min(_ABREAST, len(routines))
    for number, steps in enumerate(routines):
        column = number % _ABREAST
        for row, step in enumerate(steps):
            own = _step(frame, f"{name}_{number}_{row}", schema, step, not row, f"{name}_{column}")
            graph.add_edge(pydot.Edge(ends[column], own, style="solid" if row else "invis"))
            ends[column] = own
    below = _node(graph, f"{name}_below", shape="point", style="invis")
    for end in ends:
        graph.add_edge(pydot.Edge(end, below, style="invis"))
    return below


def _loop(graph: pydot.Graph, name: str, schema: Schema, routines: _Routines) -> tuple[str, str]:
    """Gives the points at which its routines fork and join."""
    frame = _frame(graph, name, "loop")
    fork, join = (_node(frame, f"{name}_{end}", shape="point") for end in ("fork", "join"))
    for column, steps in enumerate(routines):
        names = [
            _step(
                frame,
                f"{name}_{column}_{row}",
                schema,
                step,
                headed=not row,
                group=f"{name}_{column}",
            )
            for row, step in enumerate(steps)
        ]
        for earlier, later in pairwise([fork, *names, join]):
            frame.add_edge(pydot.Edge(earlier, later, weight=1 if later == join else 10))
    frame.add_edge(pydot.Edge(fork, join, dir="back", label=" repeat", style="dashed", weight=0))
    return fork, join


def _node(graph: pydot.Graph, name: str, **attributes: Any) -> str:
    graph.add_node(pydot.Node(name, **attributes))
    return name


def _step(
    graph: pydot.Graph, name: str, schema: Schema, step: Step, headed: bool, group: str = "steps"
) -> str:
    rows = []
    if headed and step.goal:
        rows += _heading(step.role, step.goal.literal)
    rows.append(dot.text(step.head, bold=True))
    rows += [dot.tagged(STATIC, line) for line in filled((f.literal for f in step.guards), _WIDTH)]
    if _is_tour(schema, step):
        rows.append(dot.text("a tour: also the way to the next", dot.FAINT))
    style = {"shape": "box", "style": "rounded,filled", "fillcolor": "white"}
    return _node(graph, name, label=dot.label(rows), group=group, **style)


def _heading(role: str, goal: Literal) -> list[str]:
    if not is_trend(goal):
        return [dot.text(_ROLES[role], dot.FAINT), dot.text(goal, COLOURS[END])]
    term, sign = term_of(goal)
    said = f"as often as needed, to {'raise' if sign > 0 else 'lower'}"
    return [dot.text(said, dot.FAINT), dot.text(term, COLOURS[END])]


def _is_tour(schema: Schema, step: Step) -> bool:
    rules = schema.hierarchy.operators if schema.hierarchy else ()
    kept = {rule.abstract.name for rule in rules if rule.abstract}
    return step.head.name in {rule.concrete.name for rule in rules} - kept


def _rule(rule: Precedence) -> str:
    earlier, later = (dot.text(goal, COLOURS[END]) for goal in (rule.earlier, rule.later))
    given = dot.text(f" where {' '.join(map(str, rule.given))}", COLOURS[STATIC])
    return earlier + dot.text(" before ") + later + (given if rule.given else "")
