import pytest

from bench.files.stacks import load_stack
from bench.model.errors import InputError
from bench.model.material import AIR, Law, Material, Table
from bench.model.stack import Dimension, Fins, Slab, Stack


@pytest.mark.parametrize("name", ["granite-30", "granite-60", "glass-30", "solid-normal"])
def test_changing_one_dimension_leaves_the_others_as_drawn(name):
    stack = load_stack(name)
    drawn = {each: stack.value(each) for each in stack.dimensions}
    for dimension, value in drawn.items():
        changed = stack.varied(dimension, value + 0.002)
        assert {each: changed.value(each) for each in drawn} == drawn | {dimension: value + 0.002}


def test_air_gap_of_a_glass_panel_is_its_own_air_layer():
    assert load_stack("glass-30").value(Dimension.AIR_GAP) == pytest.approx(0.1)


def test_air_gap_opens_just_behind_the_face():
    stack = load_stack("granite-30").varied(Dimension.AIR_GAP, 0.005)
    assert [each.material.name for each in stack.layers] == [
        "concrete",
        "ferrite",
        "air",
        "granite",
    ]


def test_width_and_pitch_can_grow_together_past_the_old_pitch():
    stack = load_stack("granite-30").with_values({Dimension.FIN_WIDTH: 0.04, Dimension.PITCH: 0.08})
    assert stack.layers[1].fill == 0.5


@pytest.mark.parametrize(
    ("build", "words"),
    [
        (lambda: Slab(AIR, -0.001), "thickness_mm"),
        (lambda: Slab(AIR, float("nan")), "thickness_mm"),
        (lambda: Fins(AIR, 0.017, 0.008, 0.004), "fill of 2 is above 1"),
        (lambda: Stack("empty", ()), "layers"),
        (lambda: Material("gain", Law(2 + 1j)), "loss"),
        (lambda: Table((2e6, 1e6), (1, 1)), "rising"),
        (lambda: load_stack("solid-normal").value(Dimension.PITCH), "has no pitch"),
        (lambda: load_stack("glass-30").varied(Dimension.MOISTURE, 5), "has no moisture"),
    ],
)
def test_impossible_panel_is_refused_with_its_reason(build, words):
    with pytest.raises(InputError, match=words):
        build()
