"""Logical structures: the paper's definitions of 2-valued and 3-valued structures."""

from dataclasses import dataclass

from ebpd.model.atoms import TASK, KeyProperty, Terms


@dataclass(frozen=True)
class Structure:
    """A universe and an interpretation: 1 on `definite`, 1/2 on `maybe` and 0 elsewhere.

    A 2-valued structure has no `maybe` and no `summaries`. A summary node stands for one or
    more objects, and any other node for exactly one.
    """

    nodes: frozenset[str]
    definite: frozenset[KeyProperty]
    maybe: frozenset[KeyProperty] = frozenset()
    summaries: frozenset[str] = frozenset()

    @property
    def task_args(self) -> Terms:
        """The nodes that hold the task's arguments, in order."""
        positions = sorted((int(f.name), f.args[0]) for f in self.definite if f.tag == TASK)
        return tuple(node for _, node in positions)

    def value(self, fact: KeyProperty) -> str:
        return "1" if fact in self.definite else "1/2" if fact in self.maybe else "0"

    def renamed(self, names: dict[str, str]) -> "Structure":
        return Structure(
            frozenset(names[node] for node in self.nodes),
            frozenset(fact.bind(names) for fact in self.definite),
            frozenset(fact.bind(names) for fact in self.maybe),
            frozenset(names[node] for node in self.summaries),
        )
