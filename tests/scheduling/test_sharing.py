"""With `parallel`, the robot that is free first takes the next step."""

from collections import Counter
from itertools import pairwise, permutations

import pytest

import ebpd

DOMAIN = """(define (domain rounds) (:requirements :typing) (:types robot spot)
  (:predicates (at ?r - robot ?s - spot) (way ?a ?b - spot) (seen ?s - spot))
  (:action go :parameters (?r - robot ?a ?b - spot)
    :precondition (and (at ?r ?a) (way ?a ?b)) :effect (and (not (at ?r ?a)) (at ?r ?b)))
  (:action look :parameters (?r - robot ?s - spot) :precondition (at ?r ?s) :effect (seen ?s)))"""


def corridor(size, starts, goals):
    spots = [f"s{n}" for n in range(size)]
    ways = [f"(way {a} {b})" for ends in pairwise(spots) for a, b in permutations(ends)]
    robots = {f"r{n}": start for n, start in enumerate(starts)}
    return f"""(define (problem p) (:domain rounds)
      (:objects {" ".join(robots)} - robot {" ".join(spots)} - spot)
      (:init {" ".join(ways)} {" ".join(f"(at {r} s{s})" for r, s in robots.items())})
      (:goal (and {goals})))"""


def seeing(spots):
    return " ".join(f"(seen s{n})" for n in spots)


@pytest.fixture(scope="module")
def planned(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rounds")
    (folder / "domain.pddl").write_text(DOMAIN)
    (folder / "demo.pddl").write_text(corridor(4, [0, 0], seeing([1, 3])))
    (folder / "demo.plan").write_text(
        "(go r0 s0 s1) (look r0 s1) (go r0 s1 s2) (go r0 s2 s3) (look r0 s3)"
    )
    domain = ebpd.load(folder / "domain.pddl")
    schema = ebpd.learn(domain, folder / "demo.pddl", folder / "demo.plan", engine="native")

    def actions(text, parallel):
        problem = ebpd.parse(domain, text)
        result = ebpd.plan(domain, problem, schema, outside_scope=True, parallel=parallel)
        return Counter(action.args[0] for action in result.plan)

    return actions


@pytest.mark.parametrize("size", [60, 600])  # searched by a relaxed graph, and on the static map
def test_robots_that_are_spread_out_share_the_work_evenly(planned, size):
    text = corridor(size, [0, size - 1], seeing(range(0, size, 5)))
    assert max(planned(text, False).values()) > size
    first, second = planned(text, True).values()
    assert abs(first - second) <= 12


@pytest.mark.parametrize("size", [60, 600])
def test_no_robot_sets_out_for_work_that_another_gets_to_first(planned, size):
    assert planned(corridor(size, [0, size - 1], seeing(range(6))), True).keys() == {"r0"}


@pytest.mark.parametrize("parallel", [False, True])
def test_each_robot_takes_a_shortest_way_to_its_own_place(planned, parallel):
    text = corridor(600, [0, 599, 300], "(at r0 s500) (at r1 s20) (at r2 s300)")
    assert planned(text, parallel) == {"r0": 500, "r1": 579}
