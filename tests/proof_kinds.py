"""One small domain for each kind of routine that takes more than plain travel and STRIPS."""

from functools import cache
from itertools import pairwise
from typing import NamedTuple

from proofs import (
    CUPS,
    ONE_WAY,
    SERVED,
    SHOWN,
    START,
    Shown,
    action,
    both_ways,
    domain_of,
    domain_text,
    problem_text,
    proved,
)

import ebpd
from ebpd.proving.prover import prove
from ebpd.syntax import files


class Kind(NamedTuple):
    """Changes are pairs of old and new text.

    Each of `ruins` leaves the demonstration's problem with no plan. After each of `breaks`, the
    domain has problems that meet the guarantee and that its methods do not solve.
    """

    shown: Shown
    ruins: list[tuple[str, str]]
    breaks: list[tuple[str, str]]
    merged_with: Shown | None = None


def swapped(text, old, new):
    assert text.count(old) == 1, old
    return text.replace(old, new)


def chain(name, *objects):
    return " ".join(f"({name} {a} {b})" for a, b in pairwise(objects))


WAITER = SHOWN["waiter"]
_TAKE_NEEDS, _TAKE_GIVES = "(in ?r) (on ?c ?r) (free)", "(not (on ?c ?r)) (not (free)) (held ?c)"
_SERVE_NEEDS, _SERVE_GIVES = "(in ?r) (held ?c)", "(not (held ?c)) (free) (on ?c ?r)"
_GO = action("go", "?a ?b - room", "(in ?a)", "(not (in ?a)) (in ?b)")


def waiter(declared, *moves, take=(_TAKE_NEEDS, _TAKE_GIVES), serve=(_SERVE_NEEDS, _SERVE_GIVES)):
    return domain_text(
        "cup room door floor",
        f"(in ?r - room) (on ?c - cup ?r - room) (held ?c - cup) (free) {declared}",
        *(moves or [_GO]),
        action("take", "?c - cup ?r - room", *take),
        action("serve", "?c - cup ?r - room", *serve),
    )


def numeric(domain, functions):
    return domain.replace("(:action", f"(:functions {functions}) (:action", 1)


_TOWERS = Kind(
    Shown(
        domain_text(
            "box",
            "(on ?a ?b - box) (down ?a - box) (clear ?a - box) (held ?a - box) (free)",
            action(
                "lift",
                "?a - box",
                "(clear ?a) (down ?a) (free)",
                "(not (clear ?a)) (not (down ?a)) (not (free)) (held ?a)",
            ),
            action("drop", "?a - box", "(held ?a)", "(not (held ?a)) (clear ?a) (down ?a) (free)"),
            action(
                "stack",
                "?a ?b - box",
                "(held ?a) (clear ?b)",
                "(not (held ?a)) (not (clear ?b)) (clear ?a) (on ?a ?b) (free)",
            ),
            action(
                "unstack",
                "?a ?b - box",
                "(on ?a ?b) (clear ?a) (free)",
                "(not (on ?a ?b)) (not (clear ?a)) (not (free)) (held ?a) (clear ?b)",
            ),
        ),
        problem_text(
            "a b c d - box",
            f"(free) (clear a) {chain('on', *'abcd')} (down d)",
            "(down b) (on d b) (on a d) (on c a)",
        ),
        """(unstack a b) (drop a) (unstack b c) (drop b) (unstack c d) (drop c)
        (lift d) (stack d b) (lift a) (stack a d) (lift c) (stack c a)""",
    ),
    [("(down b)", "(on b c)"), ("(on c d) (down d)", "(on c d) (on d b)"), ("(clear a)", "")],
    [("(held ?a) (clear ?b)))", "(held ?a)))"), ("(on ?a ?b) (free)", "(on ?a ?b)")],
)

_ONE_WAY = Kind(
    Shown(
        ONE_WAY.domain,
        problem_text(
            "n1 n2 - nut k1 k2 - key a b c d - spot",
            f"(in a) (lies k1 b) (lies k2 c) (new k1) (new k2) (sits n1 d) (sits n2 d) "
            f"{chain('way', *'abcd')}",
            "(tight n1) (tight n2)",
        ),
        "(walk a b) (get k1 b) (walk b c) (get k2 c) (walk c d) (turn k1 n1 d) (turn k2 n2 d)",
    ),
    [
        ("(new k2)", ""),  # too few spanners
        ("(in a)", "(in c)"),  # one is behind
        ("(sits n1 d)", "(sits n1 a)"),  # a nut comes before any
        ("(way b c)", "(way a c) (way b d)"),  # they lie on two branches
    ],
    [("(not (lies ?k ?s)) (has ?k)", "(not (lies ?k ?s)) (has ?k) (not (new ?k))")],
)

