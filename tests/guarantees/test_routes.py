"""On one-way roads, the test of a guarantee and its strategy must mean the same route."""

import pytest
from proofs import Shown, action, domain_text, is_guaranteed, problem_text, proved

from ebpd.syntax import files


def verdict(shown, *parts):
    domain, _, proof = proved(shown)
    assert proof, proof.reason
    assert any(part.one_way for part in proof.schema.guarantee.parts)
    return is_guaranteed(domain, proof.schema, files.parse(problem_text(*parts), "p", domain))


GATES = Shown(
    domain_text(
        "spot gate",
        "(in ?s - spot) (out ?s - spot ?g - gate) (into ?g - gate ?s - spot) (swept ?s - spot)",
        action(
            "pass",
            "?a ?b - spot ?g - gate",
            "(in ?a) (out ?a ?g) (into ?g ?b)",
            "(not (in ?a)) (in ?b)",
        ),
        action("sweep", "?s - spot", "(in ?s)", "(swept ?s)"),
    ),
    problem_text(
        "a b c - spot g h - gate",
        "(in a) (out a g) (into g b) (out b h) (into h c)",
        "(swept b) (swept c)",
    ),
    "(pass a b g) (sweep b) (pass b c h) (sweep c)",
)


@pytest.mark.parametrize("n", range(12))
def test_of_two_ways_as_long_the_names_choose_one_and_not_the_order_of_a_set(n):
    objects = f"a x y - spot g{n} h{n} - gate"
    init = f"(in a) (out a g{n}) (into g{n} x) (out a h{n}) (into h{n} y)"
    assert [verdict(GATES, objects, init, f"(swept {end})") for end in "xy"] == [False, True]


_DOOR, _AT_DOOR = "?r - robot ?d - door ?a ?b - spot", "(in ?r ?a) (joins ?d ?a ?b)"
DOORS = Shown(
    domain_text(
        "robot spot door",
        "(in ?r - robot ?s - spot) (joins ?d - door ?a ?b - spot) (open ?d - door)"
        " (strong ?r - robot) (owns ?r - robot ?s - spot) (swept ?s - spot)",
        action("go", _DOOR, f"{_AT_DOOR} (open ?d)", "(not (in ?r ?a)) (in ?r ?b)"),
        action("push", _DOOR, f"{_AT_DOOR} (strong ?r) (not (open ?d))", "(open ?d)"),
        action("sweep", "?r - robot ?s - spot", "(in ?r ?s) (owns ?r ?s)", "(swept ?s)"),
    ),
    problem_text(
        "r - robot a b c - spot d e - door",
        "(in r a) (strong r) (joins d a b) (joins e b c) (open e) (owns r b) (owns r c)",
        "(swept b) (swept c)",
    ),
    "(push r d a b) (go r d a b) (sweep r b) (go r e b c) (sweep r c)",
)


@pytest.mark.parametrize(("strong", "weak"), ["rs", "sr"])
def test_a_door_that_one_robot_opens_does_not_lead_another_off_its_route(strong, weak):
    init = f"""(in r a) (in s a) (strong {strong}) (owns {strong} y) (owns {weak} b)
        (joins d a b) (open d) (joins e a x) (joins f x y) (open f)"""
    objects = "r s - robot a b x y - spot d e f - door"
    assert verdict(DOORS, objects, init, "(swept b) (swept y)")
