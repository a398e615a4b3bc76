from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bench.files.catalogue import names
from bench.files.documents import parse_yaml
from bench.files.sites import SiteFile, load_site, site_to_yaml
from bench.model.antenna import Antenna
from bench.model.errors import InputError
from bench.model.site import Site


def parse_site(text, source):
    return parse_yaml(text, source, SiteFile).to_site()


TYPED = """angle_deg: 30
polarisation: tm
antenna_distance_m: 9,19
through_distance_m: 3.5
panel_length_m: 4
panel_width_m: 3.5
"""
SITE = Site(30, "TM", 9.19, 3.5, 4, 3.5)


@pytest.mark.parametrize(("name", "echo_ns"), [("open-30", 49.6), ("open-60", 67.0)])
def test_the_shipped_sites_have_their_published_echo_times(name, echo_ns):
    assert load_site(name).echo_time_s * 1e9 == pytest.approx(echo_ns, abs=0.1)


def test_every_shipped_site_is_named_as_its_file():
    assert tuple(load_site(name).name for name in names("sites")) == names("sites")


def test_a_site_without_a_name_takes_that_of_its_file(tmp_path):
    path = tmp_path / "yard.yaml"
    path.write_text(TYPED)
    assert load_site(path) == replace(SITE, name="yard")


@pytest.mark.parametrize(
    ("typed", "antenna"),
    [
        ("Short dipole", Antenna("short-dipole")),
        ("{kind: horn, beamwidth_e_deg: 40}", Antenna("horn", 40)),
    ],
)
def test_an_antenna_is_a_kind_or_a_mapping(typed, antenna):
    assert parse_site(f"{TYPED}antenna: {typed}", "site").antenna == antenna


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("antenna: hron", "antenna: 'hron' is not known. Did you mean horn?"),
        ("antenna: {knid: horn}", "antenna.knid: unknown key. Did you mean kind?"),
        ("antenna: {beamwidth_e_deg: 1}", "antenna.beamwidth_e_deg: must be from 2 to 180, not 1."),
        ("panel_thickness_m: 127", "panel_thickness_m: must be from 0 to 2, not 127."),
    ],
)
def test_one_mistake_gives_one_message_with_its_line(line, message):
    with pytest.raises(InputError) as caught:
        parse_site(TYPED + line, "site")
    assert str(caught.value) == f"site, line 7: {message}"


@given(st.floats(0, 85), st.none() | st.floats(0, 2), st.none() | st.floats(2, 180), st.text("0n:"))
def test_a_saved_site_reads_back_exactly(angle_deg, thickness_m, beamwidth_deg, name):
    antenna = Antenna("horn", beamwidth_deg)
    site = replace(
        SITE, angle_deg=angle_deg, panel_thickness_m=thickness_m, antenna=antenna, name=name
    )
    assert parse_site(site_to_yaml(site), "saved") == site