_DOOR = "?d - door ?a ?b - room"
_DOORS = Kind(
    Shown(
        waiter(
            f"(joins {_DOOR}) (open ?d - door) (locked ?d - door) (badge-in ?r - room) (badge)",
            action("go", _DOOR, "(in ?a) (joins ?d ?a ?b) (open ?d)", "(not (in ?a)) (in ?b)"),
            action(
                "push",
                _DOOR,
                "(in ?a) (joins ?d ?a ?b) (not (open ?d)) (not (locked ?d))",
                "(open ?d)",
            ),
            action(
                "unlock", _DOOR, "(in ?a) (joins ?d ?a ?b) (locked ?d) (badge)", "(not (locked ?d))"
            ),
            action("get", "?r - room", "(in ?r) (badge-in ?r)", "(not (badge-in ?r)) (badge)"),
        ),
        problem_text(
            f"{CUPS} d1 d2 - door",
            f"{START} (badge-in kitchen) (locked d2) {both_ways('joins d1', 'kitchen', 'hall')} "
            + both_ways("joins d2", "hall", "study"),
            SERVED,
        ),
        """(get kitchen) (take tea kitchen) (push d1 kitchen hall) (go d1 kitchen hall)
        (serve tea hall) (go d1 hall kitchen) (take milk kitchen) (go d1 kitchen hall)
        (unlock d2 hall study) (push d2 hall study) (go d2 hall study) (serve milk study)""",
    ),
    [
        ("(badge-in kitchen)", "(badge-in study)"),  # behind its own door
        ("(badge-in kitchen)", ""),
        ("(joins d2 hall study)", ""),
    ],
    [
        ("(and (not (locked ?d)))", "(and (not (locked ?d)) (not (badge)))"),
        ("(and (open ?d))", "(and (open ?d) (not (free)))"),
    ],
)

_LOBBY = "(lobby ?r) (level ?r ?f)"
_LIFT = Kind(
    Shown(
        waiter(
            "(level ?r - room ?f - floor) (lobby ?r - room) (car ?f - floor) (inside)",
            action(
                "go",
                "?a ?b - room ?f - floor",
                "(in ?a) (level ?a ?f) (level ?b ?f)",
                "(not (in ?a)) (in ?b)",
            ),
            action(
                "call",
                "?r - room ?f ?g - floor",
                f"(in ?r) {_LOBBY} (car ?g)",
                "(not (car ?g)) (car ?f)",
            ),
            action(
                "enter",
                "?r - room ?f - floor",
                f"(in ?r) {_LOBBY} (car ?f)",
                "(not (in ?r)) (inside)",
            ),
            action("ride", "?f ?g - floor", "(inside) (car ?f)", "(not (car ?f)) (car ?g)"),
            action(
                "leave",
                "?r - room ?f - floor",
                f"(inside) (car ?f) {_LOBBY}",
                "(not (inside)) (in ?r)",
            ),
        ),
        problem_text(
            f"{CUPS} l0 l1 l2 - room f0 f1 f2 - floor",
            f"{START} (car f2) (level kitchen f0) (level hall f1) (level study f2) "
            + " ".join(f"(lobby l{n}) (level l{n} f{n})" for n in range(3)),
            SERVED,
        ),
        """(take tea kitchen) (go kitchen l0 f0) (call l0 f0 f2) (enter l0 f0) (ride f0 f1)
        (leave l1 f1) (go l1 hall f1) (serve tea hall) (go hall l1 f1) (enter l1 f1) (ride f1 f0)
        (leave l0 f0) (go l0 kitchen f0) (take milk kitchen) (go kitchen l0 f0) (enter l0 f0)
        (ride f0 f2) (leave l2 f2) (go l2 study f2) (serve milk study)""",
    ),
    [("(car f2)", ""), ("(lobby l2)", ""), ("(level hall f1)", "")],
    [
        ("(not (inside)) (in ?r)", "(not (inside)) (not (car ?f)) (in ?r)"),
        ("(inside) (car ?f))", "(inside) (car ?f) (free))"),
    ],
)

