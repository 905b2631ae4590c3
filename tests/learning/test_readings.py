"""Goal order, clearing, legs, tours and brackets: each learned once, and used at other sizes."""

from itertools import groupby
from random import Random

import chores
import pytest

import ebpd
from ebpd.errors import EbpdWarning
from ebpd.model.schema import Loop, routines_in
from ebpd.syntax import files


@pytest.fixture
def teach(tmp_path):
    """Gives the schema as it is read back, and a function from a problem to its plan's length."""

    def learn(domain_text, problem, steps):
        (tmp_path / "d.pddl").write_text(domain_text)
        (tmp_path / "p.plan").write_text(chores.plan(steps))
        domain = ebpd.load(tmp_path / "d.pddl")
        learned = ebpd.learn(
            domain, ebpd.parse(domain, problem), tmp_path / "p.plan", engine="native"
        )
        schema = files.parse(str(learned), "s", domain)
        assert schema == learned

        def length(text):
            result = ebpd.plan(domain, ebpd.parse(domain, text), schema, outside_scope=True)
            assert result, result.reasons
            return len(result.plan)

        return schema, length

    return learn


def outline(schema):
    """Each block's routines, as role and operators."""
    blocks = []
    for looped, items in groupby(schema.plan, lambda item: isinstance(item, Loop)):
        run = list(items)
        own = [routines_in(each.body) for each in run] if looped else zip(routines_in(run))
        blocks += [[" ".join([r[0].role, *(s.head.name for s in r)]) for r in each] for each in own]
    return blocks


def rules(schema):
    return {" ".join(map(str, (rule.earlier, rule.later, *rule.given))) for rule in schema.order}


DIRECT = "lift a b, drop a, take d, put d a, lift b c, drop b, take b, put b d, take c, put c b"


@pytest.mark.parametrize("detour", ["", "take d, put d a, lift d a, drop d, "])
def test_piles_are_cleared_and_built_from_the_bottom(teach, detour):
    schema, length = teach(chores.PLATES, chores.PLATES_SHOWN, detour + DIRECT)
    assert outline(schema) == [["purpose take put", "clearing lift drop"]]
    assert rules(schema) == {"(on ?x1 ?x2) (on ?x3 ?x1)", "(low ?x1) (on ?x2 ?x1)"}
    for seed in range(10):
        assert length(chores.plates(40, seed, only_on=seed % 2)) <= 4 * 40


def test_a_pile_deeper_than_pythons_stack_is_cleared(teach):
    _, length = teach(chores.PLATES, chores.PLATES_SHOWN, DIRECT)
    pile = chores.names("p", 1500)
    problem = chores.problem("plates", ["idle", *chores.pile_facts([pile])], ["bare p1499"])
    assert length(problem) == 2 * 1499


def test_what_is_settled_is_left_alone_and_a_full_hand_is_emptied(teach):
    _, length = teach(chores.PLATES, chores.PLATES_SHOWN, DIRECT)
    init = ["held e", *chores.pile_facts(["abc", "d"])]
    assert length(chores.problem("plates", init, ["on a b", "on b c", "on d a"])) == 3


def test_clearing_in_one_action(teach):
    shown = "down a b, up d a, across b c d, up c b"
    schema, length = teach(chores.PLATES_AT_ONCE, chores.PLATES_SHOWN, shown)
    assert "clearing down" in outline(schema)[0]
    assert all(length(chores.plates(30, seed)) <= 2 * 30 for seed in range(10))


def test_room_is_made_where_a_thing_must_go(teach):
    shown = "pick x0 s0, place x0 spare, pick x1 s1, place x1 s0, pick x0 spare, place x0 s1"
    schema, length = teach(chores.SHELVES, chores.shelves(2, 0), shown)
    assert outline(schema) == [["purpose pick place", "clearing pick place"]]
    assert all(length(chores.shelves(30, seed)) <= 4 * 30 for seed in range(5))


def test_a_routine_calls_itself_for_what_it_needs(teach):
    shown = "fetch k2, fetch k1, install k1 k0, install k2 k1"
    schema, length = teach(chores.SOFTWARE, chores.software(2, 0), shown)
    assert outline(schema) == [["purpose fetch install", "clearing fetch install"]]
    assert length(chores.software(50, 0)) == 100


