"""A small PDDL domain that no bundled schema knows: vans carry parcels along roads."""

DOMAIN = """
(define (domain courier)
  (:requirements :typing :negative-preconditions :action-costs)
  (:types van parcel - thing thing town)
  (:predicates (at ?x - thing ?t - town) (in ?p - parcel ?v - van) (road ?a ?b - town)
               (shut ?t - town) (loaded ?v - van))
  (:functions (total-cost))
  (:action drive :parameters (?v - van ?a ?b - town)
    :precondition (and (at ?v ?a) (road ?a ?b) (not (shut ?b)))
    :effect (and (not (at ?v ?a)) (at ?v ?b) (increase (total-cost) 5)))
  (:action load :parameters (?p - parcel ?v - van ?t - town)
    :precondition (and (at ?v ?t) (at ?p ?t) (not (loaded ?v)))
    :effect (and (not (at ?p ?t)) (in ?p ?v) (loaded ?v) (increase (total-cost) 1)))
  (:action unload :parameters (?p - parcel ?v - van ?t - town)
    :precondition (and (at ?v ?t) (in ?p ?v))
    :effect (and (not (in ?p ?v)) (not (loaded ?v)) (at ?p ?t) (increase (total-cost) 1))))
"""

PLAN = """
(load p0 v0 t0) (drive v0 t0 t1) (unload p0 v0 t1)
(load p1 v0 t1) (drive v0 t1 t2) (unload p1 v0 t2)
"""


def problem(trips, towns=3, vans=(0,), roads=None, init="", goal=""):
    """Each trip is a parcel's first and last town. By default the towns lie along one road."""
    roads = [(n, n + 1) for n in range(towns - 1)] if roads is None else roads
    objects = [f"t{n} - town" for n in range(towns)] + [f"v{n} - van" for n in range(len(vans))]
    objects += [f"p{n} - parcel" for n in range(len(trips))]
    facts = [f"(road t{a} t{b}) (road t{b} t{a})" for a, b in roads]
    facts += [f"(at v{n} t{town})" for n, town in enumerate(vans)]
    facts += [f"(at p{n} t{first})" for n, (first, _) in enumerate(trips)]
    goals = [f"(at p{n} t{last})" for n, (_, last) in enumerate(trips)]
    return (
        f"(define (problem rounds) (:domain courier) (:objects {' '.join(objects)})"
        f" (:init {' '.join(facts)} {init}) (:goal (and {' '.join(goals)} {goal})))"
    )


def write(folder):
    """The domain and a demonstration, as the arguments of `learn`."""
    texts = {"domain.pddl": DOMAIN, "demo.pddl": problem([(0, 1), (1, 2)]), "demo.plan": PLAN}
    for name, text in texts.items():
        (folder / name).write_text(text)
    return [folder / "domain.pddl", "--demo", folder / "demo.pddl", folder / "demo.plan"]
