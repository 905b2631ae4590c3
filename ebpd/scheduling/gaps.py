"""How far apart two happenings are kept if they must not touch.

PlanSys2 reads a start and a duration as 32-bit floats, and adds them. That moves a happening at
time t by at most 1.25 * t / 2**23, so two keep their order if they are over t / 3,355,443 apart.
"""

from decimal import Decimal

from ebpd.model.timed import TICK

_SECONDS_PER_TICK = 2500  # the gap is then over t / 2,500,000


def just_after(time: Decimal, least_gap: Decimal = TICK) -> Decimal:
    return time + least_gap + int(time) // _SECONDS_PER_TICK * TICK
