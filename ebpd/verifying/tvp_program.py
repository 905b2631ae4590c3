"""A schema as a whole TVLA analysis: a program, its input, and where to look for the answers."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from ebpd.bundled import data_folder
from ebpd.errors import InputError, MissingComponentError
from ebpd.model.atoms import INIT, KeyProperty, Shape, fresh, shape
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.planning.intent import with_purposes
from ebpd.scope.engines.tvla_encoding import NODE_LEGEND
from ebpd.verifying.actions import AbstractDomain
from ebpd.verifying.assumptions import read_assumption, well_formedness
from ebpd.verifying.moves import Transition, moves_of, parts_of
from ebpd.verifying.properties import Hazard, candidates, read_formula
from ebpd.verifying.tvp_actions import ENFORCED, Transformer, at_start
from ebpd.verifying.tvp_constraints import lemmas, predicates_of, rules
from ebpd.verifying.tvp_layout import Grain, Layout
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


class Inquiry(NamedTuple):
    """What to prove, and what to assume. With no formulas, the operators suggest some."""

    never: Sequence[str] = ()
    well_formed: bool = False
    assume_never: Sequence[str] = ()

    @property
    def assumes(self) -> bool:
        return self.well_formed or bool(self.assume_never)

    @property
    def grain(self) -> Grain:
        """The one to try first. Constraints mostly do the work of a finer one, for less."""
        return Grain.COARSEST if self.assumes else Grain.FINE


class Program:
    """`done` has, for each step, the locations that lie just after it.

    `lost` has, for each assumption, the locations that show that a step may break it.
    """

    def __init__(
        self, planning: PlanningDomain, schema: Schema, inquiry: Inquiry, grain: Grain
    ) -> None:
        if schema.scope is None:
            raise InputError(
                f"{schema.source}: the schema has no scope, so there is no set of problems to "
                "analyse; learn it again from its experience, with 'ebpd-tvla learn'"
            )
        self.schema, self.scope, self.inquiry, self.grain = schema, schema.scope, inquiry, grain
        self.domain = domain = AbstractDomain(planning, schema)
        # The planner regroups a schema that states no purposes. Skips let one graph cover both.
        read = with_purposes(schema, domain.followed, domain.hierarchy)
        self.followed = schema if read == schema else replace(schema, plan=schema.plan + read.plan)
        self.moves = moves_of(self.followed, domain)
        self.formulas = list(dict.fromkeys(read_formula(text, domain) for text in inquiry.never))
        actions = [
            move.action
            for move in self.moves
            if move.ends and move.target <= len(parts_of(self.followed))
        ]
        self.formulas = self.formulas or candidates(actions, domain)
        self.assumptions = well_formedness(schema) if inquiry.well_formed else []
        self.assumptions += [read_assumption(text, domain) for text in inquiry.assume_never]
        self._flags = {f"formula{i}": formula for i, formula in enumerate(self.formulas, 1)}
        queries = [formula.query(domain) for formula in self.formulas]
        scope = _without(schema.scope, domain.opaque)
        self.state = StateEncoding(Layout(scope, self.moves, queries, domain.merged, grain))
        longest = max([2, *(len(formula.facts) for formula in self.formulas)])
        self._assumed = {each: each.hazards(longest) for each in self.assumptions}
        self._broken = self._constraints(scope) if inquiry.assumes else {}
        self.sinks: list[Sink] = []
        self.done: dict[int | None, list[str]] = {}
        self.lost = {
            assumption: [f"{flag}_somewhere" for flag, h in self._broken.items() if h in hazards]
            for assumption, hazards in self._assumed.items()
        }
        self._actions: list[str] = []
        self._edges: list[str] = []
        self._markers: set[str] = set()
        self._labels: set[str] = set()
        self._add_graph()

    def _constraints(self, scope: Structure) -> dict[str, Hazard]:
        """The assumptions, then the lemmas, as far as TVLA stores their predicates."""
        layout = self.state.layout
        relevant = sorted((predicate.name, predicate.arity) for predicate in layout.relevant)
        guessed = [lemma for lemma in lemmas(relevant) if not lemma.may_start(scope)]
        useful = [
            hazard
            for hazard in dict.fromkeys(chain(*self._assumed.values(), guessed))
            for query in [hazard.query(self.domain)]
            if all(map(self.state.carriers, predicates_of(query)))
            and layout.ranges.is_possible(query)
        ]
        return {f"broken{number}": hazard for number, hazard in enumerate(useful, 1)}

    def _add_graph(self) -> None:
        self._add_start()
        last = len(parts_of(self.followed))
        for position in range(last + 1 + bool(self.schema.guarantee)):
            if position:
                source = position - 1 if position <= last else 0
                self._edges += ["", tvp.edge(f"at{source}", "Skip", f"at{position}")]
            for move in self.moves:
                if move.target == position:
                    self._add_move(move)
            self._edges += ["", tvp.edge(f"at{position}", "Skip", END)] * (position >= last)
        for location in dict.fromkeys(chain(*self.lost.values())):
            self._edges.append(tvp.edge(END, "Test", location, [location.partition("_")[0]]))

    def _add_start(self) -> None:
        """What an assumption rules out is false at the start. The rest is for TVLA to evaluate."""
        assumed = {str(hazard): hazard for hazard in chain(*self._assumed.values())}
        values = {
            flag: at_start(self.state, hazard.query(self.domain), assumed)
            for flag, hazard in (self._flags | self._broken).items()
        }
        updates = {tvp.atom(flag): value for flag, value in values.items()}
        source = "start"
        if self._broken:
            self._add_first_assumptions(f for f, h in self._broken.items() if str(h) not in assumed)
            source = "assumed"
        self._actions.append(tvp.action("Start", "the first state", updates=updates))
        raised = [flag for flag in self._flags if values[flag] != tvp.FALSE]
        self._add_checked_edge(source, "Start", "at0", "start", raised, None)

    def _add_first_assumptions(self, unchecked: Iterable[str]) -> None:
        """TVLA sharpens the scope by the assumptions alone, and drops it if they contradict it."""
        updates = {tvp.atom(flag): tvp.TRUE for flag in sorted(unchecked)} | {ENFORCED: tvp.UNKNOWN}
        self._actions += [
            tvp.action("Suspend", "the lemmas are not checked yet", updates=updates),
            tvp.action("Assume", "the assumptions", [ENFORCED], ENFORCED, {ENFORCED: tvp.UNKNOWN}),
        ]
        self._edges.append(tvp.edge("start", "Suspend", "suspended"))
        self._edges.append(tvp.edge("suspended", "Assume", "assumed"))

    def _add_move(self, move: Transition) -> None:
        self._edges.append(comment(move.title))
        queries = {flag: h.query(self.domain) for flag, h in (self._flags | self._broken).items()}
        constrained = {p for flag in self._broken for p in predicates_of(queries[flag])}
        transformer = Transformer(self.state, move, constrained)
        possible = self.state.layout.ranges.is_possible(move.query)
        if not possible or transformer.precondition == tvp.FALSE:
            self._edges.append(comment("applies to no problem in the scope"))
            return
        label = f"step{move.step}" if move.step else f"inserted{move.source}"
        label = fresh(f"{label}_" if label in self._labels else label, self._labels)
        source = f"at{move.source}"
        if transformer.markers:
            self._markers.update(transformer.markers)
            self._actions.append(transformer.choose(f"Choose_{label}", move.title))
            self._edges.append(tvp.edge(source, f"Choose_{label}", f"{label}_chosen"))
            source = f"{label}_chosen"
        asked = {*self.formulas, *chain(*self._assumed.values())}
        flagged = {f for f, hazard in (self._flags | self._broken).items() if hazard in asked}
        raised = {
            flag: tvp.disjunction([tvp.atom(flag), breaks]) if flag in self._broken else breaks
            for flag, query in queries.items()
            if (breaks := transformer.breaks(query, self._broken if flag in flagged else {}))
            != tvp.FALSE
        }
        self._actions.append(transformer.apply(f"Apply_{label}", move.title, raised))
        self.done.setdefault(move.step, []).append(f"{label}_done")
        checked = [flag for flag in self._flags if flag in raised]
        self._add_checked_edge(source, f"Apply_{label}", f"at{move.target}", label, checked, move)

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
        done = f"{label}_done"
        self._edges.append(tvp.edge(source, action, done))
        self._edges += [tvp.edge(done, "Check", s.location, [flag]) for flag, s in sinks.items()]
        self._edges += [tvp.edge(done, "Continue", target)] if move is None or move.ends else []
        self.sinks += sinks.values()

    def text(self) -> str:
        heading = f"The schema {self.schema.name}, for the task {self.schema.task}."
        declarations = [comment(heading), "//", fragment("schema_guide"), ""]
        declarations += [*self.state.declarations(), ""]
        declarations += [
            comment(f"Assumed at the start: never {h}") for h in chain(*self._assumed.values())
        ]
        declarations += [comment(f"{flag}: {formula}") for flag, formula in self._flags.items()]
        declarations += [tvp.named_set("Flags", self._flags)]
        declarations += [tvp.named_set("Markers", sorted(self._markers)), ""]
        declarations += [fragment("schema_predicates")]
        if self._broken:
            declarations += ["", tvp.named_set("Broken", self._broken)]
            declarations += [fragment("schema_constraints")]
        for flag, hazard in self._broken.items():
            declarations += ["", comment(f"never {hazard}")]
            declarations += rules(self.state, hazard.query(self.domain), flag)
        return tvp.program(
            declarations,
            [fragment("schema_actions"), *self._actions],
            self._edges,
            [*(sink.location for sink in self.sinks), END],
        )

    def input(self) -> str:
        heading = f"The scope of the schema {self.schema.name}, and its first state."
        return "\n".join([comment(heading), comment(NODE_LEGEND), tvs.write(self.state.first())])


def _without(scope: Structure, opaque: Collection[Shape]) -> Structure:
    """The scope without the initial facts of predicates that the analysis does not follow."""

    def kept(facts: frozenset[KeyProperty]) -> frozenset[KeyProperty]:
        return frozenset(f for f in facts if f.tag != INIT or shape(f.literal.atom) not in opaque)

    return replace(scope, definite=kept(scope.definite), maybe=kept(scope.maybe))
