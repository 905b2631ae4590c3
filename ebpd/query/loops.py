"""A join as nested loops in Python, one for each level.

Each loop gathers in a bit mask the levels whose choices caused its failures. Once it is through,
the search jumps back to the latest of those, so independent parts of a query are not retried for
one another. For `(at ?x ?y) (not (shut ?y))`, given `?x`, the source is about this:

    def search0(found, most, left, given):
        (v0,) = given
        blame0 = 0
        for f0 in at_by_first(v0, ()):
            left -= 1
            if left < 0: return left, (f0,), 0
            (_, v1) = f0
            if v1 in shut: blame0 |= 1; continue
            found[(v1,)] = None
            if len(found) == most: return left, (f0,), 0
        return left, (), blame0
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from ebpd.model.atoms import Terms
from ebpd.query.codegen import KEPT_SOURCES, FunctionWriter, Template, tuple_of
from ebpd.query.joins import SAME, Condition, Join
from ebpd.query.relation import Relation

# Adds rows to `found` until it has `most`, or has examined `left` facts. Gives what is left of
# those and, if it stopped short, the fact at which each loop stood.
Loops = Callable[[dict[Terms, None], int, int, Terms], tuple[int, tuple[Terms, ...], int]]

_LOOPS_PER_FUNCTION = 16  # Python compiles no more than 20 blocks inside one another


_EQUALITY, _KIND, _FACT = range(3)  # a kind is tested on the bare object, which is quicker
_Test = tuple[int, Terms, bool]  # one of those, its terms and its sign


class _Outline(NamedTuple):
    """A join without its relations."""

    objects: Terms
    inputs: Terms
    outputs: Terms
    opening: tuple[_Test, ...]
    levels: tuple[tuple[Terms, tuple[int, ...], tuple[_Test, ...]], ...]


def loops_of(join: Join) -> Loops:
    """The source depends only on the join's outline, so it is written once for each."""
    constants: list[object] = list(join.objects)

    def outline(tests: list[Condition]) -> tuple[_Test, ...]:
        found = []
        for relation, terms, sign in tests:
            if relation is SAME:
                found.append((_EQUALITY, terms, sign))
            elif isinstance(relation, Relation) and relation.fixed and len(terms) == 1:
                found.append((_KIND, terms, sign))
                constants.append(relation.members())
            else:
                found.append((_FACT, terms, sign))
                constants.append(relation.facts if isinstance(relation, Relation) else relation)
        return tuple(found)

    opening, levels = outline(join.opening), []
    for relation, terms, known, tests in join.levels:
        constants.append(relation.index(known).buckets.get)
        levels.append((terms, known, outline(tests)))
    return _template(_Outline(join.objects, join.inputs, join.outputs, opening, tuple(levels)))(
        *constants
    )


@lru_cache(KEPT_SOURCES)
def _template(outline: _Outline) -> Template:
    return _LoopWriter(outline).template("search0")


class _LoopWriter(FunctionWriter):
    """It asks for its constants in the order in which `loops_of` lists them."""

    def __init__(self, join: _Outline) -> None:
        super().__init__()
        self._join = join
        self._names = {name: self.constant(name) for name in join.objects}
        self._bits = dict.fromkeys(join.objects, 0)  # the level that binds each term
        self._tuples: dict[Terms, str] = {}  # those at hand, which need not be built again
        self._variables: list[str] = []
        self.write(0, "def search0(found, most, left, given):")
        for failure in self._unpack(1, "given", join.inputs, (), 0):
            self.write(1, f"if {failure}: return left, (), 0")
        for test in join.opening:
            self.write(1, f"if {self._fails(test)}: return left, (), 0")
        if not join.levels:
            self.write(1, f"found[{self._tuple(join.outputs)}] = None", "return left, (), 0")
        for first in range(0, len(join.levels), _LOOPS_PER_FUNCTION):
            if first:
                self.write(0, f"def {self._call(first)}:")
            self._loop(first, 1)
            self.write(1, f"return left, (), blame{first}")

    def _loop(self, number: int, depth: int) -> None:
        terms, known, tests = self._join.levels[number]
        bit, blame, inner = 1 << number, f"blame{number}", f"blame{number + 1}"
        keys = tuple([terms[position] for position in known])
        key = self._names[keys[0]] if len(keys) == 1 else self._tuple(keys)
        lookup = self.constant(None)
        stop = f"return left, {tuple_of(f'f{n}' for n in range(number + 1))}, 0"
        self.write(depth, f"{blame} = {self._mask(keys)}", f"for f{number} in {lookup}({key}, ()):")
        depth += 1
        self.write(depth, "left -= 1", f"if left < 0: {stop}")
        for failure in self._unpack(depth, f"f{number}", terms, known, bit):
            self.write(depth, f"if {failure}: continue")
        for test in tests:
            others = self._mask(test[1]) & ~bit
            note = f"{blame} |= {others}; " if others else ""
            self.write(depth, f"if {self._fails(test)}: {note}continue")
        if number + 1 == len(self._join.levels):
            # Only the levels that bind an output can give another row.
            self.write(depth, f"found[{self._tuple(self._join.outputs)}] = None")
            self.write(depth, f"if len(found) == most: {stop}")
            mask = self._mask(self._join.outputs)
            self.write(depth, f"{blame} |= {mask}" if mask & bit else f"{blame} = {mask}; break")
            return
        if (number + 1) % _LOOPS_PER_FUNCTION:
            self._loop(number + 1, depth)
        else:
            self.write(depth, f"left, path, {inner} = {self._call(number + 1)}")
            self.write(depth, "if path: return left, path, 0")
        self.write(depth, f"if not {inner} & {bit}: {blame} = {inner}; break")
        self.write(depth, f"{blame} |= {inner}")

    def _call(self, number: int) -> str:
        return f"search{number}(found, most, left, {', '.join(self._variables)})"

    def _unpack(
        self, depth: int, fact: str, terms: Terms, known: tuple[int, ...], bit: int
    ) -> list[str]:
        """Bind the new terms. Gives, for each that is repeated, the test that its values differ."""
        targets, failures = [], []
        for position, term in enumerate(terms):
            name = "_" if position in known else f"v{len(self._variables)}"
            targets.append(name)
            if position not in known:
                self._variables.append(name)
                if term in self._names:
                    failures.append(f"{name} != {self._names[term]}")
                else:
                    self._names[term], self._bits[term] = name, bit
        if terms:
            self.write(depth, f"{tuple_of(targets)} = {fact}")
        self._tuples[terms] = fact
        self._variables.append(fact)
        return failures

    def _fails(self, test: _Test) -> str:
        form, terms, positive = test
        if form == _EQUALITY:
            return (" != " if positive else " == ").join([self._names[term] for term in terms])
        facts = self.constant(None)
        sought = self._names[terms[0]] if form == _KIND else self._tuple(terms)
        return f"{sought} {'not in' if positive else 'in'} {facts}"

    def _tuple(self, terms: Terms) -> str:
        return self._tuples.get(terms) or tuple_of([self._names[term] for term in terms])

    def _mask(self, terms: Iterable[str]) -> int:
        return sum({self._bits[term] for term in terms})
