"""Measures a board against a metal plate, in each polarisation and at each rotation."""

from functools import partial
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from bench.analysis.validation.board import BoardReading, board_finding, read_board
from bench.model.chart import Text
from bench.model.message import Message, translatable
from bench.model.site import Polarisation
from bench.model.sweep import Sweep
from bench.physics.validation.scenes import board_on_stand, through_leads
from bench.sequencer.bench import Bench
from bench.sequencer.steps.base import Step
from bench.sequencer.steps.validation.mast import each_once

_LAY_PLATE: dict[Polarisation, str] = {
    "TE": translatable(
        "Aim both horns at the stand at {angle:g}°, with the electric field across the plane of "
        "incidence (TE). Lay the metal plate where the board's face will be."
    ),
    "TM": translatable(
        "Aim both horns at the stand at {angle:g}°, with the electric field in the plane of "
        "incidence (TM). Lay the metal plate where the board's face will be."
    ),
}
Rotation = Annotated[float, Field(ge=-360, le=360)]


class BoardRotations(Step):
    step: Literal["board"]
    name: str = Field(min_length=1, max_length=100)
    angle_deg: float = Field(45, ge=0, le=80)
    polarisations: Annotated[tuple[Polarisation, ...], AfterValidator(each_once)] = Field(
        ("TE", "TM"), min_length=1
    )
    rotations_deg: Annotated[tuple[Rotation, ...], AfterValidator(each_once)] = Field(
        (0, 45, 90), min_length=1, max_length=73
    )

    def describe(self) -> Text:
        return Message("Board {name} at {angle:g}°", {"name": self.name, "angle": self.angle_deg})

    def run(self, bench: Bench) -> None:
        readings: list[BoardReading] = []
        for polarisation in self.polarisations:
            lay_plate = Message(_LAY_PLATE[polarisation], {"angle": self.angle_deg})
            plate = self._sweep(bench, lay_plate, polarisation, None)
            for rotation_deg in self.rotations_deg:
                lay_board = Message(
                    "Lay the board {name} on the stand without the plate, with its grain or mark "
                    "turned {rotation:g}° from the plane of incidence.",
                    {"name": self.name, "rotation": rotation_deg},
                )
                board = self._sweep(bench, lay_board, polarisation, rotation_deg)
                readings.append(read_board(plate, board, polarisation, rotation_deg))
        bench.record(board_finding(self.name, self.angle_deg, readings), topic="board")

    def _sweep(
        self,
        bench: Bench,
        instruction: Message,
        polarisation: Polarisation,
        rotation_deg: float | None,
    ) -> Sweep:
        """Of the plate, if there is no rotation."""
        role = "board-plate" if rotation_deg is None else "board"
        label = polarisation + (" plate" if rotation_deg is None else f" {rotation_deg}°")
        scene = partial(
            board_on_stand,
            angle_deg=self.angle_deg,
            polarisation=polarisation,
            rotation_deg=rotation_deg,
        )
        staged = through_leads(scene, label)
        return bench.capture(label, role=role, instruction=instruction, scene=staged).sweep
