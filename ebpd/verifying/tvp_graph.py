"""The actions and edges of a schema's analysis, with a check after each move."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ebpd.model.atoms import fresh
from ebpd.verifying.moves import Transition
from ebpd.verifying.properties import Hazard
from ebpd.verifying.queries import Conjunction
from ebpd.verifying.tvp_actions import ENFORCED, Transformer, at_start
from ebpd.verifying.tvp_state import StateEncoding
from tvla_bridge import tvp
from tvla_bridge.names import comment

END = "finish"


class Checks(NamedTuple):
    """The flags of the `formulas` to prove and of the `constraints`, and each one's query.

    What is `assumed` does not hold at the start.
    """

    formulas: Mapping[str, Hazard]
    constraints: Mapping[str, Hazard]
    queries: Mapping[str, Conjunction]
    assumed: Sequence[Hazard]


class Sink(NamedTuple):
    """The location that a structure reaches if `formula` may first hold after `move`.

    With no move, it is about the first state.
    """

    location: str
    formula: Hazard
    move: Transition | None


class FlowGraph:
    """`done` has, for each step, the locations that lie just after it.

    `lost` has, for each assumed constraint, the location that shows that a step may break it.
    """

    def __init__(
        self, state: StateEncoding, checks: Checks, moves: Sequence[Transition], last: int
    ) -> None:
        """The plan ends at the position `last`. One beyond it is reached from the first."""
        self._state, self._checks = state, checks
        self._constrained = {p for f in checks.constraints for p in checks.queries[f].predicates}
        self._labels: set[str] = set()
        self.actions: list[str] = []
        self.edges: list[str] = []
        self.markers: set[str] = set()
        self.sinks: list[Sink] = []
        self.done: dict[int | None, list[str]] = {}
        self.lost: dict[Hazard, str] = {}
        self._add_start()
        for position in sorted({*range(last + 1), *(move.target for move in moves)}):
            if position:
                source = position - 1 if position <= last else 0
                self.edges += ["", tvp.edge(f"at{source}", "Skip", f"at{position}")]
            for move in moves:
                if move.target == position:
                    self._add_move(move)
            self.edges += ["", tvp.edge(f"at{position}", "Skip", END)] * (position >= last)
        for flag, hazard in checks.constraints.items():
            if hazard in checks.assumed:
                self.lost[hazard] = f"{flag}_somewhere"
                self.edges.append(tvp.edge(END, "Test", self.lost[hazard], [flag]))

    def _add_start(self) -> None:
        """TVLA first sharpens the scope by the assumptions alone, and then checks the rest."""
        checks, source = self._checks, "start"
        if checks.constraints:
            lemmas = [f for f, hazard in checks.constraints.items() if hazard not in checks.assumed]
            relaxed = {ENFORCED: tvp.UNKNOWN}
            suspended = dict.fromkeys(map(tvp.atom, lemmas), tvp.TRUE) | relaxed
            self.actions += [
                tvp.action("Suspend", "the lemmas are not checked yet", updates=suspended),
                tvp.action("Assume", "the assumptions", [ENFORCED], ENFORCED, relaxed),
            ]
            self.edges.append(tvp.edge(source, "Suspend", "suspended"))
            self.edges.append(tvp.edge("suspended", "Assume", source := "assumed"))
        assumed = {str(hazard): hazard for hazard in checks.assumed}
        values = {f: at_start(self._state, query, assumed) for f, query in checks.queries.items()}
        updates = {tvp.atom(flag): value for flag, value in values.items()}
        self.actions.append(tvp.action("Start", "the first state", updates=updates))
        raised = [flag for flag, value in values.items() if value != tvp.FALSE]
        self._add_checked_edge(source, "Start", "start", raised, None)

    def _add_move(self, move: Transition) -> None:
        self.edges.append(comment(move.title))
        transformer = Transformer(self._state, move, self._constrained)
        possible = self._state.layout.ranges.is_possible(move.query)
        if not possible or transformer.precondition == tvp.FALSE:
            self.edges.append(comment("applies to no problem in the scope"))
            return
        label = f"step{move.step}" if move.step else f"inserted{move.source}"
        label = fresh(f"{label}_" if label in self._labels else label, self._labels)
        source = f"at{move.source}"
        if transformer.markers:
            self.markers.update(transformer.markers)
            self.actions.append(transformer.choose(f"Choose_{label}", move.title))
            self.edges.append(tvp.edge(source, f"Choose_{label}", f"{label}_chosen"))
            source = f"{label}_chosen"
        raised = self._raised(transformer)
        self.actions.append(transformer.apply(f"Apply_{label}", move.title, raised))
        self.done.setdefault(move.step, []).append(f"{label}_done")
        self._add_checked_edge(source, f"Apply_{label}", label, raised, move)

    def _raised(self, transformer: Transformer) -> dict[str, str]:
        """The flags that the move may raise. A lemma is simple enough for TVLA's own reasoning."""
        checks, raised = self._checks, {}
        for flag, query in checks.queries.items():
            is_formula = flag in checks.formulas
            is_lemma = not is_formula and checks.constraints[flag] not in checks.assumed
            breaks = transformer.breaks(query, {} if is_lemma else checks.constraints)
            if breaks != tvp.FALSE:
                raised[flag] = breaks if is_formula else tvp.disjunction([tvp.atom(flag), breaks])
        return raised

    def _add_checked_edge(
        self, source: str, action: str, label: str, raised: Iterable[str], move: Transition | None
    ) -> None:
        done, formulas = f"{label}_done", self._checks.formulas
        self.edges.append(tvp.edge(source, action, done))
        for flag in filter(formulas.__contains__, raised):
            self.sinks.append(sink := Sink(f"{flag}_{label}", formulas[flag], move))
            self.edges.append(tvp.edge(done, "Check", sink.location, [flag]))
        if move is None or move.ends:
            self.edges.append(tvp.edge(done, "Continue", f"at{move.target if move else 0}"))
