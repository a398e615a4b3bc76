"""Site files."""

from dataclasses import asdict, replace
from pathlib import Path
from typing import Self

from pydantic import model_validator

from bench.files.catalogue import find
from bench.files.documents import Document, Strict, dump_yaml, load_yaml
from bench.files.documents.schema import VERSION
from bench.model.antenna import Antenna, AntennaKind
from bench.model.site import Polarisation, Site


class AntennaEntry(Strict):
    kind: AntennaKind = "log-periodic"
    beamwidth_e_deg: float | None = None
    beamwidth_h_deg: float | None = None
    phase_centre_wavelengths: float | None = None

    def to_antenna(self) -> Antenna:
        return Antenna(**self.model_dump())

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        self.to_antenna()
        return self


class SiteFile(Document):
    name: str = ""
    angle_deg: float
    polarisation: Polarisation
    antenna_distance_m: float
    through_distance_m: float
    panel_length_m: float
    panel_width_m: float
    panel_height_m: float | None = None
    panel_thickness_m: float | None = None
    backing_depth_m: float | None = None
    antenna: AntennaKind | AntennaEntry = "log-periodic"

    def to_site(self) -> Site:
        given = self.antenna
        antenna = given.to_antenna() if isinstance(given, AntennaEntry) else Antenna(given)
        return Site(antenna=antenna, **self.model_dump(exclude={"version", "antenna"}))

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        self.to_site()
        return self


def load_site(name_or_path: str | Path, data: Path | None = None) -> Site:
    """A site without a name takes that of its file."""
    path = find("sites", name_or_path, data)
    site = load_yaml(path, SiteFile).to_site()
    return replace(site, name=site.name or path.stem)


def site_to_yaml(site: Site) -> str:
    keys = asdict(site)
    if site.antenna == Antenna(site.antenna.kind):
        keys["antenna"] = site.antenna.kind
    return dump_yaml({"version": VERSION, "name": keys.pop("name") or None, **keys})
