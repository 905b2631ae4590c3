"""The engine that has the real TVLA compute abstractions and decide embeddings."""

from collections.abc import Iterable, Sequence
from itertools import accumulate

from ebpd.errors import bridge_errors
from ebpd.model.structure import Structure
from ebpd.scope.embedding import ambiguity
from ebpd.scope.engines.engine import Pair
from ebpd.scope.engines.tvla_encoding import Vocabulary
from ebpd.scope.engines.tvla_wide import is_wide, with_cells, with_tuple_nodes, without_tuple_nodes
from ebpd.scope.names import NONE_IGNORED, Ignored, with_standard_names
from tvla_bridge import locate

# What blurring costs once the JVM runs; docs/tvla.md explains the estimate.
_SECONDS_A_PAIR_OF_NODES, _SECONDS_A_FACT, _QUICK_SECONDS = 5e-6, 1e-4, 1.5


def estimated_seconds(structure: Structure) -> float:
    """TVLA visits every pair of nodes, tuple nodes included, and parses every fact."""
    tuples = {fact.args[:-1] for fact in structure.definite if is_wide(fact)}
    nodes = len(structure.nodes) + len(tuples)
    facts = len(structure.definite) + sum(map(len, tuples))
    return _SECONDS_A_PAIR_OF_NODES * nodes**2 + _SECONDS_A_FACT * facts


def is_quick(structures: Iterable[Structure]) -> bool:
    """Whether TVLA would abstract them all in a second or two."""
    return all(total <= _QUICK_SECONDS for total in accumulate(map(estimated_seconds, structures)))


class TvlaEngine:
    name = "tvla"

    def __init__(self) -> None:
        """Raises MissingComponentError unless TVLA is installed and Java starts."""
        with bridge_errors():
            locate.require()
            from tvla_bridge import jvm

            jvm.start()

    def abstract(
        self, structures: Sequence[Structure], ignored: Ignored = NONE_IGNORED
    ) -> list[Structure]:
        from tvla_bridge import session

        narrow = {structure: with_tuple_nodes(structure, ignored) for structure in structures}
        vocabulary = Vocabulary.of(narrow.values())
        nonabs = {
            text for p, text in vocabulary.identifiers.items() if p.arity == 1 and p[:2] in ignored
        }
        with bridge_errors():
            answers = session.blur([vocabulary.encode(each) for each in narrow.values()], nonabs)
        blurred = {
            structure: with_standard_names(without_tuple_nodes(answer, ignored), ignored)
            for structure, answer in zip(narrow, map(vocabulary.decode, answers), strict=True)
        }
        return [blurred[structure] for structure in structures]

    def embeds(self, pairs: Sequence[Pair]) -> list[bool]:
        """Blur, then embed: the same answer, as long as no two nodes could take one object."""
        blurred = self.abstract([structure for structure, _ in pairs])
        return self.subsumed([(b, scope) for b, (_, scope) in zip(blurred, pairs, strict=True)])

    def subsumed(self, pairs: Sequence[Pair]) -> list[bool]:
        from tvla_bridge import session

        narrow = {
            pair: with_cells(*pair) for pair in dict.fromkeys(pairs) if not ambiguity(pair[1])
        }
        distinct = {structure for pair in narrow.values() for structure in pair}
        vocabulary = Vocabulary.of(distinct)
        encoded = {structure: vocabulary.encode(structure) for structure in distinct}
        with bridge_errors():
            answers = session.embedded([(encoded[a], encoded[b]) for a, b in narrow.values()])
        verdicts = dict(zip(narrow, answers, strict=True))
        return [verdicts.get(pair, False) for pair in pairs]
