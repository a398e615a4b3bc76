"""Where the currents are sampled, and their transform to plane waves.

Each current is sampled on the nodes or between them, as its `grid` says. Only y ≥ 0 is kept,
since every field is even or odd in y. Arrays are [current, y, x].
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy.fft
from numpy.typing import NDArray

from bench.model.arrays import FloatArray
from bench.model.site import Polarisation
from bench.physics.fullwave.section import Current, X, Y

Samples = NDArray[np.complex64]

# A sampled half-plane acts as if it ended this far beyond its last node: the current n nodes in
# goes as (n + 1/4)^(−1/2). Allowing for it removes the metal's error of first order in the cell.
EDGE_CELLS = 0.25
_FEWEST_NODES = 12


@dataclass(frozen=True)
class Side:
    """An even number of nodes, centred on the panel."""

    nodes: int
    cell_m: float

    @classmethod
    def spanning(cls, size_m: float, largest_cell_m: float) -> "Side":
        nodes = max(2 * math.ceil((size_m / largest_cell_m + 1) / 2), _FEWEST_NODES)
        return cls(nodes, size_m / (nodes - 1 + 2 * EDGE_CELLS))

    def positions_m(self, between: bool) -> FloatArray:
        """The first place between nodes lies off the panel."""
        return (np.arange(self.nodes) - (self.nodes - 1 + between) / 2) * self.cell_m

    def shares(self, between: bool) -> FloatArray:
        """How many cells' worth of the panel each sample stands for."""
        shares = np.ones(self.nodes)
        if between:
            shares[0] = 0.0
        shares[[int(between), -1]] = EDGE_CELLS + (1.0 if between else 0.5)
        return shares

    def wavenumbers(self, period: int) -> FloatArray:
        """In the FFT's order, shifted by half a step so that each has its negative."""
        return 2 * np.pi * (scipy.fft.fftfreq(period) + 0.5 / period) / self.cell_m


@dataclass(frozen=True)
class Lattice:
    along: Side
    across: Side

    @property
    def cell_area_m2(self) -> float:
        return self.along.cell_m * self.across.cell_m

    def y_m(self, current: Current) -> FloatArray:
        return self.across.positions_m(current.grid[Y])[self.across.nodes // 2 :]

    def points_m(self, current: Current) -> FloatArray:
        """[y, x, 3] in the plane z = 0."""
        x_m, y_m = np.meshgrid(self.along.positions_m(current.grid[X]), self.y_m(current))
        return np.stack([x_m, y_m, np.zeros_like(x_m)], axis=-1)

    def shares(self, current: Current) -> FloatArray:
        across = self.across.shares(current.grid[Y])[self.across.nodes // 2 :]
        shares = np.outer(across, self.along.shares(current.grid[X]))
        # A wrapped absorber lies wherever the metal's current does, in whole cells.
        return np.sign(shares) if current.crosswise else shares

    def folding(self, current: Current) -> FloatArray:
        """Per row: scales the half that is kept, so that its sums of products are the whole's."""
        return np.where(self.y_m(current) > 0, math.sqrt(2), 1.0)


class PlaneWaves:
    """Applies a matrix, given for each plane wave, to currents on the lattice."""

    def __init__(
        self,
        lattice: Lattice,
        currents: Sequence[Current],
        polarisation: Polarisation,
        spare_nodes: tuple[int, int],
    ) -> None:
        along, across = lattice.along, lattice.across
        self._nodes = along.nodes
        self._period = 2 * scipy.fft.next_fast_len((along.nodes + spare_nodes[X] + 1) // 2)
        rows = (across.nodes + spare_nodes[Y] + 1) // 2
        self.kx = along.wavenumbers(self._period)
        self.ky = across.wavenumbers(2 * rows)[:rows]
        odd = [current.flips_in_mirror(Y) == (polarisation == "TM") for current in currents]
        self._to_waves = np.array(
            [
                (np.sin if is_odd else np.cos)(np.outer(self.ky, lattice.y_m(current)))
                * (lattice.folding(current) / math.sqrt(rows))
                for current, is_odd in zip(currents, odd, strict=True)
            ],
            dtype=np.float32,
        )
        self._from_waves = np.ascontiguousarray(self._to_waves.transpose(0, 2, 1))
        self._phases = np.array(
            [
                (-1j if is_odd else 1) * np.exp(0.5j * self.kx * along.cell_m * (current.grid[X]))
                for current, is_odd in zip(currents, odd, strict=True)
            ],
            dtype=np.complex64,
        )[:, None, :]
        on_panel = np.array([lattice.shares(current)[:1] > 0 for current in currents])
        half_step = np.exp(-1j * np.pi * np.arange(along.nodes) / self._period)
        self._shift = (on_panel * half_step).astype(np.complex64)

    def apply(self, matrix: Samples, samples: Samples) -> Samples:
        """`matrix` is [field, current, ky, kx]."""
        rows = scipy.fft.fft(samples * self._shift, self._period) * self._phases
        waves = _real_product(self._to_waves, rows)
        fields = matrix[:, 0] * waves[0]
        for column in range(1, len(waves)):
            fields += matrix[:, column] * waves[column]
        rows = _real_product(self._from_waves, fields) * self._phases.conj()
        return scipy.fft.ifft(rows, overwrite_x=True)[..., : self._nodes] * self._shift.conj()


def _real_product(matrices: NDArray[np.float32], samples: Samples) -> Samples:
    """Half the work of a complex product."""
    return (matrices @ samples.view(np.float32)).view(np.complex64)
