"""A logical structure as a DOT drawing, in TVLA's conventions."""

from itertools import product
from typing import Any, NamedTuple

import pydot

from ebpd.model.atoms import INIT, TASK, TYPE, KeyProperty, Terms
from ebpd.model.structure import Structure
from ebpd.render import dot
from ebpd.render.markup import COLOURS, NOW

_ORDER = {tag: rank for rank, tag in enumerate((TYPE, TASK, *COLOURS))}
_FEWEST_BOXED = 3  # nodes for each argument, from which a binary predicate gets a box, not arrows


class _Style(NamedTuple):
    """A line's colour, its dashes, and whether it has a head at both ends."""

    tag: str
    maybe: bool
    mutual: bool = False


class _Arrow(NamedTuple):
    """Facts that are drawn as one label with lines to their nodes.

    `columns` has the nodes for each argument. The facts are all the choices of one from each.
    """

    columns: tuple[Terms, ...]
    look: _Style
    boxed: bool = False


def draw(structure: Structure, title: str = "", legend: bool = True) -> str:
    """Unary facts go inside the nodes, binary ones on arrows, and wider ones in boxes.

    A summary node has a double border, and a fact of value 1/2 is dashed.
    """
    ids = {node: f"n{number}" for number, node in enumerate(sorted(structure.nodes))}
    facts = sorted(structure.definite | structure.maybe, key=lambda f: (_ORDER[f.tag], f))
    inside: dict[Terms, list[str]] = {}
    for fact in facts:
        if len(fact.args) < 2:
            inside.setdefault(fact.args, []).append(_line(fact, fact in structure.maybe))
    gap = min(max(0.025 * sum(len(fact.args) > 1 for fact in facts), 0.28), 0.6)  # inches
    graph = dot.graph(
        title, _legend(structure) if legend else [], nodesep=0.25, ranksep=f"{gap:.2f}"
    )
    for node, identifier in ids.items():
        summary = node in structure.summaries
        graph.add_node(
            pydot.Node(
                identifier,
                label=dot.label([dot.text(node, bold=True), *inside.get((node,), ())]),
                shape="ellipse",
                margin=0.01,
                peripheries=2 if summary else 1,
                style="filled",
                fillcolor=dot.SHADE if summary else "white",
            )
        )
    if () in inside or not ids:
        heading = dot.text("no arguments" if () in inside else "no objects", dot.FAINT)
        rows = [heading, *inside.get((), ())]
        graph.add_node(pydot.Node("nullary", label=dot.label(rows), shape="note"))
    for number, (link, names) in enumerate(_links(facts, structure).items()):
        _connect(graph, f"link{number}", link, names, ids)
    return graph.to_string()


def _line(fact: KeyProperty, maybe: bool) -> str:
    name = f"{fact.name} (½)" if maybe else fact.name
    if fact.tag in COLOURS:
        return dot.tagged(fact.tag, name)
    return dot.text(f"task argument {name}" if fact.tag == TASK else f"type {name}", dot.FAINT)


def _links(facts: list[KeyProperty], structure: Structure) -> dict[_Arrow, list[str]]:
    """The predicates on each link. Arrows from one node, or to one node, share a label."""
    links, boxed = _boxes(facts, structure)
    heads: dict[tuple[str, _Style, str], list[str]] = {}
    for fact in [each for each in facts if each not in boxed]:
        tag, name, args = fact
        pair = len(args) == len(set(args)) == 2
        converse = KeyProperty(tag, name, args[::-1])
        mutual = converse not in boxed and structure.value(converse) == structure.value(fact)
        look = _Style(tag, fact in structure.maybe, pair and mutual)
        if pair and not look.mutual:
            heads.setdefault((name, look, args[0]), []).append(args[1])
        elif len(args) > 1 and not (look.mutual and args[0] > args[1]):
            links.setdefault(_Arrow(tuple((node,) for node in args), look), []).append(name)
    tails: dict[tuple[str, _Style, str], list[str]] = {}
    for (name, look, tail), targets in heads.items():
        if len(targets) > 1:  # lines that both joined and forked would seem to cross
            links.setdefault(_Arrow(((tail,), tuple(targets)), look), []).append(name)
        else:
            tails.setdefault((name, look, targets[0]), []).append(tail)
    for (name, look, head), sources in tails.items():
        links.setdefault(_Arrow((tuple(sources), (head,)), look), []).append(name)
    return links


