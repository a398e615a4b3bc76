from pathlib import Path

import pytest

from bench.files.catalogue import names
from bench.files.sites import load_site
from bench.files.specifications import load_specification
from bench.gui.logic import forms
from bench.gui.logic.connecting import resource_from
from bench.gui.logic.file_choice import FileChoice
from bench.gui.logic.numbers import FormError, number
from bench.gui.logic.starting import panel_names
from drivers.resources import LinkKind


@pytest.mark.parametrize("text", ["-9.19", " −9,19 ", "－９．１９", "ー9.19", "-919e-2"])
def test_a_number_is_the_same_on_any_keyboard(text):
    assert number(text, "Distance") == -9.19


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1,000", "9 m", "1_0", "1.2.3"])
def test_a_doubtful_number_is_refused_by_the_name_of_its_field(text):
    with pytest.raises(FormError, match="Distance"):
        number(text, "Distance")


@pytest.mark.parametrize("name", names("sites"))
def test_a_site_is_unchanged_by_its_form(name):
    site = load_site(name)
    texts = forms.site_texts(site)

    assert forms.site_from(texts, site.name, site.polarisation, site.antenna.kind) == site


@pytest.mark.parametrize("name", names("specifications"))
def test_a_specifications_limits_are_unchanged_by_its_form(name):
    before = load_specification(name)

    after = forms.specification_from(name, forms.limit_rows(before), before.rule, "30, 60", "")

    assert (after.panel_limits, after.mean_limits) == (before.panel_limits, before.mean_limits)
    assert after.angles_deg == (30, 60)


@pytest.mark.parametrize("typed", ["30,60", "30、60", "30 60", "30; 60"])
def test_angles_are_a_list_however_they_are_parted(typed):
    rows = [forms.LimitRow("90", "560", "-14")]

    assert forms.specification_from("a", rows, "simple", typed, "").angles_deg == (30, 60)


def test_a_form_never_saves_over_another_of_the_users_files(data_dir):
    forms.save_own("sites", "yard", "first", None, opened_as="open-30")

    with pytest.raises(FormError, match="taken"):
        forms.save_own("sites", "yard", "second", None, opened_as="open-30")
    assert (data_dir / "sites" / "yard.yaml").read_text() == "first"


def test_a_gpib_address_must_be_whole_and_is_16_if_left_out():
    assert resource_from(LinkKind.GPIB, {"board": "", "gpib_address": ""}) == "GPIB0::16::INSTR"
    with pytest.raises(FormError, match="GPIB address"):
        resource_from(LinkKind.GPIB, {"board": "0", "gpib_address": "16.5"})


def test_panels_can_be_pasted_from_a_row_or_a_column():
    assert panel_names(" A 1\r\nA2\tA3, A4、A5\n\n") == ("A 1", "A2", "A3", "A4", "A5")


def test_files_take_their_roles_from_their_names_and_no_unknown_one_is_the_plate():
    chosen = FileChoice()
    chosen.add(map(Path, ["0417.s2p", "reflection.s2p", "template.csv", "THRU.s2p", "noDUT.s2p"]))
    assert not chosen.complete

    chosen.add([Path("金属板.s2p")])
    assert {role: path.stem for role, path in chosen.roles.items()} == {
        "plate": "金属板",
        "panel": "0417",
        "empty": "noDUT",
        "through": "THRU",
    }
