import numpy as np
import pytest

from bench.files.catalogue import names
from bench.files.stacks import load_stack
from bench.model.errors import InputError
from bench.model.stack import Dimension
from bench.physics.layers import reflection
from bench.planning.panel.reflect import reflect

PUBLISHED_PITCHES_MM = {"granite": (27, 38), "ecp": (24, 38), "vfrc": (24.5, 40), "glass": (27, 42)}
TABLED = (
    "materials: {tile: {table: tile.csv}}\nlayers: [{kind: slab, material: tile, thickness_mm: 5}]"
)


@pytest.fixture
def written(tmp_path):
    def write(text, name="mine.yaml"):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def test_every_published_panel_is_built_in_with_its_pitch():
    for face, pitches_mm in PUBLISHED_PITCHES_MM.items():
        for angle_deg, pitch_mm in zip((30, 60), pitches_mm, strict=True):
            stack = load_stack(f"{face}-{angle_deg}")
            assert stack.angle_deg == angle_deg
            assert stack.value(Dimension.PITCH) == pytest.approx(pitch_mm / 1e3)


def test_every_built_in_stack_loads_and_says_what_it_is():
    assert all(load_stack(name).description for name in names("stacks"))


def test_material_may_be_in_the_file_beside_it_or_in_the_data_folder(written, data_dir):
    (data_dir / "materials").mkdir()
    (data_dir / "materials" / "granite.yaml").write_text("permittivity: 4")
    written("permittivity: {real: 3, loss: 0.5}", "beside.yaml")
    layers = [
        f"{{kind: slab, material: {m}, thickness_mm: 1}}" for m in ("own", "beside.yaml", "granite")
    ]
    path = written(f"materials: {{own: {{permittivity: 2}}}}\nlayers: [{', '.join(layers)}]")
    assert [each.permittivity.constant for each in load_stack(path).materials] == [2, 3 - 0.5j, 4]


@pytest.mark.parametrize("sign", [1, -1])
def test_coarse_table_of_ferrite_reflects_as_its_law_does(written, sign):
    frequency_mhz = np.geomspace(1000, 30, 12)
    mu = 1 + 1025.9 / (1 + 1j * frequency_mhz / 8.06)
    rows = [f"{f},12.9,0,{m.real},{sign * m.imag}" for f, m in zip(frequency_mhz, mu, strict=True)]
    written("\n".join(["frequency_mhz,eps_real,eps_loss,mu_real,mu_imag", *rows]), "tile.csv")
    answer = reflect(load_stack(written(TABLED)), angle_deg=0)
    by_law = load_stack(written("layers: [{kind: slab, material: ferrite, thickness_mm: 5}]"))
    assert answer.frequency_hz[[0, -1]] == pytest.approx([30e6, 1000e6])
    np.testing.assert_allclose(
        answer.reflection, reflection(by_law, answer.frequency_hz, 0, "TM"), atol=0.003
    )


def test_table_is_never_extrapolated(written):
    written("frequency_mhz,eps_real,eps_loss\n100,5,1\n200,4,1\n", "tile.csv")
    with pytest.raises(InputError, match="covers 100 to 200 MHz, but 300 MHz"):
        reflection(load_stack(written(TABLED)), [150e6, 300e6], 0, "TM")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("frequency_mhz,eps_real,eps_loss\n100,5,1\n200,4,-1\n300,4,1", "line 3.*sign"),
        ("frequency_mhz,eps_real,eps_loss\n100,5,1\n100,4,1", "only once"),
        ("frequency_mhz,a,b\n100,5,1\n200,4,1", "needs the columns"),
    ],
)
def test_unusable_table_is_refused_with_its_reason(written, table, words):
    written(table, "tile.csv")
    with pytest.raises(InputError, match=words):
        load_stack(written(TABLED))


@pytest.mark.parametrize(
    ("layer", "words"),
    [
        ("kind: slab, material: glass, thickness_mm: -3", "line 2.*thickness_mm"),
        ("kind: fins, material: ferrite, depth_mm: 9, width_mm: 8, fill: 1.2", "line 2.*fill"),
        ("kind: fins, material: ferrite, depth_mm: 9, width_mm: 8, pitch_mm: 4", "above 1"),
        ("kind: fins, material: ferrite, depth_mm: 9, width_mm: 8", "either this or fill"),
        ("kind: slab, material: granit, thickness_mm: 3", "layer 1.*Did you mean granite"),
        ("kind: wedge, material: glass", "slab"),
    ],
)
def test_impossible_layer_is_refused_with_its_place(written, layer, words):
    with pytest.raises(InputError, match=words):
        load_stack(written(f"layers:\n  - {{{layer}}}\n"))