def _boxes(
    facts: list[KeyProperty], structure: Structure
) -> tuple[dict[_Arrow, list[str]], set[KeyProperty]]:
    """The boxes for wide predicates and for crowded binary ones, and the facts that they show."""
    tables: dict[tuple[str, _Style, int], list[Terms]] = {}
    for fact in facts:
        look = _Style(fact.tag, fact in structure.maybe)
        tables.setdefault((fact.name, look, len(fact.args)), []).append(fact.args)
    boxes: dict[_Arrow, list[str]] = {}
    shown: set[KeyProperty] = set()
    for (name, look, arity), rows in tables.items():
        for columns in _products(rows) if arity > 1 else ():
            if arity > 2 or min(map(len, columns)) >= _FEWEST_BOXED:
                boxes.setdefault(_Arrow(columns, look, boxed=True), []).append(name)
                shown.update(KeyProperty(look.tag, name, args) for args in product(*columns))
    return boxes, shown


def _products(rows: list[Terms]) -> list[tuple[Terms, ...]]:
    """The rows as a few products of columns: those that differ in one place alone are merged."""
    found: list[tuple[Terms, ...]] = [tuple((node,) for node in row) for row in rows]
    for place in reversed(range(len(rows[0]))):
        merged: dict[tuple[Terms, ...], Terms] = {}
        for columns in found:
            rest = columns[:place] + columns[place + 1 :]
            merged[rest] = merged.get(rest, ()) + columns[place]
        found = [(*rest[:place], own, *rest[place:]) for rest, own in merged.items()]
    return found


def _connect(
    graph: pydot.Dot, hub: str, link: _Arrow, names: list[str], ids: dict[str, str]
) -> None:
    """The label is a node on the arrow's path, so that it cannot be taken for a neighbour's."""
    tag, maybe, mutual = link.look
    colour = COLOURS[tag]
    line: dict[str, Any] = {"color": colour, "style": "dashed" if maybe else "solid"}
    label = dot.label(dot.tagged(tag, name) for name in names)
    columns = [[ids[node] for node in column] for column in link.columns]
    if link.boxed:
        graph.add_node(pydot.Node(hub, label=label, shape="box", margin=0.04, height=0, **line))
        for end in dict.fromkeys(node for column in columns for node in column):
            places = ", ".join(str(place) for place, own in enumerate(columns, 1) if end in own)
            starts = end in columns[0] and (len(columns[0]) == 1 or places == "1")
            tail, head = (end, hub) if starts else (hub, end)
            graph.add_edge(pydot.Edge(tail, head, label=f" {places}", fontcolor=colour, **line))
    elif columns[0] == columns[1]:
        graph.add_edge(pydot.Edge(columns[0][0], columns[0][0], label=label, **line))
    else:
        graph.add_node(pydot.Node(hub, label=label, shape="plain"))
        for tail in columns[0]:
            graph.add_edge(pydot.Edge(tail, hub, dir="back" if mutual else "none", **line))
        for head in columns[1]:
            graph.add_edge(pydot.Edge(hub, head, **line))


def notation(structure: Structure) -> list[str]:
    """What the borders and the lines mean in a drawing of the structure."""
    lines = [
        "single border: one object  ·  double border: one or more",
        "solid arrow: true of all (1)  ·  dashed: may be true of some (½)",
    ]
    boxes, _ = _boxes(sorted(structure.definite | structure.maybe), structure)
    return lines + [
        "box: a fact about any of the nodes that its numbered arguments lead to"
    ] * bool(boxes)


def midway(state: Structure) -> Structure:
    """A state that the `init` facts describe, marked for drawing as a later one."""

    def marked(facts: frozenset[KeyProperty]) -> frozenset[KeyProperty]:
        return frozenset(f._replace(tag=NOW) if f.tag == INIT else f for f in facts)

    return Structure(state.nodes, marked(state.definite), marked(state.maybe), state.summaries)


def _legend(structure: Structure) -> list[str]:
    key = dot.colour_key(any(fact.tag == NOW for fact in structure.definite | structure.maybe))
    return [key, *(dot.text(line, dot.FAINT) for line in notation(structure))]
