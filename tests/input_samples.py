"""One small clean file of each kind, for the tests of input to vary: a van delivers parcels."""

import warnings
from contextlib import contextmanager

from ebpd.errors import EbpdWarning
from ebpd.syntax import files

DOMAIN = """; The van's café round.
(define (domain post)
  (:requirements :strips :typing)
  (:types parcel place van)
  (:predicates (depot ?p - place) (at ?v - van ?p - place) (online ?v - van)
    (waiting ?x - parcel ?p - place) (carrying ?v - van ?x - parcel)
    (delivered ?x - parcel ?p - place))
  (:action drive
    :parameters (?v - van ?from ?to - place)
    :precondition (and (at ?v ?from) (not (= ?from ?to)))
    :effect (and (not (at ?v ?from)) (at ?v ?to)))
  (:action load
    :parameters (?v - van ?x - parcel ?p - place)
    :static (depot ?p)
    :precondition (and (at ?v ?p) (waiting ?x ?p))
    :effect (and (not (waiting ?x ?p)) (carrying ?v ?x)))
  (:action unload
    :parameters (?v - van ?x - parcel ?p - place)
    :precondition (and (at ?v ?p) (carrying ?v ?x) (online ?v))
    :effect (and (online ?v) (not (online ?v)) (not (carrying ?v ?x)) (delivered ?x ?p))))
"""
ABSTRACT = """(define (domain post)
  (:types parcel place)
  (:predicates (depot ?p - place) (waiting ?x - parcel ?p - place) (carrying ?x - parcel)
    (delivered ?x - parcel ?p - place))
  (:action take
    :parameters (?x - parcel ?p - place)
    :precondition (waiting ?x ?p)
    :effect (and (not (waiting ?x ?p)) (carrying ?x)))
  (:action give
    :parameters (?x - parcel ?p - place)
    :precondition (carrying ?x)
    :effect (and (not (carrying ?x)) (delivered ?x ?p))))
"""
OPERATOR_RULES = """(:operator-abstraction
    (drive ?v ?from ?to) : ()
    (load ?v ?x ?p) : (take ?x ?p)
    (unload ?v ?x ?p) : (give ?x ?p))"""
HIERARCHIES = f"""(define (abstraction-hierarchies)
  (:domain post)
  (:predicate-abstraction
    (at ?v ?p) : ()
    (online ?v) : ()
    (carrying ?v ?x) : (carrying ?x))
  {OPERATOR_RULES})
"""
PROBLEM = """; Déjà vu: three parcels.
(define (problem deliver town)
  (:domain post)
  (:objects a b c - parcel hub town - place v - van)
  (:static (depot hub))
  (:init (at v hub) (online v) (waiting a hub) (waiting b hub) (waiting c hub))
  (:goal (and (delivered a town) (delivered b town) (delivered c town))))
"""
FACTS = """(static (depot hub)) (init (at v hub)) (init (online v))
    (init (waiting a hub)) (init (waiting b hub))
    (end (delivered a town)) (end (delivered b town))"""
ACTIONS = """(load v a hub) (drive v hub town) (unload v a town) (drive v town hub)
    (load v b hub) (drive v hub town) (unload v b town)"""
EXPERIENCE = f"""; Montré une fois.
(define (experience deliver)
  (:domain post)
  (:parameters town)
  (:key-properties {FACTS})
  (:plan {ACTIONS}))
"""
SCOPE = """(summary ?parcel) (static (depot ?depot))
    (init (waiting ?parcel ?depot)) (end (delivered ?parcel ?town))"""
SCHEMA = f"""; Schéma.
(define (activity-schema deliver)
  (:format 1)
  (:domain post)
  (:parameters ?town)
  (:objects ?parcel - parcel ?depot ?town - place)
  (:scope {SCOPE})
  (:abstract-plan
    (loop
      (!take ?x ?depot) ((static (depot ?depot))) (:purpose (end (delivered ?x ?town)))
      (!give ?x ?town) (:purpose (end (delivered ?x ?town)))))
  (:invariants (functional (init waiting))))
"""
PLAN = """; Trouvé.
(load v a hub)
(load v b hub)
(load v c hub)
(drive v hub town)
(unload v a town)
(unload v b town)
(unload v c town)
"""
SAMPLES = {
    "domain/concrete": DOMAIN,
    "domain/abs": ABSTRACT,
    "domain/hierarchies": HIERARCHIES,
    "problem": PROBLEM,
    "experience": EXPERIENCE,
    "schema": SCHEMA,
    "plan": PLAN,
}


class Folder:
    """The samples as files, to be changed one replacement at a time."""

    def __init__(self, path):
        self.path = path
        (path / "domain").mkdir(parents=True)
        for name, text in SAMPLES.items():
            self.write(name, text)

    def __truediv__(self, name):
        return self.path / name

    def write(self, name, text):
        (self / name).write_bytes(text.encode())

    def change(self, name, old, new):
        text = (self / name).read_text("utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def place(self, name, marker):
        """The `file:line:column` at which `marker` first stands."""
        before = (self / name).read_text("utf-8").split(marker)[0].split("\n")
        return f"{self / name}:{len(before)}:{len(before[-1]) + 1}"

    def domain(self):
        return files.load_domain(self / "domain")

    def read(self, name):
        return files.read(self / name, self.domain())

    def validate(self, run):
        return run("validate", self / "domain", self / "problem", self / "plan")

    def match(self, run, *options):
        files = [self / "domain", self / "problem", "--schemata", self / "schema"]
        return run("match", *files, "--engine", "native", *options)


@contextmanager
def warned():
    """The list of the warnings given inside the block, filled on the way out."""
    messages = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", EbpdWarning)
        yield messages
    messages += [str(each.message) for each in caught]
