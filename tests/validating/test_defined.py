"""A table of durations with gaps rules actions out."""

import pytest
from workshop import DEMO, DOMAIN

import ebpd
from ebpd.model.atoms import Atom
from ebpd.semantics.defined import lacks_a_value, where_defined
from ebpd.semantics.execution import Execution


def test_a_missing_duration_becomes_a_precondition():
    domain, text = ebpd.load(DOMAIN), DEMO.read_text()
    whole = ebpd.parse(domain, text)
    sparse = ebpd.parse(domain, text.replace("(= (travel_time bench shelf) 3.5)", ""))
    plan = (Atom("move", ("r2", "bench", "shelf")),)
    assert not lacks_a_value(domain.concrete, whole, plan)
    assert lacks_a_value(domain.concrete, sparse, plan)
    execution = Execution(*where_defined(domain.concrete, sparse))
    assert execution.examine(Atom("move", ("r2", "bench", "store")))[1] is None
    assert "travel_time bench shelf" in execution.examine(plan[0])[1]


COURIERS = """(define (domain couriers) (:types courier place)
  (:predicates (at ?c - courier ?p - place) (served ?p - place))
  (:functions (distance ?a ?b - place) (speed ?c - courier))
  (:durative-action go :parameters (?c - courier ?a ?b - place)
    :duration (and (>= ?duration (/ (distance ?a ?b) (speed ?c))) (<= ?duration 50))
    :condition (at start (at ?c ?a))
    :effect (and (at start (not (at ?c ?a))) (at end (at ?c ?b))))
  (:durative-action serve :parameters (?c - courier ?p - place) :duration (= ?duration 1)
    :condition (over all (at ?c ?p)) :effect (at end (served ?p))))"""


def errand(domain, **speeds):
    init = [("at", name, "hub") for name in speeds] + [("=", ("distance", "hub", "far"), 10)]
    init += [("=", ("speed", name), speed) for name, speed in speeds.items()]
    objects = {"hub": "place", "far": "place", **dict.fromkeys(speeds, "courier")}
    return ebpd.problem(domain, objects=objects, init=init, goal=[("served", "far")])


@pytest.mark.parametrize("speed", [0, 0.1], ids=["divides by zero", "out of bounds"])
@pytest.mark.parametrize("fallback", [False, True])
def test_an_action_whose_values_make_no_duration_is_not_taken(tmp_path, speed, fallback):
    (tmp_path / "d.pddl").write_text(COURIERS)
    domain, schemata = ebpd.load(tmp_path / "d.pddl"), []
    if fallback:
        pytest.importorskip("up_fast_downward")
    else:
        shown = ["(go ann hub far)", "(serve ann far)"]
        schemata = [ebpd.learn(domain, errand(domain, ann=2), shown, engine="native")]

    def plan(**speeds):
        problem = errand(domain, **speeds)
        return ebpd.plan(domain, problem, schemata, outside_scope=True, fallback=fallback)

    assert plan(ann=speed, bob=2, cy=speed).plan[0] == Atom("go", ("bob", "hub", "far"))
    assert not plan(ann=speed)
