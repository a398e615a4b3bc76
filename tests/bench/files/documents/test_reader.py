import random
from contextlib import suppress
from typing import Annotated, Literal

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from pydantic import Field, model_validator

from bench.files.documents import Document, Strict, dump_yaml, load_yaml, parse_yaml
from bench.model.errors import InputError, InvalidValueError
from tests.bench.files.helpers import mutate


class Plate(Strict):
    step: Literal["plate"]
    averages: int = Field(default=1, gt=0)


class Prompt(Strict):
    step: Literal["prompt"]
    prompt: str
    wait: bool = True


class Plan(Document):
    title: str = ""
    start_mhz: float = 80
    stop_mhz: float = 1e12
    angles_deg: tuple[float, ...] = ()
    steps: tuple[Annotated[Plate | Prompt, Field(discriminator="step")], ...] = ()

    @model_validator(mode="after")
    def _rises(self):
        if self.stop_mhz < self.start_mhz:
            raise InvalidValueError("stop_mhz", "must be above start_mhz")
        if len(self.steps) == 3:
            raise InvalidValueError("steps.2.step", "comes too late")
        return self


def parse(text):
    return parse_yaml(text, "plan.yaml", Plan)


def refusal(text):
    with pytest.raises(InputError) as caught:
        parse(text)
    return str(caught.value)


def test_every_problem_is_listed_with_its_line_key_and_nearest_name():
    text = (
        "start: 90\nsteps:\n  - step: plat\n  - step: prompt\n    promt: Lay the plate\n"
        "  - step: plate\n    averages: 0\n  - averages: 2\n  - step: prompt\n    prompt: [a]\n"
    )
    assert refusal(text).splitlines() == [
        "plan.yaml, line 1: start: unknown key. Did you mean start_mhz?",
        "plan.yaml, line 3: steps[1].step: 'plat' is not known. Did you mean plate?",
        "plan.yaml, line 5: steps[2].promt: unknown key. Did you mean prompt?",
        "plan.yaml, line 7: steps[3].averages: must be greater than 0, not '0'.",
        "plan.yaml, line 8: steps[4].step: this key is missing. Add it.",
        "plan.yaml, line 10: steps[5].prompt: must be text (put it in quotes if it holds a colon "
        "or a bracket).",
    ]


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("1e9", 1e9),
        ("010", 10),
        ("9,74", 9.74),
        ("0,125", 0.125),
        ("−14", -14),
        ("８０．５", 80.5),
        ("'80'", 80),
        (".5", 0.5),
        ("80\u00a0", 80),
    ],
)
def test_numbers_are_read_as_people_mean_them(typed, number):
    assert parse(f"start_mhz: {typed}").start_mhz == number


@pytest.mark.parametrize("typed", ["no", "010", "1.10", "1:30", "1e9", "2024-01-02", "true", "1,5"])
def test_text_stays_as_typed(typed):
    assert parse(f"title: {typed}").title == typed


def test_choices_and_switches_are_read_in_any_case():
    (step,) = parse("steps: [{step: Prompt, prompt: 12, wait: No}]").steps
    assert step == Prompt(step="prompt", prompt="12", wait=False)


def test_aliases_and_merges_repeat_a_step():
    first, second = parse("steps:\n- &a {step: plate, averages: 4}\n- <<: *a\n  averages: 8").steps
    assert (first.averages, second.step, second.averages) == (4, "plate", 8)


@pytest.mark.parametrize("text", ["title：板\n", "---\ntitle:\u3000板\n\t\n---\n", "title:\t板"])
def test_spaces_and_colons_of_a_japanese_keyboard_are_understood(text):
    assert parse(text).title == "板"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_a_file_is_read_in_any_encoding(tmp_path, encoding):
    path = tmp_path / "plan.yaml"
    path.write_bytes("# 手順\r\ntitle: 検査\r\n".encode(encoding))
    assert load_yaml(path, Plan).title == "検査"


