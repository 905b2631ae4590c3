"""Record TVLA's answers on generated problems, for the tests that run where TVLA is absent.

Run `python scripts/record_tvla.py` with TVLA installed. It rewrites tests/fixtures/tvla.json.
"""

import json
from pathlib import Path

from ebpd import generators, output
from ebpd.model.hierarchy import Hierarchy
from ebpd.model.structure import Structure
from ebpd.scope.engines.tvla_engine import TvlaEngine
from ebpd.scope.key_properties import structure_of
from ebpd.syntax.files import load_domain
from tvla_bridge import pinned

FIXTURE = Path(__file__).parent.parent / "tests" / "fixtures" / "tvla.json"

# A domain, whether its hierarchy is applied, and the size and seed of each problem. Without its
# hierarchy, rover keeps a ternary predicate.
GROUPS = [
    ("stacking-blocks", True, [(2, 1), (6, 1), (8, 1), (6, 2), (6, 3), (8, 3), (6, 4)]),
    ("rover", True, [(5, 1), (5, 2), (5, 3), (6, 3)]),
    ("rover", False, [(5, 4), (5, 5), (5, 6)]),
    ("cafe", True, [(2, 1), (3, 1), (4, 1)]),
]


def plain(structure: Structure) -> dict[str, list[str]]:
    """A fact is its tag, its name and its arguments, with spaces between them."""
    return {
        "nodes": sorted(structure.nodes),
        "definite": sorted(" ".join([f.tag, f.name, *f.args]) for f in structure.definite),
        "maybe": sorted(" ".join([f.tag, f.name, *f.args]) for f in structure.maybe),
        "summaries": sorted(structure.summaries),
    }


def record() -> list[dict[str, object]]:
    """Each input, its abstraction, and the cases in whose abstraction it embeds."""
    inputs = [
        structure_of(
            generators.generate(name, size, seed),
            load_domain(name).hierarchy if abstracted else Hierarchy(),
        )
        for name, abstracted, problems in GROUPS
        for size, seed in problems
    ]
    engine = TvlaEngine()
    scopes = engine.abstract(inputs)
    verdicts = iter(engine.embeds([(structure, scope) for structure in inputs for scope in scopes]))
    return [
        {
            "input": plain(structure),
            "abstraction": plain(scope),
            "embeds_in": [number for number in range(len(scopes)) if next(verdicts)],
        }
        for structure, scope in zip(inputs, scopes, strict=True)
    ]


if __name__ == "__main__":
    cases = ",\n".join(map(json.dumps, record()))
    output.write(FIXTURE, f'{{"tvla": "{pinned.release().commit}", "cases": [\n{cases}\n]}}\n')
