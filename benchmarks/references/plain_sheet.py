"""A plain full-wave solution of a sheet, metal below and a surface impedance on top.

It shares no code with the product. The impedance of free space is 1, and time goes as exp(+jωt).
"""

import numpy as np
from scipy import fft
from scipy.sparse.linalg import LinearOperator, gmres

CELL_M = 0.05
# Makes the sum of 1/r over a square grid equal to its integral.
_OWN_CELL = 3.9002649


class Antenna:
    """Crossed electric and magnetic dipoles at a complex point: an exact end-fire beam."""

    def __init__(self, tip_m, aim, wire, k, shape):
        centre_wavelengths, focus, magnetic_share = shape
        self.at_m = tip_m - aim * (2 * np.pi * centre_wavelengths + 1j * focus) / k
        self.k, self.electric, self.magnetic = k, wire, magnetic_share * np.cross(aim, wire)

    def fields(self, points_m):
        offset = points_m - self.at_m
        r = np.sqrt((offset**2).sum(-1))[..., None]
        out, near = offset / r, 1 / (1j * self.k * r)
        wave = -1j * self.k * np.exp(-1j * self.k * r) / (4 * np.pi * r)

        def own(p):
            along = out * (out * p).sum(-1)[..., None]
            return wave * (p * (1 + near + near**2) - along * (1 + 3 * near + 3 * near**2))

        def curl(p):
            return wave * (1 + near) * np.cross(out, p)

        return own(self.electric) - curl(self.magnetic), own(self.magnetic) + curl(self.electric)

    def hears(self, other, metal_at_m=None):
        """Directly, or by way of an endless metal plane at that height."""
        if metal_at_m is None:
            e, h = other.fields(self.at_m)
            return e @ self.electric - h @ self.magnetic
        flip = np.array([1, 1, -1])
        e, h = other.fields(self.at_m * flip + [0, 0, 2 * metal_at_m])
        return -(e * flip) @ self.electric - (h * flip) @ self.magnetic


class Sheet:
    """Currents Jx, Jy, Mx and My on a staggered grid, each M where the J across it is."""

    def __init__(self, length_m, width_m, k, angle_rad):
        h, nx, ny = CELL_M, round(length_m / CELL_M), round(width_m / CELL_M)
        x, y = np.meshgrid(*((np.arange(n) - (n - 1) / 2) * h for n in (nx, ny)), indexing="ij")
        self.points_m = np.stack([x, y, 0 * x], -1)
        self.mask = np.ones((4, nx, ny), np.float32)
        self.mask[[0, 3], -1] = self.mask[1:3, :, -1] = 0
        px, py = self.padded = [fft.next_fast_len(2 * n + 2) for n in (nx, ny)]
        fx, fy = np.meshgrid(fft.fftfreq(px), fft.fftfreq(py), indexing="ij")
        r = h * np.maximum(np.hypot(fx * px, fy * py), 1)
        green = h**2 * np.exp(-1j * k * r) / r
        green[0, 0] = _OWN_CELL * h - 1j * k * h**2
        # The difference along the panel is scaled to be exact for the specular wave.
        dx = (1 - np.exp(-2j * np.pi * fx)) / h / np.sinc(k * np.sin(angle_rad) * h / (2 * np.pi))
        dy = (1 - np.exp(-2j * np.pi * fy)) / h
        lossy = k - 1j * (0.1 * k + 0.3)
        endless = 1 / (2 * np.sqrt(abs(dx) ** 2 + abs(dy) ** 2 - lossy**2))
        self.exact = _reaction(fft.fft2(green) / (4 * np.pi), k, dx, dy)
        self.rough = _reaction(endless, lossy, dx, dy)

    def echo(self, sender, receiver, impedance):
        """By reciprocity. Metal, of impedance 0, carries no M."""
        count, coupling = (4 if impedance else 2), np.zeros((4, 4), complex)
        if impedance:
            coupling[[0, 1, 2, 3], [3, 2, 1, 0]] = -0.5, 0.5, -0.5, 0.5
            coupling[[2, 3], [2, 3]] = 1 / impedance
        exact, rough = ((each + coupling)[..., :count, :count] for each in (self.exact, self.rough))
        matrix, guess = (
            np.ascontiguousarray(each.transpose(2, 3, 0, 1), np.complex64)
            for each in (exact, np.linalg.inv(rough))
        )
        incident = self._lit(sender)[:count].ravel().astype(np.complex64)
        operator = LinearOperator(
            (incident.size,) * 2, lambda v: self._times(matrix, self._times(guess, v))
        )
        found, unsettled = gmres(operator, incident, rtol=1e-3, restart=120, maxiter=2)
        if unsettled:
            raise RuntimeError("The sheet's currents did not converge.")
        signed = self._lit(receiver) * np.array([1, 1, -1, -1])[:, None, None]
        return self._times(guess, found) @ signed[:count].ravel() * CELL_M**2

    def _lit(self, antenna):
        (e1, h1), (e2, h2) = (antenna.fields(self.points_m + s) for s in np.eye(3)[:2] * CELL_M / 2)
        return np.array([e1[..., 0], e2[..., 1], h2[..., 0], h1[..., 1]]) * self.mask

    def _times(self, matrix, vector):
        mask = self.mask[: len(matrix)]
        waves = fft.fft2(vector.reshape(mask.shape).astype(np.complex64), self.padded)
        fields = fft.ifft2(sum(matrix[:, j] * wave for j, wave in enumerate(waves)))
        return (fields[:, : mask.shape[1], : mask.shape[2]] * mask).ravel()


def _reaction(green, k, dx, dy):
    """jk(1 + ∇∇/k²)g, for J and for M."""
    matrix = np.zeros((*green.shape, 4, 4), complex)
    for first, slope in ((0, np.stack([dx, dy], -1)), (2, np.stack([dx, dy], -1).conj())):
        dyad = np.eye(2) - slope.conj()[..., None] * slope[..., None, :] / k**2
        matrix[..., first : first + 2, first : first + 2] = 1j * k * green[..., None, None] * dyad
    return matrix