def test_an_unknown_code_page_is_refused_in_a_value_but_not_in_a_comment(tmp_path):
    path = tmp_path / "plan.yaml"
    path.write_bytes("# Проверка\ntitle: a\n".encode("cp1251"))
    assert load_yaml(path, Plan).title == "a"
    path.write_bytes("\ntitle: Проверка\n".encode("cp1251"))
    with pytest.raises(InputError, match=r"line 2: .*UTF-8"):
        load_yaml(path, Plan)


LAUGHS = "a0: &a0 [x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}, *a{n - 1}]\n" for n in range(1, 30)
)
REFUSALS = [
    ("title: a\n\ntitle: b", "line 3: 'title' is already on line 1"),
    ("steps:\n\t- step: plate", "line 2: indent with spaces"),
    ("title: a\nstart_mhz:80\nstop_mhz: 90", "line 2: write a colon and a space"),
    ("title: a\nangles_deg: [30, 60\nstop_mhz: 90", "line 2: this is not valid YAML"),
    ("title: a\nstart_mhz: 1,000", "line 2: start_mhz: must be a number, not '1,000'"),
    ("start_mhz: 1:30", "must be a number, not '1:30'"),
    ("start_mhz: 80 MHz", "the unit is in the key's name"),
    ("start_mhz: yes", "must be a number"),
    ("start_mhz: .nan", "must be a number"),
    ("start_mhz: nan", "finite"),
    ("start_mhz: 1e999", "finite"),
    ("start_mhz:", "has no value"),
    ("angles_deg: [32,5, 60]", "decimals with a point"),
    ("angles_deg: 30", "must be a list"),
    ("start_mhz: 90\n\nstop_mhz: 80", "line 3: stop_mhz: must be above start_mhz."),
    ("steps:" + "\n- step: plate" * 3, "line 4: steps[3].step: comes too late."),
    ("title: a\n---\ntitle: b", "line 3: a second document"),
    ("title: a\nstart_mhz: 8\x07", "line 2: delete the control character"),
    ("title: !!python/name:os.getcwd ''", "tags such as"),
    ("# nothing\n", "is empty"),
    ("- a\n- b", "must be 'key: value' lines"),
    ("title: &a [*a]", "no &a ends above"),
    (LAUGHS, "limit of 100,000 values"),
    ("title: " + "[" * 50_000, "limit of 40 levels"),
    ("#" * 2_000_001, "2 MB"),
]


@pytest.mark.parametrize(("text", "cause"), REFUSALS, ids=[cause for _, cause in REFUSALS])
def test_refusals_name_their_cause(text, cause):
    assert cause in refusal(text)


def test_a_newer_version_is_refused_as_such_and_not_key_by_key():
    (message,) = refusal("version: 2\nnovelty: 1").splitlines()
    assert "version 2" in message
    assert "newer panelbench" in message


def test_a_mutated_file_gives_a_document_or_an_input_error(tmp_path):
    sample = (
        "version: 1\ntitle: 'Lot 1'\nstart_mhz: 80,5\nangles_deg: [30, 60]\nsteps:\n"
        "  - &a {step: plate, averages: 2}\n  - step: prompt\n    prompt: |\n      Lay it\n"
    )
    chance, path, readable = random.Random(1), tmp_path / "plan.yaml", 0
    for _ in range(1000):
        path.write_bytes(mutate(sample, chance))
        with suppress(InputError):
            readable += isinstance(load_yaml(path, Plan), Plan)
    assert 0 < readable < 1000


AWKWARD = st.text("ab01 .,:#-'\"\\\n\t：\u3000\u00a0\u2028\ufffd板") | st.sampled_from(
    ["no", "null", "010", "1e9", "nan", "a "]
)


@given(AWKWARD, st.floats(-1e12, 1e12))
def test_what_is_written_reads_back_exactly_here_and_in_pyyaml(title, start_mhz):
    text = dump_yaml({"title": title, "start_mhz": start_mhz, "stop_mhz": None})
    assert parse(text) == Plan(title=title, start_mhz=start_mhz)
    assert yaml.safe_load(text) == {"title": title, "start_mhz": start_mhz}
