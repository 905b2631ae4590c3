"""Blur and embedding, computed by TVLA in this process from emitted TVP and TVS files."""

from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Any

from tvla_bridge import jvm, tvp, tvs, tvs_reader
from tvla_bridge.scratch import STEM, scratch
from tvla_bridge.tvs import Structure

LARGEST_ARITY = 2  # TVLA's base implementation stores nothing wider


def blur(structures: Sequence[Structure], nonabs: Container[str] = ()) -> list[Structure]:
    """Each canonical abstraction, under the unary predicates but `nonabs`. Nodes are renamed."""

    def work() -> Iterator[str]:
        writer = _java("io.StructureToTVS")()
        for structure in _load(stem):
            blurred = structure.copy()
            blurred.blur()
            yield str(writer.convert(blurred))

    with _emitted(structures, nonabs) as stem:
        return tvs_reader.read("\n".join(jvm.collect(work())), "TVLA's answer")


def embedded(pairs: Sequence[tuple[Structure, Structure]]) -> list[bool]:
    """Whether the first of each pair embeds in the second. Blur large structures beforehand."""
    distinct = list(dict.fromkeys(structure for pair in pairs for structure in pair))

    def work() -> Iterator[bool]:
        meet, java = _java("core.meet.Meet"), dict(zip(distinct, _load(stem), strict=True))
        for inner, outer in pairs:
            yield bool(meet.isEmbedded(java[inner], java[outer]))

    with _emitted(distinct) as stem:
        return jvm.collect(work())


@contextmanager
def _emitted(structures: Sequence[Structure], nonabs: Container[str] = ()) -> Iterator[str]:
    """The path, less its extension, of the structures and of a program with their vocabulary."""
    jvm.start()
    declarations = [
        tvp.predicate(name, arity, ["nonabs"] * (name in nonabs))
        for name, arity in tvs.arities(structures).items()
    ]
    program = tvp.program(declarations, [tvp.action("skip")], [tvp.edge("start", "skip", "end")])
    with scratch(tvp=program, tvs="\n".join(map(tvs.write, structures))) as folder:
        yield str(folder / STEM)


def _java(name: str) -> Any:
    import jpype

    return jpype.JClass(f"tvla.{name}")


def _load(stem: str) -> list[Any]:
    """Make TVLA forget its vocabulary, and parse a new one and the structures over it."""
    import jpype

    # Its last step fails when no output was ever opened; all else has been reset by then.
    with suppress(jpype.JClass("java.lang.NullPointerException")):
        _java("Runner").reset()
    # The reset misses a cached vocabulary, which is renewed only when the number of predicates
    # differs. Asking for it now, with none declared, keeps it from passing for the next one.
    _java("predicates.DynamicVocabulary").full()
    for key, value in (("tvla.implementation", "base"), ("tvla.terse", "true")):
        _java("util.ProgramProperties").setProperty(key, value)
    _java("analysis.Engine").activeEngine = _java("analysis.IntraProcEngine")()
    graph = _java("transitionSystem.AnalysisGraph")
    graph.activeGraph = graph()
    _java("language.TVP.TVPParser").configure(stem, ";")
    _java("core.TVSFactory").getInstance().init()
    return list(_java("language.TVS.TVSParser").readStructures(stem))