_DRAINS, _DRAINED = "(charge ?l) (next ?k ?l)", "(not (charge ?l)) (charge ?k)"
_BATTERY = Kind(
    Shown(
        domain_text(
            "room level",
            "(in ?r - room) (plug ?r - room) (dirty ?r - room) (clean ?r - room)"
            " (charge ?l - level) (next ?k ?l - level) (full ?l - level)",
            action(
                "go",
                "?a ?b - room ?l ?k - level",
                f"(in ?a) {_DRAINS}",
                f"(not (in ?a)) (in ?b) {_DRAINED}",
            ),
            action(
                "sweep",
                "?r - room ?l ?k - level",
                f"(in ?r) (dirty ?r) {_DRAINS}",
                f"(not (dirty ?r)) (clean ?r) {_DRAINED}",
            ),
            action(
                "fill",
                "?r - room ?l ?k - level",
                "(in ?r) (plug ?r) (charge ?l) (full ?k)",
                _DRAINED,
            ),
        ),
        problem_text(
            "base a b c - room l0 l1 l2 l3 l4 l5 - level",
            "(in base) (plug base) (dirty a) (dirty b) (dirty c) (charge l5) (full l5) "
            + chain("next", *(f"l{n}" for n in range(6))),
            "(clean a) (clean b) (clean c)",
        ),
        """(go base a l5 l4) (sweep a l4 l3) (go a b l3 l2) (sweep b l2 l1) (go b base l1 l0)
        (fill base l0 l5) (go base c l5 l4) (sweep c l4 l3)""",
    ),
    [
        ("(next l2 l3)", ""),  # two levels: the way back to the charger is too far
        ("(full l5)", "(full l1)"),
        ("(plug base)", ""),
    ],
    [("(not (dirty ?r)) (clean ?r)", "(not (dirty ?r)) (clean ?r) (not (in ?r))")],
)

_WEIGHED = Kind(
    Shown(
        numeric(
            waiter(
                "",
                take=(
                    "(in ?r) (on ?c ?r) (<= (weight ?c) (spare))",
                    "(not (on ?c ?r)) (held ?c) (decrease (spare) (weight ?c))",
                ),
                serve=(_SERVE_NEEDS, "(not (held ?c)) (on ?c ?r) (increase (spare) (weight ?c))"),
            ),
            "(spare) (weight ?c - cup)",
        ),
        problem_text(
            CUPS, f"{START} (= (spare) 2) (= (weight tea) 1) (= (weight milk) 2)", SERVED
        ).replace("(free)", ""),
        WAITER.plan,
    ),
    [("(= (spare) 2)", "(= (spare) 1.5)"), ("(= (weight tea) 1)", "")],
    [
        ("(increase (spare) (weight ?c))", "(increase (spare) 1)"),
        ("(decrease (spare) (weight ?c))", "(decrease (spare) (* 2 (weight ?c)))"),
        ("(<= (weight ?c) (spare))", "(< (weight ?c) (spare))"),
    ],
)

_COUNTED = Kind(
    Shown(
        domain_text(
            "cup room count",
            "(in ?r - room) (on ?c - cup ?r - room) (held ?c - cup) (load ?n - count)"
            " (next ?n ?m - count)",
            _GO,
            action(
                "take",
                "?c - cup ?r - room ?n ?m - count",
                "(in ?r) (on ?c ?r) (load ?n) (next ?n ?m)",
                "(not (on ?c ?r)) (held ?c) (not (load ?n)) (load ?m)",
            ),
            action(
                "serve",
                "?c - cup ?r - room ?m ?n - count",
                "(in ?r) (held ?c) (load ?m) (next ?n ?m)",
                "(not (held ?c)) (on ?c ?r) (not (load ?m)) (load ?n)",
            ),
        ),
        problem_text(
            f"{CUPS} n0 n1 n2 - count",
            START.replace("(free)", "(load n0) (next n0 n1) (next n1 n2)"),
            SERVED,
        ),
        """(take tea kitchen n0 n1) (take milk kitchen n1 n2) (go kitchen hall)
        (serve tea hall n2 n1) (go hall study) (serve milk study n1 n0)""",
    ),
    [("(load n0)", "(load n2)"), ("(next n0 n1)", "")],
    [("(on ?c ?r) (not (load ?m)) (load ?n)", "(on ?c ?r)")],
)

_DOCKED = Kind(
    Shown(
        waiter(
            "(docked) (base ?r - room)",
            action("go", "?a ?b - room", "(in ?a) (not (docked))", "(not (in ?a)) (in ?b)"),
            action("undock", "", "(docked)", "(not (docked))"),
            action("dock", "?r - room", "(in ?r) (base ?r) (free)", "(docked)"),
        ),
        problem_text(CUPS, f"{START} (docked) (base kitchen)", f"{SERVED} (docked)"),
        f"(undock) {WAITER.plan} (go study kitchen) (dock kitchen)",
    ),
    [("(base kitchen)", ""), ("(on milk study)", "(on milk study) (in hall)")],
    [("(in ?r) (base ?r) (free)", "(in ?r) (base ?r) (not (free))")],
)

