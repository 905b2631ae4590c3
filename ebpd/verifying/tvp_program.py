"""A schema as a whole TVLA analysis: a program, its input, and where to look for the answers."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from ebpd.bundled import data_folder
from ebpd.errors import InputError, MissingComponentError
from ebpd.model.atoms import fresh
from ebpd.model.constructs import refuse_constructs
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.planning.intent import with_purposes
from ebpd.scope.engines.tvla_encoding import NODE_LEGEND
from ebpd.scope.library import hierarchy_of
from ebpd.verifying.actions import AbstractDomain
from ebpd.verifying.moves import Transition, moves_of, parts_of
from ebpd.verifying.properties import Hazard, candidates, read_formula
from ebpd.verifying.tvp_actions import Transformer, at_start
from ebpd.verifying.tvp_layout import Layout
from ebpd.verifying.tvp_state import StateEncoding
from tvla_bridge import tvp, tvs
from tvla_bridge.names import comment

END = "finish"


def fragment(name: str) -> str:
    path = data_folder("tvp") / f"{name}.tvp"
    try:
        return path.read_text("ascii").rstrip()
    except OSError as error:
        raise MissingComponentError(f"{path}: {error.strerror}; reinstall ebpd-tvla") from error


class Sink(NamedTuple):
    """The location that a structure reaches if `formula` may first hold after `move`.

    With no move, it is about the first state.
    """

    location: str
    formula: Hazard
    move: Transition | None


class Program:
    """With no formulas given, it checks the candidates that the schema's operators suggest."""

    def __init__(
        self,
        planning: PlanningDomain,
        schema: Schema,
        texts: Sequence[str] = (),
        coarse: bool = False,
    ) -> None:
        if schema.scope is None:
            raise InputError(
                f"{schema.source}: the schema has no scope, so there is no set of problems to "
                "analyse; learn it again from its experience, with 'ebpd-tvla learn'"
            )
        refuse_constructs("verify", planning.concrete)
        self.schema, self.coarse = schema, coarse
        hierarchy = hierarchy_of(schema, planning)
        self.domain = domain = AbstractDomain(planning, hierarchy)
        # The planner regroups a schema that states no purposes. Skips let one graph cover both.
        read = with_purposes(schema, planning.concrete, hierarchy)
        self.followed = schema if read == schema else replace(schema, plan=schema.plan + read.plan)
        self.moves = moves_of(self.followed, domain)
        self.formulas = list(dict.fromkeys(read_formula(text, domain) for text in texts))
        self.formulas = self.formulas or candidates((move.action for move in self.moves), domain)
        self._flags = {f"formula{i}": formula for i, formula in enumerate(self.formulas, 1)}
        self._queries = {flag: formula.query(domain) for flag, formula in self._flags.items()}
        queries = list(self._queries.values())
        self.state = StateEncoding(Layout(schema.scope, self.moves, queries, domain.merged, coarse))
        self.sinks: list[Sink] = []
        self.impossible: list[Transition] = []
        self._actions: list[str] = []
        self._edges: list[str] = []
        self._markers: set[str] = set()
        self._labels: set[str] = set()
        self._add_start()
        last = len(parts_of(self.followed))
        for position in range(last + 1):
            if position:
                self._edges += ["", tvp.edge(f"at{position - 1}", "Skip", f"at{position}")]
            for move in self.moves:
                if move.target == position:
                    self._add_move(move)
        self._edges += ["", tvp.edge(f"at{last}", "Skip", END)]

    def _add_start(self) -> None:
        raised = {flag: at_start(self.state, query) for flag, query in self._queries.items()}
        updates = {tvp.atom(flag): formula for flag, formula in raised.items()}
        self._actions.append(tvp.action("Start", "the first state", updates=updates))
        self._add_checked_edge("start", "Start", "at0", "start", raised, None)

    def _add_move(self, move: Transition) -> None:
        self._edges.append(comment(move.title))
        transformer = Transformer(self.state, move)
        possible = self.state.layout.ranges.is_possible(move.query)
        if not possible or transformer.precondition == tvp.FALSE:
            self._edges.append(comment("applies to no problem in the scope"))
            self.impossible.append(move)
            return
        label = f"step{move.step}" if move.step else f"inserted{move.source}"
        label = fresh(f"{label}_" if label in self._labels else label, self._labels)
        source = f"at{move.source}"
        if transformer.markers:
            self._markers.update(transformer.markers)
            self._actions.append(transformer.choose(f"Choose_{label}", move.title))
            self._edges.append(tvp.edge(source, f"Choose_{label}", f"{label}_chosen"))
            source = f"{label}_chosen"
        breaks = {flag: transformer.breaks(query) for flag, query in self._queries.items()}
        raised = {flag: formula for flag, formula in breaks.items() if formula != tvp.FALSE}
        self._actions.append(transformer.apply(f"Apply_{label}", move.title, raised))
        self._add_checked_edge(source, f"Apply_{label}", f"at{move.target}", label, raised, move)

    def _add_checked_edge(
        self,
        source: str,
        action: str,
        target: str,
        label: str,
        flags: Iterable[str],
        move: Transition | None,
    ) -> None:
        sinks = {flag: Sink(f"{flag}_{label}", self._flags[flag], move) for flag in flags}
        done = f"{label}_done" if sinks else target
        self._edges.append(tvp.edge(source, action, done))
        self._edges += [tvp.edge(done, "Check", s.location, [flag]) for flag, s in sinks.items()]
        self._edges += [tvp.edge(done, "Continue", target)] if sinks else []
        self.sinks += sinks.values()

    def text(self) -> str:
        heading = f"The schema {self.schema.name}, for the task {self.schema.task}."
        declarations = [comment(heading), "//", fragment("schema_guide"), ""]
        declarations += [*self.state.declarations(), ""]
        declarations += [comment(f"{flag}: {formula}") for flag, formula in self._flags.items()]
        declarations += [tvp.named_set("Flags", self._flags)]
        declarations += [tvp.named_set("Markers", sorted(self._markers)), ""]
        return tvp.program(
            [*declarations, fragment("schema_predicates")],
            [fragment("schema_actions"), *self._actions],
            self._edges,
            [*(sink.location for sink in self.sinks), END],
        )

    def input(self) -> str:
        heading = f"The scope of the schema {self.schema.name}, and its first state."
        return "\n".join([comment(heading), comment(NODE_LEGEND), tvs.write(self.state.first())])
