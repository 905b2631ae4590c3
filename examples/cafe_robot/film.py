"""An animated GIF of a run, from PyBullet's software renderer, which needs no display."""

from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

from examples.cafe_robot.simulation import Simulation

_SIZE = (480, 300)
_EVERY, _SHOWN_FOR = 0.7, 0.14  # seconds of simulated time between frames, and of the film's
_COLOURS = 64


class Film:
    """The camera stays still while the robot does, and follows it when it drives."""

    def __init__(self, world: Simulation) -> None:
        self._world = world
        self._frames: list[Image.Image] = []
        self._next = 0.0
        self.caption = ""
        world.watchers.append(self._watch)

    def _watch(self) -> None:
        if self._world.time >= self._next:
            self._next = self._world.time + _EVERY
            self._frames.append(self._frame())

    def _frame(self) -> Image.Image:
        bullet, (x, y) = self._world.bullet, self._world.base().point
        target = (round(x, 1), round(0.7 * y, 1), 0.6)
        view = bullet.computeViewMatrixFromYawPitchRoll(target, 3.8, 40, -40, 0, 2)
        lens = bullet.computeProjectionMatrixFOV(40, _SIZE[0] / _SIZE[1], 0.1, 20)
        pixels = bullet.getCameraImage(*_SIZE, view, lens, lightDirection=(1, -2, 4))[2]
        frame = Image.frombytes("RGBA", _SIZE, bytes(pixels)).convert("RGB")
        pen = ImageDraw.Draw(frame)
        pen.rectangle((0, _SIZE[1] - 22, *_SIZE), fill="white")
        caption = f"{self._world.time:.0f} s   {self.caption}"
        pen.text((8, _SIZE[1] - 19), caption, "black", ImageFont.load_default(13))
        return frame

    def save(self, path: Path) -> None:
        """All frames share one palette, so that what does not move is stored once."""
        frames = [*self._frames, self._frame()]
        sheet = Image.new("RGB", (_SIZE[0], _SIZE[1] * len(frames)))
        for number, frame in enumerate(frames):
            sheet.paste(frame, (0, _SIZE[1] * number))
        palette = sheet.quantize(_COLOURS, Image.Quantize.FASTOCTREE)
        first, *rest = (f.quantize(palette=palette, dither=Image.Dither.NONE) for f in frames)
        milliseconds = [1000 * _SHOWN_FOR] * len(rest) + [2000]
        first.save(path, "GIF", save_all=True, append_images=rest, duration=milliseconds, loop=0)