_CUPBOARD = domain_text(
    "cup place - object table chest - place",
    "(in ?p - place) (on ?c - cup ?t - table) (kept ?c - cup ?s - chest) (held ?c - cup) (free)"
    " (opened ?s - chest) (closed ?s - chest)",
    action("go", "?a ?b - place", "(in ?a)", "(not (in ?a)) (in ?b)"),
    action("open", "?s - chest", "(in ?s) (closed ?s) (free)", "(not (closed ?s)) (opened ?s)"),
    action("close", "?s - chest", "(in ?s) (opened ?s) (free)", "(not (opened ?s)) (closed ?s)"),
    action("take", "?c - cup ?r - table", _TAKE_NEEDS, _TAKE_GIVES),
    action("serve", "?c - cup ?r - table", _SERVE_NEEDS, _SERVE_GIVES),
    action(
        "stow",
        "?c - cup ?s - chest",
        "(in ?s) (opened ?s) (held ?c)",
        "(not (held ?c)) (free) (kept ?c ?s)",
    ),
    action(
        "fetch",
        "?c - cup ?s - chest",
        "(in ?s) (opened ?s) (kept ?c ?s) (free)",
        "(not (kept ?c ?s)) (not (free)) (held ?c)",
    ),
)
_KITCHEN, _SHUT = "tea milk - cup t - table s1 s2 - chest", "(closed s1) (closed s2)"
_CLOSED = Kind(
    Shown(
        _CUPBOARD,
        problem_text(
            _KITCHEN,
            f"(in t) (free) {_SHUT} (on tea t) (on milk t)",
            f"(kept tea s1) (kept milk s2) {_SHUT}",
        ),
        """(go t s1) (open s1) (go s1 t) (take tea t) (go t s1) (stow tea s1) (close s1) (go s1 s2)
        (open s2) (go s2 t) (take milk t) (go t s2) (stow milk s2) (close s2)""",
    ),
    [("(free) (closed s1)", "(free)"), ("(kept tea s1)", "(kept tea s1) (opened s1)")],
    [("(not (opened ?s)) (closed ?s)", "(not (opened ?s)) (closed ?s) (not (free))")],
)
_MERGED = Kind(
    _CLOSED.shown,
    [("(kept tea s1)", "(kept tea s1) (on tea t)")],
    [("(not (kept ?c ?s)) (not (free)) (held ?c)", "(not (kept ?c ?s)) (not (free))")],
    Shown(
        _CUPBOARD,
        problem_text(
            _KITCHEN,
            f"(in t) (free) {_SHUT} (kept tea s1) (kept milk s2)",
            f"(on tea t) (on milk t) {_SHUT}",
        ),
        """(go t s1) (open s1) (fetch tea s1) (go s1 t) (serve tea t) (go t s1) (close s1)
        (go s1 s2) (open s2) (fetch milk s2) (go s2 t) (serve milk t) (go t s2) (close s2)""",
    ),
)

_LIDS = Kind(
    Shown(
        domain_text(
            "jar",
            "(shut ?j - jar) (ajar ?j - jar) (filled ?j - jar) (free)",
            action(
                "open", "?j - jar", "(shut ?j) (free)", "(not (shut ?j)) (not (free)) (ajar ?j)"
            ),
            action("pour", "?j - jar", "(ajar ?j)", "(filled ?j)"),
            action("close", "?j - jar", "(ajar ?j)", "(not (ajar ?j)) (shut ?j) (free)"),
        ),
        problem_text("a b - jar", "(free) (shut a) (shut b)", "(filled a) (filled b)"),
        "(open a) (pour a) (close a) (open b) (pour b) (close b)",
    ),
    [("(shut b)", ""), ("(free)", "")],
    [("(not (ajar ?j)) (shut ?j) (free)", "(not (ajar ?j)) (shut ?j)")],
)

_CHOICE = "(imply (hot ?c) (or (gloves) (cosy ?c)))"
_OR = Kind(
    Shown(
        waiter(
            "(hot ?c - cup) (cosy ?c - cup) (gloves)",
            take=(f"{_TAKE_NEEDS} {_CHOICE}", _TAKE_GIVES),
        ),
        problem_text(CUPS, f"{START} (hot tea) (cosy tea)", SERVED),
        WAITER.plan,
    ),
    [("(cosy tea)", "(cosy milk)"), ("(hot tea)", "(hot tea) (hot milk)")],
    [("(or (gloves) (cosy ?c))", "(and (gloves) (cosy ?c))")],
)

