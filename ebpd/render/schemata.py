"""A schema's abstract plan as a DOT drawing: a loop is a frame, with its routines side by side."""

from itertools import pairwise
from typing import Any

import pydot

from ebpd.model.atoms import END, STATIC
from ebpd.model.guarantee import Precedence
from ebpd.model.schema import CLEARING, CLOSING, LEG, PURPOSE, Loop, Schema, Step, routines_in
from ebpd.render import dot
from ebpd.render.markup import COLOURS
from ebpd.syntax.printing.layout import filled

_WIDTH = 48
_ROLES = {
    PURPOSE: "for the goal",
    CLEARING: "clears the way, for any routine or itself, to",
    LEG: "a leg of a route to",
    CLOSING: "at the very end, restores",
}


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
            first, end = _loop(graph, f"loop{number}", schema, item)
            graph.add_edge(pydot.Edge(last, first, weight=10, arrowhead="none"))
            last, shown = end, None
    if schema.order:
        rows = [dot.text("order of the goals", bold=True), *map(_rule, schema.order)]
        _node(graph, "order", label=dot.label(rows), shape="note")
        graph.add_edge(pydot.Edge(last, "order", style="invis"))
    return graph.to_string()


def _loop(graph: pydot.Graph, name: str, schema: Schema, loop: Loop) -> tuple[str, str]:
    """Gives the points at which its routines fork and join."""
    style: dict[str, Any] = {"labelloc": "t", "labeljust": "l", "style": "filled"}
    frame = pydot.Subgraph(f"cluster_{name}", label="loop", color=dot.SHADE, **style)
    graph.add_subgraph(frame)
    fork, join = (_node(frame, f"{name}_{end}", shape="point") for end in ("fork", "join"))
    for column, steps in enumerate(routines_in(loop.body)):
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
        rows += [dot.text(_ROLES[step.role], dot.FAINT), dot.text(step.goal.literal, COLOURS[END])]
    rows.append(dot.text(step.head, bold=True))
    rows += [dot.tagged(STATIC, line) for line in filled((f.literal for f in step.guards), _WIDTH)]
    if _is_tour(schema, step):
        rows.append(dot.text("a tour: also the way to the next", dot.FAINT))
    style = {"shape": "box", "style": "rounded,filled", "fillcolor": "white"}
    return _node(graph, name, label=dot.label(rows), group=group, **style)


def _is_tour(schema: Schema, step: Step) -> bool:
    rules = schema.hierarchy.operators if schema.hierarchy else ()
    kept = {rule.abstract.name for rule in rules if rule.abstract}
    return step.head.name in {rule.concrete.name for rule in rules} - kept


def _rule(rule: Precedence) -> str:
    earlier, later = (dot.text(goal, COLOURS[END]) for goal in (rule.earlier, rule.later))
    given = dot.text(f" where {' '.join(map(str, rule.given))}", COLOURS[STATIC])
    return earlier + dot.text(" before ") + later + (given if rule.given else "")
