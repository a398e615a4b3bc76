import csv
import io
import re

import pytest
from pypdf import PdfReader

from bench.model.result import Gate
from bench.records.lots import enter_cause, save_lot, scrap_panel
from bench.sequencer.prompts import Answer, Choice, PromptKind
from tests.bench.records.helpers import add, change
from tests.bench.sequencer.helpers import Scripted, inspect, write_procedure

NAMES = ["=1+1", "<b>A&B</b>", "../x", "'; --", "北面-01", "{panel}", "$x$"]


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.fixture
def report(cli, tmp_path):
    """Issues a report to a new file, and gives its JSON, its text and its path."""

    def issue(*arguments):
        path = tmp_path / f"report-{len(list(tmp_path.glob('*.pdf')))}.pdf"
        issued = cli("report", *(arguments or ("--lot", "L1")), "--pdf", path, "--json")
        assert issued.status == 0, issued.err
        return issued.json, " ".join(pages(path)), path

    return issue


def test_a_lots_report_has_what_iso_17025_asks_for(report, data_dir):
    (data_dir / "laboratory.yaml").write_text("name: Quay lab\nplace: East yard\nauthorised_by: QM")
    add("P1", -20, spec="factory", angle_deg=32.5, weather="light rain", moisture_percent=6.5)
    add("P2", -22, spec="factory", angle_deg=32.5)
    change(save_lot, customer="North tower", product="Granite type")

    issued, text, path = report("--lot", "L1", "--condition", "dry, undamaged")

    stated = ["Quay lab", "East yard", "North tower", "Granite type", "dry, undamaged", "QM"]
    stated += ["light rain", "Date of test", "Date of issue", "Network analyser", "Departures"]
    stated += ["factory", "Simple acceptance", "only to the items tested", "PASS", "6.5"]
    stated += ["+4.0", "−20.2 … −19.8", "−21.0"]  # P1's margin and interval, and the mean
    assert [words for words in stated if words not in text] == []
    assert "SIMULATED" not in text
    texts = pages(path)
    for number, page in enumerate(texts, 1):
        assert issued["report"] in page
        assert re.search(rf"{number} / ?{len(texts)}", page)
    assert "End of report" in texts[-1]


def test_a_simulated_run_says_so_on_every_page_and_a_hand_set_gate_is_a_departure(report, tmp_path):
    regate = Answer(Choice.REGATE, gate=Gate(47e-9, 55e-9))
    operator = Scripted({(PromptKind.REVIEW, "panel"): [regate]})
    run = inspect(write_procedure(tmp_path), "P1", operator=operator)[-1].run

    _, text, path = report(run.id)

    assert all("SIMULATED" in page for page in pages(path))
    assert "The gate was set by hand for: P1" in text
    assert "8753ET" in text


def test_retests_causes_and_scrapped_panels_are_shown(report):
    first = add("P1", -10)
    add("P1", -20, retest_reason="it lay crooked")
    add("P2", -9)
    change(enter_cause, "P2", "fins missing")
    change(scrap_panel, "P2", "beyond repair")

    text = report()[1]
    for words in (
        "Test 1: FAIL, margin −4.0 dB",
        "it lay crooked",
        "fins missing",
        "beyond repair",
    ):
        assert words in text
    assert "on hold" in text
    assert "Verdict on panel P1 SUPERSEDED" in report(first.run_id, "--panel", "P1")[1]


def test_a_passed_lot_names_its_scrapped_panel_at_the_top_and_its_cause_once(report):
    for angle_deg in (30, 60):
        add("P1", -20, angle_deg=angle_deg)
        add("P2", -9, angle_deg=angle_deg)
    change(enter_cause, "P2", "fins missing")
    change(scrap_panel, "P2", "beyond repair")

    text = report()[1]

    assert re.search("PASS .*must not ship: P2. Particulars", text)
    assert text.count("fins missing") == 1
    assert "the worse angle" in text


def test_a_pass_on_one_panel_does_not_hide_its_lots_failure(report):
    add("P1", -20)
    add("P2", -10)

    assert (
        "Its lot as a whole, on the date of issue: FAIL"
        in report("--lot", "L1", "--panel", "P1")[1]
    )


@pytest.mark.parametrize("language", ["en", "ja"])
def test_names_stay_text_in_the_pdf(report, language):
    for name in [*NAMES, "한"]:
        add(name, -20)
    change(save_lot, customer="<font size=90>" + "long " * 1900)

    text = report("--lot", "L1", "--language", language)[1]

    assert [name for name in [*NAMES, "[U+D55C]", "<font size=90>"] if name not in text] == []


def test_a_japanese_report_is_in_japanese_and_carries_its_font(report):
    add("P1", -20)

    _, text, path = report("--lot", "L1", "--language", "ja")

    assert "合格" in text
    assert "Decision rule" not in text
    fonts = PdfReader(path).pages[0]["/Resources"]["/Font"].values()
    gothic = [font.get_object() for font in fonts if "Gothic" in font.get_object()["/BaseFont"]]
    assert "/FontFile2" in gothic[0]["/FontDescriptor"]


def test_names_stay_text_in_the_summary(cli):
    for name in NAMES:
        add(name, -20)

    rows = list(csv.DictReader(io.StringIO(cli("report", "--lot", "L1", "--csv", "-").out)))

    assert [row["panel"] for row in rows] == ["'=1+1", *NAMES[1:]]
    assert {(row["margin_db"], row["reflection_200_mhz_db"]) for row in rows} == {("6.0", "-20.0")}


def test_an_issued_report_is_kept_and_only_amended(report, cli, tmp_path):
    add("P1", -20)
    first, _, path = report()
    again, _, copy = report()
    assert (again, copy.read_bytes()) == (first, path.read_bytes())

    add("P2", -10)
    assert "never overwritten" in cli("report", "--lot", "L1", "--pdf", path).err
    second, text, _ = report("--lot", "L1", "--amend", "a panel was added")

    assert second["amends"] == first["report"] != second["report"]
    assert f"replaces report {first['report']}. Reason: a panel was added" in text
    cli("reports", first["report"], "--pdf", tmp_path / "old.pdf")
    assert (tmp_path / "old.pdf").read_bytes() == copy.read_bytes()


def test_no_output_overwrites_the_records_or_an_issued_report(report, cli, data_dir):
    add("P1", -20)
    for path in (report()[2], data_dir / "records.sqlite"):
        before = path.read_bytes()

        assert cli("trends", "--csv", path).status == 2
        assert path.read_bytes() == before


def test_a_report_that_cannot_be_written_is_not_issued(cli, tmp_path):
    add("P1", -20)

    assert cli("report", "--lot", "L1", "--pdf", tmp_path / "no/such.pdf").status == 2
    assert cli("reports", "--json").json["reports"] == []


def test_a_site_check_has_a_report_too(report, cli):
    run = cli("run", "site-height-scan", "--analyser", "sim", "--yes", "--json").json

    text = report(run["run"])[1]

    assert run["findings"][0]["title"] in text
    assert run["verdict"].upper() in text