_ALL_PACKED = "(forall (?i - item) (imply (part ?i ?o) (packed ?i)))"
_FORALL = Kind(
    Shown(
        domain_text(
            "item order",
            "(part ?i - item ?o - order) (stocked ?i - item) (packed ?i - item) (sent ?o - order)",
            action("pack", "?i - item", "(stocked ?i)", "(not (stocked ?i)) (packed ?i)"),
            action("send", "?o - order", _ALL_PACKED, "(sent ?o)"),
        ),
        problem_text(
            "a b c - item o1 o2 - order",
            "(stocked a) (stocked b) (stocked c) (part a o1) (part b o1) (part c o2)",
            "(sent o1) (sent o2)",
        ),
        "(pack a) (pack b) (send o1) (pack c) (send o2)",
    ),
    [("(stocked b)", "")],
    [("(imply (part ?i ?o) (packed ?i))", "(packed ?i)")],
)

_WHEN = Kind(
    Shown(
        domain_text(
            "rider floor",
            "(car ?f - floor) (from ?p - rider ?f - floor) (to ?p - rider ?f - floor)"
            " (aboard ?p - rider) (served ?p - rider)",
            action("ride", "?f ?g - floor", "(car ?f)", "(not (car ?f)) (car ?g)"),
            action(
                "stop",
                "?f - floor",
                "(car ?f)",
                "(forall (?p - rider) (when (and (aboard ?p) (to ?p ?f))"
                " (and (not (aboard ?p)) (served ?p))))"
                " (forall (?p - rider) (when (and (from ?p ?f) (not (served ?p))) (aboard ?p)))",
            ),
        ),
        problem_text(
            "p q - rider f0 f1 f2 f3 f4 - floor",
            "(car f0) (from p f1) (to p f2) (from q f3) (to q f4)",
            "(forall (?p - rider) (served ?p))",
        ),
        """(ride f0 f1) (stop f1) (ride f1 f2) (stop f2)
        (ride f2 f3) (stop f3) (ride f3 f4) (stop f4)""",
    ),
    [("(to q f4)", ""), ("p q - rider", "p q r - rider")],
    [("(and (aboard ?p) (to ?p ?f))", "(and (aboard ?p) (to ?p ?f) (from ?p ?f))")],
)

_ORDERED = Kind(
    Shown(
        domain_text(
            "part",
            "(under ?a ?b - part) (loose ?a - part) (fitted ?a - part)",
            action(
                "fit",
                "?b - part",
                "(loose ?b) (forall (?a - part) (imply (under ?a ?b) (fitted ?a)))",
                "(not (loose ?b)) (fitted ?b)",
            ),
        ),
        problem_text(
            "a b c d - part",
            "(loose a) (loose b) (loose c) (loose d) (under d b) (under c b) (under b a)",
            "(fitted a) (fitted b) (fitted c) (fitted d)",
        ),
        "(fit d) (fit c) (fit b) (fit a)",
    ),
    [("(under b a)", "(under b a) (under a d)"), ("(under b a)", "(under a a)")],
    [("(under ?a ?b) (fitted ?a)", "(under ?b ?a) (fitted ?a)")],
)

KINDS = {
    "towers": _TOWERS,
    "one-way": _ONE_WAY,
    "doors": _DOORS,
    "lift": _LIFT,
    "battery": _BATTERY,
    "weighed": _WEIGHED,
    "counted": _COUNTED,
    "docked": _DOCKED,
    "closed": _CLOSED,
    "merged": _MERGED,
    "lids": _LIDS,
    "or": _OR,
    "forall": _FORALL,
    "when": _WHEN,
    "ordered": _ORDERED,
}


@cache
def proved_kind(name):
    """The domain, the problem of each demonstration, and what `prove` says of the schema."""
    shown, _, _, other = KINDS[name]
    if other is None:
        domain, problem, proof = proved(shown)
        return domain, [problem], proof
    domain = domain_of(shown.domain)
    lessons = [[files.parse(text, "demo", domain) for text in each[1:]] for each in (shown, other)]
    first = ebpd.learn(domain, *lessons[0], engine="native")
    schema = ebpd.learn(domain, *lessons[1], engine="native", merge_with=[first])
    return domain, [problem for problem, _ in lessons], prove(domain, schema)
