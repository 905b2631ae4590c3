"""The paper's two serving scenarios: a mug at the guest's right, or one at each side.

Each table is served from the south for its right side, and from the north for its left.
"""

from random import Random

from ebpd.generators import atom, check_size, choose_variant, numbered
from ebpd.model.atoms import Atom, Literal
from ebpd.model.problem import Experience, Problem

VARIANTS = ("one-mug", "two-mugs")

ROBOT, TORSO, GUEST, COUNTER = "robot1", "torso1", "guest1", "counter1"
ARMS = ("right-arm", "left-arm")
ENTRANCE, TRAY = "entrance", "counter1-top"
ARM_POSTURES, TORSO_POSTURES = ("tucked", "carry", "side"), ("down", "middle", "up")
APPROACHES = {"right": "south", "left": "north"}


def generate(size: int | None = None, seed: int = 1, variant: str | None = None) -> Problem:
    """A cafe with `size` tables. The seed seats the guest."""
    random = Random(seed)
    variant = choose_variant(VARIANTS, variant, seed)
    size = random.randint(2, 6) if size is None else check_size(size, 2, "tables")
    return problem(variant, size, random.randint(1, size))


def problem(variant: str, tables: int, seat: int) -> Problem:
    """The guest sits at the table numbered `seat`."""
    table = f"table{seat}"
    orders = _orders(variant, table)
    objects = {ROBOT: "robot", TORSO: "torso", GUEST: "guest", ENTRANCE: "area"}
    objects |= dict.fromkeys(ARMS, "arm") | {mug: "mug" for mug, _, _ in orders}
    objects |= dict.fromkeys((*ARM_POSTURES, "loose"), "arm-posture")
    objects |= dict.fromkeys(TORSO_POSTURES, "torso-posture")
    static = [atom("seated-at", GUEST, table), atom("open-floor", ENTRANCE)]
    static += [atom("has-torso", ROBOT, TORSO), *(atom("has-arm", ROBOT, arm) for arm in ARMS)]
    static += [atom(f"is-{posture}", posture) for posture in ARM_POSTURES + TORSO_POSTURES]
    static.append(atom("counter", COUNTER))
    stations = [(COUNTER, TRAY, f"{COUNTER}-east")]
    for name in numbered("table", tables):
        static.append(atom("table", name))
        for side, direction in APPROACHES.items():
            static.append(atom(f"{side}-side", f"{name}-{side}"))
            stations.append((name, f"{name}-{side}", f"{name}-{direction}"))
    for furniture, spot, edge in stations:
        aisle = _aisle(edge)
        objects |= {furniture: "furniture", spot: "spot", edge: "area", aisle: "area"}
        static += [atom("part-of", spot, furniture), atom("reaches", edge, spot)]
        static += [atom("adjoins", edge, aisle), atom("adjoins", aisle, edge)]
        static.append(atom("open-floor", aisle))
    init = [atom("robot-at", ROBOT, ENTRANCE), atom("torso-in", TORSO, "up")]
    init += [fact for arm in ARMS for fact in (atom("free", arm), atom("arm-in", arm, "loose"))]
    init += [atom("on", mug, TRAY) for mug, _, _ in orders]
    return Problem(
        atom("serve-a-coffee", GUEST, table, COUNTER),
        "cafe",
        objects,
        frozenset(static),
        frozenset(init),
        frozenset(Literal(atom("on", mug, spot)) for mug, spot, _ in orders),
        source=f"{variant}-{tables}",
    )


def demonstration(variant: str, tables: int = 3) -> Experience:
    """Serving a guest at the first table. From three tables on, the scope allows any number."""
    orders = list(zip(ARMS, _orders(variant, "table1"), strict=False))
    waiter = _Waiter()
    waiter.approach(f"{COUNTER}-east", [arm for arm, _ in orders])
    for arm, (mug, _, _) in orders:
        waiter.pick(arm, mug)
    for arm, (_, spot, edge) in orders:
        waiter.approach(edge, [arm])
        waiter.place(arm, spot)
    return Experience(problem(variant, tables, 1), tuple(waiter.plan))


def _orders(variant: str, table: str) -> list[tuple[str, str, str]]:
    """Each mug, the spot where it is wanted, and the area that reaches that spot."""
    mugs = numbered("mug", VARIANTS.index(choose_variant(VARIANTS, variant)) + 1)
    return [
        (mug, f"{table}-{side}", f"{table}-{direction}")
        for mug, (side, direction) in zip(mugs, APPROACHES.items(), strict=False)
    ]


def _aisle(edge: str) -> str:
    return f"{edge}-aisle"


class _Waiter:
    """Writes a plan, changing posture as each step needs."""

    def __init__(self) -> None:
        self.plan: list[Atom] = []
        self._here = ENTRANCE
        self._held: dict[str, str] = {}
        self._postures = {TORSO: "up", **dict.fromkeys(ARMS, "loose")}

    def approach(self, edge: str, working: list[str]) -> None:
        """Back away, drive with a safe posture, stretch out the `working` arms and close in."""
        if self._here != ENTRANCE:
            self._move("move-base-blind", _aisle(self._here))
        arms = sorted(ARMS, key=lambda arm: arm not in self._held)
        for arm in arms:
            self._pose(arm, "carry" if arm in self._held else "tucked")
        self._pose(TORSO, "middle" if self._held else "down")
        self._act(
            f"ready-to-safe-move-with-{('no', 'one', 'two')[len(self._held)]}-object",
            *arms,
            *(self._postures[arm] for arm in arms),
            TORSO,
            self._postures[TORSO],
            *self._held.values(),
        )
        self._move("move-base", _aisle(edge))
        for arm in working:
            self._pose(arm, "side")
        self._pose(TORSO, "up")
        self._move("move-base-blind", edge)

    def pick(self, arm: str, mug: str) -> None:
        self._act("observe-object-on-area", mug, TRAY)
        self._act("pick-up-object", mug, TRAY, arm, "side", TORSO, "up")
        self._held[arm] = mug

    def place(self, arm: str, spot: str) -> None:
        self._act("place-object", self._held.pop(arm), spot, arm, "side", TORSO, "up")

    def _pose(self, part: str, posture: str) -> None:
        if self._postures[part] != posture:
            arm_move = "tuck-arm" if posture == "tucked" else f"move-arm-to-{posture}"
            name = f"move-torso-{posture}" if part == TORSO else arm_move
            self._act(name, part, self._postures[part], posture)
            self._postures[part] = posture

    def _move(self, name: str, area: str) -> None:
        self._act(name, area)
        self._here = area

    def _act(self, name: str, *args: str) -> None:
        self.plan.append(atom(name, ROBOT, self._here, *args))
