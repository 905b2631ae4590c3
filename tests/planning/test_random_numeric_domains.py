"""Learning from a random walk in a random numeric domain, and planning for where others end.

A walk is a poor lesson, so there need not be a plan. But nothing may raise, and Kairos must accept
each plan. EBPD_SEEDS sets the number of domains of each kind.
"""

import os
from decimal import Decimal
from itertools import product
from random import Random

import pytest
from taught import Taught, action, domain, each, problem

import ebpd
from ebpd.model.atoms import Atom
from ebpd.semantics.execution import Execution

SEEDS = int(os.environ.get("EBPD_SEEDS", "6"))
TYPES = "robot place level"
PREDICATES = """(at ?r - robot ?p - place) (link ?p ?q - place) (station ?p - place)
    (done ?p - place) (armed ?r - robot) (has ?r - robot ?l - level) (next ?l ?m - level)
    (top ?l - level)"""
FUNCTIONS = """(charge ?r - robot) (load ?r - robot) (stock ?p - place) (total) (size ?p - place)"""
TERMS = ("(load ?r)", "(stock ?p)", "(total)")
NUMBERS = ("1", "1", "2", "3", "0.5", "0.1")
HERE = "?r - robot ?p - place"


class RandomDomain:
    """Robots travel a map and work with stocks. `battery` is None, "number" or "levels"."""

    def __init__(self, folder, seed, durative, battery):
        self.rng, self.durative, self.battery = Random(seed), durative, battery
        while True:
            self.text = domain(TYPES, PREDICATES, FUNCTIONS, " ".join(self.operators()))
            (folder / "domain.pddl").write_text(self.text)
            try:
                self.domain = ebpd.load(folder / "domain.pddl")
                break
            except ebpd.InputError as error:
                if "such numeric fluents are not supported" not in str(error):
                    raise

    def amount(self):
        term, number = self.rng.choice(TERMS), self.rng.choice(NUMBERS)
        return self.rng.choice([number] * 5 + ["(size ?p)", term, f"(+ {term} {number})"])

    def comparison(self):
        relation = self.rng.choice([">=", ">=", ">=", ">", "<=", "<", "="])
        return f"({relation} {self.rng.choice(TERMS)} {self.amount()})"

    def updates(self):
        for term in self.rng.sample(TERMS, self.rng.randint(1, 2)):
            kind = self.rng.choice(["increase"] * 4 + ["decrease"] * 3 + ["assign", "scale-up"])
            update = f"({kind} {term} {'2' if kind == 'scale-up' else self.amount()})"
            yield f"(when {self.comparison()} {update})" if self.rng.random() < 0.1 else update

    def drain(self):
        """The parameters, conditions and effects of an action that uses the battery."""
        if self.battery == "levels":
            return " ?l ?m - level", ["(has ?r ?l)", "(next ?m ?l)"], self.level_swap()
        by = self.rng.choice([*NUMBERS, "(size ?p)"])
        needs = f"({self.rng.choice(['>=', '>=', '>'])} (charge ?r) {by})"
        return ("", [needs], [f"(decrease (charge ?r) {by})"]) if self.battery else ("", [], [])

    def level_swap(self):
        return ["(not (has ?r ?l))", "(has ?r ?m)"]

    def refill(self):
        if self.battery == "levels":
            how = self.rng.choice(["(top ?m)", "(next ?l ?m)"])
            return " ?l ?m - level", ["(has ?r ?l)", how], self.level_swap()
        gain = self.rng.choice(["(assign (charge ?r) 6)", "(increase (charge ?r) 2)"])
        return "", [f"(< (charge ?r) {self.rng.randint(3, 6)})"], [gain]

    def operators(self):
        rng = self.rng
        more, needs, does = self.drain()
        needs += ["(at ?r ?p)", "(link ?p ?q)"]
        does += ["(not (at ?r ?p))", "(at ?r ?q)"]
        does += list(self.updates()) if rng.random() < 0.15 else []
        yield self.operator("move", f"{HERE} ?q - place{more}", needs, does)
        if self.battery:
            more, needs, does = self.refill()
            needs += ["(at ?r ?p)", "(station ?p)"]
            yield self.operator("refill", HERE + more, needs, does)
        for number in range(rng.randint(2, 3)):
            more, needs, does = self.drain() if rng.random() < 0.3 else ("", [], [])
            needs += ["(at ?r ?p)", *(self.comparison() for _ in range(rng.randint(0, 1)))]
            needs += rng.choice([[], [], [], ["(station ?p)"], ["(armed ?r)"], ["(not (done ?p))"]])
            fact = rng.choice([[], [], ["(armed ?r)"], ["(not (armed ?r))"]])
            does += [*self.updates(), *(fact if number else ["(done ?p)"])]
            yield self.operator(f"work{number}", HERE + more, needs, does)

    def operator(self, name, parameters, needs, does):
        if not self.durative:
            return action(name, parameters, " ".join(needs), " ".join(does))

        def timed(effect):
            if effect.startswith(("(not", "(when")):
                return f"(at start {effect})"
            is_update = effect.startswith(("(increase", "(decrease", "(assign", "(scale"))
            return f"(at {self.rng.choice(['start', 'end']) if is_update else 'end'} {effect})"

        length = self.rng.choice(["1", "2.5", "(size ?p)", "(/ (size ?p) 3)"])
        return f"""(:durative-action {name} :parameters ({parameters})
            :duration (= ?duration {length})
            :condition (and {" ".join(f"(at start {need})" for need in needs)})
            :effect (and {" ".join(map(timed, does))}))"""

    def walk(self, places, length):
        """A random problem and a plan for it: its goals are some of what a random walk changes.

        The plan is empty if the walk changes nothing.
        """
        rng, top = self.rng, self.rng.randint(3, 6)
        sizes = {"robot": rng.randint(1, 2), "place": places, "level": top + 1}
        names = {kind: each(size, kind + "#").split() for kind, size in sizes.items()}
        init = [each(top, "(next level# level+#)"), f"(top level{top}) (station place0)"]
        init.append(f"(= (total) {rng.randint(0, 3)})")
        for number, place in enumerate(names["place"]):
            other = rng.choice(names["place"][: number or 1])
            init += [f"(link {place} {other}) (link {other} {place})"] * (number > 0)
            init += [f"(station {place})"] * (rng.random() < 0.3)
            init += [f"(= (stock {place}) {rng.randint(0, 4)})"]
            init += [f"(= (size {place}) {rng.choice(NUMBERS)})"]
        for robot in names["robot"]:
            level = rng.randint(1, top)
            init += [f"(at {robot} {rng.choice(names['place'])}) (has {robot} level{level})"]
            init += [f"(= (charge {robot}) {level}) (= (load {robot}) {rng.randint(0, 2)})"]
        objects = " ".join(f"{' '.join(own)} - {kind}" for kind, own in names.items())
        start = ebpd.parse(self.domain, problem(objects, " ".join(init), ""))
        execution, plan, met = Execution(self.domain.concrete, start), [], []
        choices = [
            [Atom(op.name, args) for args in product(*(names[p.types[0]] for p in op.parameters))]
            for op in self.domain.concrete.operators
        ]
        for actions in rng.choices(choices, k=length):
            for step in rng.sample(actions, len(actions)):
                operator, fault = execution.examine(step)
                if not fault:
                    execution.apply(operator, step)
                    plan.append(str(step))
                    break
        for term, value in sorted(execution.values.items()):
            if value != start.values[term]:
                way = ">=" if value > start.values[term] else "<="
                number = Decimal(value.numerator) / value.denominator
                met.append(f"({rng.choice([way, way, way, '='])} {term} {number:f})")
        met += [str(Atom(*fact)) for fact in sorted(execution.state - start.init - start.static)]
        goals = [goal for goal in met if rng.random() < (0.9 if "done" in goal else 0.35)] or met[
            :1
        ]
        return problem(objects, " ".join(init), " ".join(goals)), "\n".join(plan) if goals else ""


def lesson_and_problems(folder, seed, durative, battery):
    world = RandomDomain(folder, seed, durative, battery)
    problems = [world.walk(size, 4 * size)[0] for size in (2, 3, 5)]
    return (world.text, *world.walk(3, 10)), problems


@pytest.mark.parametrize("battery", [None, "number", "levels"])
@pytest.mark.parametrize("durative", [False, True])
def test_nothing_raises_and_kairos_accepts_each_plan(tmp_path, durative, battery):
    pytest.importorskip("kairos")
    solved = 0
    for seed in range(SEEDS):
        lesson, problems = lesson_and_problems(tmp_path, seed, durative, battery)
        if not lesson[2]:
            continue
        taught = Taught(tmp_path, *lesson)
        for text in (lesson[1], *problems):
            if result := taught.attempt(text):
                taught.check(text, result)
                solved += bool(result.plan)
    assert solved >= SEEDS // 2
