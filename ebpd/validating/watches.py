"""Which `over all` conditions a happening may have broken, however many actions are running."""

from collections.abc import Iterable, Mapping

from ebpd.model.atoms import Plan, Terms, substitute
from ebpd.model.domain import Operator
from ebpd.model.numeric import is_comparison, terms_compared
from ebpd.semantics.execution import binding_of
from ebpd.semantics.state import Fact, GroundState
from ebpd.validating.interference import Places, atoms_consulted, fixed_places, objects_at

_Pattern = tuple[str, Places, Terms]  # the facts or terms of a name with these terms at the places


class Watches:
    """`running` is the caller's, and has the `over all` part of each step that is under way."""

    def __init__(self, state: GroundState, plan: Plan, running: Mapping[int, Operator]) -> None:
        self._state, self._plan, self._running = state, plan, running
        self._reads: dict[int, set[_Pattern]] = {}  # by the id of a part
        self._places: dict[str, set[Places]] = {}  # of the patterns with each name
        self._readers: dict[_Pattern, list[int]] = {}  # steps, some of which may have ended
        self._unwatched: list[int] = []  # the last happening's starts; most end at the next

    def due(self, steps: Iterable[int], changed: Iterable[Fact]) -> list[int]:
        """In order, the running steps to check after a happening that starts or ends `steps`.

        They are those that it starts, and those that read a fact or a term that it `changed`.
        """
        running = self._running
        for step in self._unwatched:
            if step in running:
                self._watch(step, running[step])
        self._unwatched = [step for step in steps if step in running]
        if not self._readers or not running:
            return self._unwatched
        due = set(self._unwatched)
        touched = {
            (name, places, objects_at(places, args))
            for name, args in changed
            for places in self._places.get(name, ())
        }
        for pattern in touched:
            if pattern in self._readers:
                self._readers[pattern] = [s for s in self._readers[pattern] if s in running]
                due.update(self._readers[pattern])
        return sorted(due)

    def _watch(self, step: int, part: Operator) -> None:
        if id(part) not in self._reads:
            self._reads[id(part)] = self._patterns(part)
        binding = binding_of(part, self._plan[step])
        for name, places, terms in self._reads[id(part)]:
            self._readers.setdefault((name, places, substitute(terms, binding)), []).append(step)

    def _patterns(self, part: Operator) -> set[_Pattern]:
        patterns = set()
        for consulted, quantified in atoms_consulted(self._state, part, {}):
            for atom in terms_compared(consulted) if is_comparison(consulted) else [consulted]:
                places = fixed_places(atom, quantified)
                self._places.setdefault(atom.name, set()).add(places)
                patterns.add((atom.name, places, objects_at(places, atom.args)))
        return patterns
