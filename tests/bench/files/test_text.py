import pytest

from bench.files.text import UNREADABLE, decode_text, read_text
from bench.model.errors import InputError


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((text, "cp932") for text in ("パネル-01", "東-01", "表示", "ﾊﾟﾈﾙ-01", "Ａ１", "30°")),
        *((text, "cp1252") for text in ("Béton", "éléphant", "30°C", "Größe", "it’s “new”", "±µ")),
        ("Phase [°] 板", "utf-16-le"),
    ],
)
def test_the_encoding_is_told_from_the_bytes(text, encoding):
    assert decode_text(text.encode(encoding), "file") == text


@pytest.mark.parametrize(
    ("text", "encoding"), [("Панель", "cp1251"), ("吸波材料", "gbk"), ("흡수체", "cp949")]
)
def test_other_code_pages_are_marked_unreadable_and_not_misspelt(text, encoding):
    assert set(decode_text(text.encode(encoding), "file")) == {UNREADABLE}


def test_one_stray_byte_does_not_garble_the_rest_of_a_utf_8_file():
    assert decode_text("Béton coulé".encode() + b" \xb0", "file") == f"Béton coulé {UNREADABLE}"


def test_utf_16_that_is_cut_off_is_refused():
    with pytest.raises(InputError, match="cut off"):
        decode_text("1 2 3".encode("utf-16")[:-1], "file")


@pytest.mark.parametrize(("name", "cause"), [("absent", "There is no file"), (".", "is a folder")])
def test_what_is_not_a_file_is_refused(tmp_path, name, cause):
    with pytest.raises(InputError, match=cause):
        read_text(tmp_path / name)
