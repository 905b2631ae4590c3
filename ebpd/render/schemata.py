"""A schema's abstract plan as a DOT drawing: its steps in order, each loop in a frame."""

from itertools import pairwise

from ebpd.model.atoms import STATIC
from ebpd.model.schema import Loop, Schema, Step
from ebpd.render import dot
from ebpd.syntax.layout import filled

_WIDTH = 60


def draw(schema: Schema, title: str = "") -> str:
    """Each step shows the goal fact that it serves and the static facts that it requires."""
    import pydot

    legend = [dot.text("under a step: the goal that it serves, and the facts it needs", dot.FAINT)]
    graph = dot.graph(title, legend, ranksep=0.25)
    task = dot.label([dot.text(f"task {schema.task}", bold=True)])
    graph.add_node(pydot.Node("task", label=task, shape="plaintext"))
    order = ["task"]
    for number, item in enumerate(schema.plan):
        steps = item.body if isinstance(item, Loop) else (item,)
        ids = [f"step{len(order) + offset}" for offset in range(len(steps))]
        order += ids
        frame: pydot.Graph = graph
        if isinstance(item, Loop) and ids:
            frame = pydot.Subgraph(
                f"cluster_loop{number}",
                label="loop",
                labelloc="t",
                labeljust="l",
                style="filled",
                color=dot.SHADE,
            )
            graph.add_subgraph(frame)
            again = pydot.Edge(ids[0], ids[-1], dir="back", label=" repeat", weight=0)
            frame.add_edge(again)
        for identifier, step in zip(ids, steps, strict=True):
            frame.add_node(
                pydot.Node(
                    identifier,
                    label=_label(step),
                    shape="box",
                    style="rounded,filled",
                    fillcolor="white",
                    group="steps",
                )
            )
    for earlier, later in pairwise(order):
        graph.add_edge(pydot.Edge(earlier, later, weight=10))
    return graph.to_string()


def _label(step: Step) -> str:
    rows = [dot.tagged(step.goal.tag, str(step.goal.literal.atom))] if step.goal else []
    rows += [dot.tagged(STATIC, line) for line in filled((f.literal for f in step.guards), _WIDTH)]
    return dot.label([dot.text(step.head, bold=True), *rows])
