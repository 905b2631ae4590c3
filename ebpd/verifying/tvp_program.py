"""A schema as a whole TVLA analysis: a program, its input, and where to look for the answers."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from typing import NamedTuple

from ebpd.bundled import data_folder
from ebpd.errors import InputError, MissingComponentError
from ebpd.model.atoms import INIT, KeyProperty, Shape, shape
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.schema import Schema
from ebpd.model.structure import Structure
from ebpd.scope.engines.tvla_encoding import NODE_LEGEND
from ebpd.semantics.intent import with_purposes
from ebpd.verifying.actions import AbstractDomain
from ebpd.verifying.assumptions import Assumption, read_assumption, well_formedness
from ebpd.verifying.moves import moves_of, parts_of
from ebpd.verifying.properties import Hazard, candidates, read_formula
from ebpd.verifying.tvp_constraints import lemmas, rules
from ebpd.verifying.tvp_graph import END, Checks, FlowGraph
from ebpd.verifying.tvp_layout import Grain, Layout
from ebpd.verifying.tvp_state import StateEncoding
from tvla_bridge import tvp, tvs
from tvla_bridge.names import comment


def fragment(name: str) -> str:
    path = data_folder("tvp") / f"{name}.tvp"
    try:
        return path.read_text("ascii").rstrip()
    except OSError as error:
        raise MissingComponentError(f"{path}: {error.strerror}; reinstall ebpd-tvla") from error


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
    """A grain says how finely it tells objects apart."""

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
        last = len(parts_of(self.followed))
        actions = [move.action for move in self.moves if move.ends and move.target <= last]
        self.formulas = self.formulas or candidates(actions, domain)
        self.assumptions = well_formedness(schema) if inquiry.well_formed else []
        self.assumptions += [read_assumption(text, domain) for text in inquiry.assume_never]
        queries = [formula.query(domain) for formula in self.formulas]
        scope = _without(schema.scope, domain.opaque)
        self.state = StateEncoding(Layout(scope, self.moves, queries, domain.merged, grain))
        self._checks = self._checks_for(scope)
        self.graph = FlowGraph(self.state, self._checks, self.moves, last)

    def hazards(self, assumption: Assumption) -> list[Hazard]:
        """No formula can tell a cycle that is longer than itself."""
        return assumption.hazards(max([2, *(len(formula.facts) for formula in self.formulas)]))

    def _checks_for(self, scope: Structure) -> Checks:
        """The constraints are the assumptions and the lemmas whose predicates TVLA stores."""
        layout, domain = self.state.layout, self.domain
        assumed = [hazard for each in self.assumptions for hazard in self.hazards(each)]
        relevant = sorted((predicate.name, predicate.arity) for predicate in layout.relevant)
        guesses = lemmas(relevant) if self.inquiry.assumes or self.grain is Grain.COARSEST else ()
        useful = [
            hazard
            for hazard in dict.fromkeys([*assumed, *(g for g in guesses if not g.may_start(scope))])
            for query in [hazard.query(domain)]
            if all(map(self.state.carriers, query.predicates)) and layout.ranges.is_possible(query)
        ]
        formulas = {f"formula{number}": each for number, each in enumerate(self.formulas, 1)}
        constraints = {f"broken{number}": each for number, each in enumerate(useful, 1)}
        queries = {flag: each.query(domain) for flag, each in (formulas | constraints).items()}
        return Checks(formulas, constraints, queries, assumed)

    def text(self) -> str:
        (formulas, constraints, queries, assumed), graph = self._checks, self.graph
        heading = f"The schema {self.schema.name}, for the task {self.schema.task}."
        declarations = [comment(heading), "//", fragment("schema_guide"), ""]
        declarations += [*self.state.declarations(), ""]
        declarations += [comment(f"Assumed at the start: never {each}") for each in assumed]
        declarations += [comment(f"{flag}: {formula}") for flag, formula in formulas.items()]
        declarations += [tvp.named_set("Flags", formulas)]
        declarations += [tvp.named_set("Markers", sorted(graph.markers)), ""]
        declarations += [fragment("schema_predicates")]
        if constraints:
            declarations += ["", tvp.named_set("Broken", constraints)]
            declarations += [fragment("schema_constraints")]
        for flag, hazard in constraints.items():
            declarations += ["", comment(f"never {hazard}")]
            declarations += rules(self.state, queries[flag], flag)
        actions = [fragment("schema_actions"), *graph.actions]
        printed = [*(sink.location for sink in graph.sinks), END]
        return tvp.program(declarations, actions, graph.edges, printed)

    def input(self) -> str:
        heading = f"The scope of the schema {self.schema.name}, and its first state."
        return "\n".join([comment(heading), comment(NODE_LEGEND), tvs.write(self.state.first())])


def _without(scope: Structure, opaque: Collection[Shape]) -> Structure:
    """The scope without the initial facts of predicates that the analysis does not follow."""

    def kept(facts: frozenset[KeyProperty]) -> frozenset[KeyProperty]:
        return frozenset(f for f in facts if f.tag != INIT or shape(f.literal.atom) not in opaque)

    return replace(scope, definite=kept(scope.definite), maybe=kept(scope.maybe))
