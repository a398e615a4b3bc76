import pytest

from bench.files.catalogue import find, names
from bench.model.errors import InputError
from bench.sequencer.procedure import load_procedure
from tests.bench.sequencer.helpers import STEPS, write_procedure


@pytest.mark.parametrize("name", names("procedures"))
def test_every_shipped_procedure_is_valid_and_has_a_title(name):
    assert load_procedure(name).title


# The helper's own keys take lines 1 to 4, `extra` is line 5, and the steps begin at line 7.
@pytest.mark.parametrize(
    ("extra", "steps", "words"),
    [
        ("analyzer: {points: 201}", STEPS, ["line 5", "analyzer", "analyser"]),
        ("design: granit-30", STEPS, ["line 5", "granite-30"]),
        ("analyser: {start_mhz: 900, stop_mhz: 100}", STEPS, ["line 5", "stop_mhz"]),
        ("", STEPS.replace("plate", "plaet"), ["line 8", "plaet", "plate"]),
        ("", STEPS + "        promt: Go", ["line 12", "promt", "prompt"]),
        ("", STEPS + "        prompt: Lay {panel.__class__}", ["line 12", "{panel}"]),
        ("", STEPS.replace("  - step: plate\n", ""), ["line 10", "`plate`"]),
        ("", STEPS.replace("plate", "plate\n    optional: true"), ["line 12", "`plate`"]),
        (
            "",
            STEPS.replace("- step: each", "- {step: site, site: open-60}\n  - step: each"),
            ["12"],
        ),
        ("", STEPS + "  - {step: site, site: open-61}", ["line 12", "open-60"]),
        ("", STEPS + "  - step: panel", ["line 12", "each_panel"]),
        ("", STEPS.replace("step: panel", "step: moisture"), ["one `panel` step"]),
        ("", STEPS + "      - step: panel", ["one `panel` step"]),
        ("", STEPS + STEPS, ["line 15", "this angle"]),
        ("simulator: hp8753x", STEPS, ["line 5", "hp8753"]),
        ("", " []", ["at least one step"]),
    ],
)
def test_a_mistake_is_named_with_its_file_line_and_remedy(tmp_path, extra, steps, words):
    with pytest.raises(InputError) as refusal:
        load_procedure(write_procedure(tmp_path, steps, extra))

    for word in ["quick.yaml", *words]:
        assert word in str(refusal.value)


def test_a_site_file_is_found_beside_the_procedure(tmp_path, cli):
    (tmp_path / "yard.yaml").write_bytes(find("sites", "open-60").read_bytes())
    path = write_procedure(tmp_path, "\n  - {step: site, site: yard.yaml}" + STEPS)

    ran = cli("run", path, "--analyser", "sim", "--lot", "L", "--panel", "P", "--yes", "--json")

    assert ran.json["panels"][0]["results"][0]["angle_deg"] == 60
