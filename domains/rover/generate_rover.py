"""Solvable rover problems. A variant fixes the waypoints and their samples, and so the class.

Everything else is random, within limits that keep each relation's abstract value the same.
"""

from itertools import pairwise, permutations
from random import Random

from ebpd.generators import atom, check_size, choose_variant, numbered
from ebpd.model.atoms import Atom, Literal
from ebpd.model.problem import Experience, Problem

# For each waypoint, the samples to be analysed there. The lander is at the first.
SITES = {
    "images": ("", "", ""),
    "soil": ("", "soil"),
    "rock": ("", "rock"),
    "soil-with-rock": ("", "soil rock"),
    "soil-and-rock": ("", "soil", "rock"),
    "soil-at-base": ("soil", "rock"),
    "two-soils": ("", "soil", "soil"),
    "two-rocks": ("", "rock", "rock"),
    "survey": ("soil rock", "soil rock", "soil rock"),
    "parked": ("",),
    "parked-soil": ("soil",),
    "parked-survey": ("soil rock",),
}
VARIANTS = tuple(SITES)

ROVER, STORE, LANDER, BASE = "rover1", "store1", "lander1", "waypoint1"
MODES = ("colour", "high_res", "low_res")


def generate(size: int | None = None, seed: int = 1, variant: str | None = None) -> Problem:
    """A problem with `size` image goals or, with none, one in the paper's ranges."""
    random = Random(seed)
    variant = choose_variant(VARIANTS, variant, seed)
    waypoints = numbered("waypoint", len(SITES[variant]))
    samples = [
        (kind, waypoint)
        for waypoint, kinds in zip(waypoints, SITES[variant], strict=True)
        for kind in kinds.split()
    ]
    if size is None:
        size = random.randint(max(5 - len(samples), 2), 20 - len(samples))
        count = random.randint(max(5, size // len(MODES) + 1), 30)
    else:
        count = max(5, check_size(size, 1, "image goals") // 2 + 1)
    objectives = numbered("objective", count)
    cameras = numbered("camera", random.randint(5, 10))
    images = random.sample([(objective, mode) for objective in objectives for mode in MODES], size)
    static = [atom("at_lander", LANDER, BASE), atom("store_of", STORE, ROVER)]
    static += [atom(f"equipped_for_{kind}_analysis", ROVER) for kind, _ in samples]
    static += _terrain(random, waypoints, objectives) + _cameras(random, cameras, objectives)
    init = [atom("at", ROVER, random.choice(waypoints)), atom("available", ROVER)]
    init += [atom("empty", STORE), atom("channel_free", LANDER)]
    init += [atom(f"at_{kind}_sample", waypoint) for kind, waypoint in samples]
    goal = [atom(f"communicated_{kind}_data", waypoint) for kind, waypoint in samples]
    goal += [atom("communicated_image_data", *image) for image in images]
    objects = {ROVER: "rover", STORE: "store", LANDER: "lander", **dict.fromkeys(MODES, "mode")}
    for kind, names in (("waypoint", waypoints), ("camera", cameras), ("objective", objectives)):
        objects |= dict.fromkeys(names, kind)
    return Problem(
        atom("rovertask", ROVER),
        "rover",
        objects,
        frozenset(static),
        frozenset(init),
        frozenset(map(Literal, goal)),
        source=f"{variant}-{size}",
    )


def _terrain(random: Random, waypoints: list[str], objectives: list[str]) -> list[Atom]:
    """Waypoints see each other and lie along a road. Each has an objective that it alone sees."""
    facts = [atom("visible", *pair) for pair in list(permutations(waypoints, 2)) or [(BASE, BASE)]]
    for one, other in pairwise(random.sample(waypoints, len(waypoints))):
        facts += [atom("can_traverse", ROVER, one, other), atom("can_traverse", ROVER, other, one)]
    views = [[waypoint] for waypoint in waypoints]
    for _ in objectives[len(views) :]:
        views.append(random.sample(waypoints, random.randint(1, len(waypoints))))
    for objective, view in zip(objectives, views, strict=True):
        facts += [atom("visible_from", objective, waypoint) for waypoint in view]
    return facts


def _cameras(random: Random, cameras: list[str], objectives: list[str]) -> list[Atom]:
    """Each mode has a camera that supports it alone."""
    abilities = [[mode] for mode in MODES]
    abilities += [random.sample(MODES, random.randint(1, 3)) for _ in cameras[len(MODES) :]]
    facts = [atom("equipped_for_imaging", ROVER)]
    for camera, modes in zip(cameras, abilities, strict=True):
        facts.append(atom("on_board", camera, ROVER))
        facts.append(atom("calibration_target", camera, random.choice(objectives)))
        facts += [atom("supports", camera, mode) for mode in modes]
    return facts


def demonstration(variant: str, size: int, seed: int = 1) -> Experience:
    """A generated problem, solved one goal at a time: the images, then the samples."""
    problem = generate(size, seed, variant)
    driver = _Driver(problem)
    for (name, args), _ in sorted(problem.goal):
        kind = name.split("_")[1]
        if kind == "image":
            driver.photograph(*args)
        else:
            driver.sample(kind, *args)
        driver.transmit(kind, args)
    return Experience(problem, tuple(driver.plan))


class _Driver:
    """Writes a plan, driving and emptying the store as each step needs."""

    def __init__(self, problem: Problem) -> None:
        self.plan: list[Atom] = []
        self._full = False
        self._cameras = [name for name, kind in problem.objects.items() if kind == "camera"]
        # The last arguments of the facts, by their predicate and other arguments.
        self._last: dict[tuple[str, ...], list[str]] = {}
        for name, args in sorted(problem.static | problem.init):
            self._last.setdefault((name, *args[:-1]), []).append(args[-1])
        self._here = self._last["at", ROVER][0]

    def photograph(self, objective: str, mode: str) -> None:
        cameras = [camera for camera in self._cameras if mode in self._last["supports", camera]]
        camera = cameras[len(self.plan) % len(cameras)]
        target = self._last["calibration_target", camera][0]
        self._reach(self._last["visible_from", target])
        self.plan.append(atom("calibrate", ROVER, camera, target, self._here))
        self._reach(self._last["visible_from", objective])
        self.plan.append(atom("take_image", ROVER, self._here, objective, camera, mode))

    def sample(self, kind: str, waypoint: str) -> None:
        if self._full:
            self.plan.append(atom("drop", ROVER, STORE))
        self._reach([waypoint])
        self.plan.append(atom(f"sample_{kind}", ROVER, STORE, waypoint))
        self._full = True

    def transmit(self, kind: str, data: tuple[str, ...]) -> None:
        self._reach(self._last["visible", BASE])
        self.plan.append(atom(f"communicate_{kind}_data", ROVER, LANDER, *data, self._here, BASE))

    def _reach(self, places: list[str]) -> None:
        """Drive to one of `places`, which on a road of three is at most two steps away."""
        while self._here not in places:
            there = max(self._last["can_traverse", ROVER, self._here], key=places.__contains__)
            self.plan.append(atom("navigate", ROVER, self._here, there))
            self._here = there
