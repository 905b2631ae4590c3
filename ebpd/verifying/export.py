"""Problems, experiences and schemata as pairs of files that stock TVLA runs."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ebpd.errors import InputError
from ebpd.model.atoms import fresh
from ebpd.model.hierarchy import PlanningDomain
from ebpd.model.problem import Experience, Problem
from ebpd.model.schema import Schema
from ebpd.output import file_name
from ebpd.scope.engines.tvla_encoding import NODE_LEGEND, Vocabulary
from ebpd.scope.engines.tvla_wide import meaning, with_tuple_nodes
from ebpd.scope.key_properties import structure_of
from ebpd.syntax import files
from ebpd.verifying.tvp_program import Inquiry, Program, fragment
from tvla_bridge import tvp, tvs
from tvla_bridge.names import comment


class Export(NamedTuple):
    tvp: str
    tvs: str


def export(
    domain: PlanningDomain,
    value: Problem | Experience | Schema,
    name: str,
    inquiry: Inquiry,
) -> Export:
    """A schema becomes the analysis that `verify` runs; the others, a 2-valued structure."""
    if isinstance(value, Schema):
        program = Program(domain, value, inquiry, inquiry.grain)
        return Export(program.text(), program.input())
    problem = value.problem if isinstance(value, Experience) else value
    structure = with_tuple_nodes(structure_of(problem, domain.hierarchy))
    vocabulary = Vocabulary.of([structure])
    heading = comment(f"The key-properties of {name}, for the task {problem.task}.")
    declarations = [
        tvp.noted(tvp.predicate(identifier, predicate.arity), meaning(predicate))
        for predicate, identifier in vocabulary.identifiers.items()
    ]
    edges = [tvp.edge("start", "Abstract", "abstracted")]
    return Export(
        tvp.program([heading, "", *declarations], [fragment("abstraction")], edges, ["abstracted"]),
        "\n".join([heading, comment(NODE_LEGEND), tvs.write(vocabulary.encode(structure))]),
    )


def export_files(domain: PlanningDomain, paths: Sequence[Path], inquiry: Inquiry) -> dict[str, str]:
    """Each file name and its text. Files that share a name are numbered."""
    texts: dict[str, str] = {}
    taken: set[str] = set()
    values = {path: files.read(path, domain) for path in paths}
    if (inquiry.never or inquiry.assumes) and not any(
        isinstance(value, Schema) for value in values.values()
    ):
        raise InputError(
            "formulas and assumptions are for a schema's analysis, and no file is a schema"
        )
    for path, value in values.items():
        if not isinstance(value, Problem | Experience | Schema):
            raise InputError(f"{path}: expected a problem, an experience or a schema")
        pair = export(domain, value, files.stem(path), inquiry)
        stem = file_name(files.stem(path))
        stem += fresh(stem.lower(), taken).removeprefix(stem.lower())
        texts |= {f"{stem}.tvp": pair.tvp, f"{stem}.tvs": pair.tvs}
    return texts
