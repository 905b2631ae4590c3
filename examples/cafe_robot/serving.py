"""The paper's two scenarios, from the bundled schemata. This is all that touches the planner."""

from collections.abc import Callable
from typing import Any

import ebpd
from examples.cafe_robot.waiter import Waiter

SCENARIOS = {"one-mug": ["mug1"], "two-mugs": ["mug1", "mug2"]}


def serve(waiter: Waiter, scenario: str, announce: Callable[[str], object] = print) -> Any:
    """The result of `ebpd.execute`. The problem has two tables, and the guest is at the second."""

    def act(action: Any) -> bool:
        announce(str(action))
        return waiter.act(action.name, action.args)

    cafe, schemata = ebpd.load("cafe"), list(SCENARIOS)
    return ebpd.execute(cafe, f"{scenario}-2", schemata, act=act, observe=waiter.observe)
