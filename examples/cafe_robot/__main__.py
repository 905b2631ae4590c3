"""Serve a guest: python -m examples.cafe_robot [one-mug | two-mugs] [--slip]"""

import logging
import sys
import time
from contextlib import closing
from pathlib import Path

import click

from examples.cafe_robot.film import Film
from examples.cafe_robot.serving import SCENARIOS, serve
from examples.cafe_robot.simulation import STEP, Simulation
from examples.cafe_robot.waiter import Waiter


@click.command()
@click.argument("scenario", type=click.Choice(list(SCENARIOS)), default="two-mugs")
@click.option("--slip", is_flag=True, help="Let a mug slip from the gripper onto the counter.")
@click.option("--window", is_flag=True, help="Watch in real time. This needs a display.")
@click.option("--film", "gif", type=click.Path(dir_okay=False, path_type=Path), help="Write a GIF.")
def main(scenario: str, slip: bool, window: bool, gif: Path | None) -> None:
    """Run one of the paper's two scenarios. Exits 1 if the guest is not served."""
    if gif and not gif.parent.is_dir():
        raise click.BadParameter(f"there is no folder {gif.parent}", param_hint="--film")
    logging.basicConfig(level=logging.INFO, format="  %(message)s", stream=sys.stdout)
    with closing(Simulation(SCENARIOS[scenario], window)) as world:
        if window:
            world.watchers.append(lambda: time.sleep(STEP))
        film = Film(world) if gif else None

        def announce(action: str) -> None:
            click.echo(f"{world.time:6.1f} s  {action}")
            if film:
                film.caption = action.strip("()").split()[0]

        result = serve(Waiter(world, slip), scenario, announce)
        outcome = "served" if result else "not served"
        summary = f"{outcome}; actions: {len(result.actions)}, replans: {result.replans}"
        click.echo("\n".join([summary, *result.reasons]))
        for mug in world.mugs:
            x, y, z = world.mug(mug)[0]
            click.echo(f"{mug} is at x = {x:.3f}, y = {y:.3f}, z = {z:.3f}")
        if film and gif:
            film.caption = summary
            film.save(gif)
    sys.exit(not result)


if __name__ == "__main__":
    main()
