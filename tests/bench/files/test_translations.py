from string import Formatter

import pytest

from bench.files.translations import catalogue_path, read_catalogue, translator
from bench.model.errors import InputError
from bench.model.message import Message
from drivers.complaints import Complaint, require_none
from drivers.errors import AnalyserError
from scripts.update_translations import marked_literals, source_texts, write_catalogue


def places(text):
    return {(name, style) for _, name, style, _ in Formatter().parse(text) if name is not None}


def test_every_text_of_the_product_is_in_japanese_with_the_same_places():
    catalogue = read_catalogue(catalogue_path("ja"))
    texts = source_texts()

    assert "Lay panel {panel} on the stand, with no plate on it." in texts
    missing = [text for text in texts if not catalogue.get(text)]
    assert missing == [], "Run `python -m scripts.update_translations` and translate these."
    assert [text for text in texts if places(text) != places(catalogue[text])] == []


def test_a_users_text_is_not_translated_and_keeps_its_braces():
    message = Message("Lot {lot}", {"lot": "PASS {0}"})

    assert message.render(translator("ja")) == "ロット PASS {0}"
    assert translator("ja")("A prompt of my own") == "A prompt of my own"
    assert translator("en")("PASS") == "PASS"


def test_a_faults_remedy_is_in_japanese_and_the_analysers_own_words_stay():
    with pytest.raises(AnalyserError) as fault:
        require_none([Complaint("OVERLOAD ON INPUT B, POWER REDUCED", 59)])
    message = Message("Not accepted: {problem}", {"problem": str(fault.value)})

    shown = message.render(translator("ja"))

    assert "OVERLOAD ON INPUT B" in shown
    assert "attenuator" in str(message)
    assert "attenuator" not in shown
    assert "減衰器" in shown


def test_an_unknown_language_is_refused_with_the_choices():
    with pytest.raises(InputError, match="en or ja"):
        translator("../ja")


def test_only_marked_literals_are_gathered(tmp_path):
    source = tmp_path / "example.py"
    source.write_text('tr("a" if x else "b"); Message("c" "d", {"k": "no"}); tr(name); print("no")')

    assert sorted(marked_literals(source)) == ["a", "b", "cd"]


def test_a_written_catalogue_reads_back_whatever_signs_it_holds(tmp_path):
    translations = {"a < b & 'c'  [F5]": "甲 < 乙", "Not yet": ""}

    write_catalogue(tmp_path / "ja.ts", translations)

    assert read_catalogue(tmp_path / "ja.ts") == translations