def test_two_legs_teach_any_number(teach):
    shown = "get r0 c l0, go r0 l0 l1, put r0 c l1, get r1 c l1, go r1 l1 l2, put r1 c l2"
    schema, length = teach(chores.RELAY, chores.relay(2, 0), shown)
    assert outline(schema) == [["leg get put"]]
    assert (length(chores.relay(40, 0)), length(chores.relay(40, 1))) == (120, 119)


def test_a_tour_crosses_what_it_has_seen(teach):
    schema, length = teach(chores.PATROL, chores.patrol(3, 0), "go l1 l0, go l0 l1, go l1 l2")
    assert outline(schema) == [["purpose go"]]
    assert length(chores.patrol(41, 0)) <= 62


def test_a_floor_is_mopped_towards_the_door(teach):
    schema, length = teach(
        chores.MOPPING, chores.mopping(2, 0), "go l0 l1, mop l1 l2, go l1 l0, mop l0 l1"
    )
    assert rules(schema) == {"(mopped ?x1) (mopped ?x2) (behind ?x1 ?x2)"}
    assert length(chores.mopping(30, 0)) == 88


def test_brackets_stand_around_the_loop_and_restored_goals_wait(teach):
    shown = "open, unpack, loosen h0, change h0, tighten h0, pack, shut"
    schema, length = teach(chores.TYRES, chores.tyres(1, 0), shown)
    assert outline(schema) == [
        ["purpose open", "purpose unpack"],
        ["purpose loosen change", "purpose tighten"],
        ["closing pack", "closing shut"],
    ]
    assert rules(schema) == {"(fixed ?x1) (tight ?x1)", "(not (tools)) (not (boot))"}
    assert length(chores.tyres(20, 0)) == 64


def case(name):
    home = chores.CASES / f"own-demo-{name}"
    steps = (home / "p.plan").read_text().replace(")", ",").replace("(", "").strip().rstrip(",")
    return (home / "d.pddl").read_text(), (home / "p.pddl").read_text(), steps


@pytest.mark.parametrize(
    ("name", "steps"), [("dock", 9), ("in-and-on", 6), ("negative-goal", 5), ("restore-goal", 3)]
)
def test_a_schema_solves_its_own_demonstration(teach, name, steps):
    _, length = teach(*case(name))
    assert length(case(name)[1]) == steps


def test_the_last_journey_comes_before_the_bracket_closes(teach):
    _, length = teach(*case("dock"))
    assert length(case("dock")[1].replace("(and (docked)", "(and (docked) (robot-in hall)")) <= 10


def test_negative_goals_are_not_undone_by_the_next(teach):
    domain, shown, _ = case("negative-goal")
    shown = shown.replace("(lies b1 rack)", "(not (lies b1 desk))")
    _, length = teach(
        domain, shown, "lift b1 desk, walk desk rack, drop b1 rack, walk rack desk, lift b2 desk"
    )
    books = chores.names("b", 12)
    many = (
        f"(define (problem p) (:domain shelf) (:objects {' '.join(books)} - book desk rack - spot)"
        f"(:init (here desk) (free) {' '.join(f'(lies {book} desk)' for book in books)})"
        f"(:goal (and {' '.join(f'(not (lies {book} desk))' for book in books)})))"
    )
    assert length(many) == 4 * 11 + 1


def test_a_schema_that_fails_on_its_demonstration_says_where_and_why(teach):
    needs, gives = "(fits ?k ?d) (not (used ?k))", "(used ?k) (open ?d)"
    domain = chores.domain(
        "keys", "(fits ?k ?d) (used ?k) (open ?d)", chores.action("turn", "?k ?d", needs, gives)
    )
    keys, doors = (
        Random(seed).sample(chores.names(stem, 12), 12) for seed, stem in enumerate("kd")
    )
    pairs = [f"fits {key} {door}" for n, key in enumerate(keys) for door in doors[: n + 1]]
    problem = chores.problem("keys", pairs, [f"open {door}" for door in doors])
    with pytest.warns(EbpdWarning, match=r"own demonstration.* the step \(turn .* foresight"):
        teach(domain, problem, ", ".join(f"turn {k} {d}" for k, d in zip(keys, doors, strict=True)))
