import pytest

from bench.gui.logic.settings import FILE_NAME, Settings, load_settings, save_settings


@pytest.mark.parametrize("stored", [b"", b"\xff\x00", b"[1]", b'{"version": 1, "theme": 3}'])
def test_damaged_settings_give_the_defaults(data_dir, stored):
    (data_dir / FILE_NAME).write_bytes(stored)

    assert load_settings(data_dir) == Settings()


def test_a_newer_programs_settings_are_neither_read_nor_replaced(data_dir):
    newer = '{"version": 2, "theme": "dark"}'
    (data_dir / FILE_NAME).write_text(newer)

    save_settings(data_dir, Settings(operator="Day shift"))

    assert load_settings(data_dir) == Settings()
    assert (data_dir / FILE_NAME).read_text() == newer


def test_a_folder_that_cannot_be_written_does_not_stop_the_work(tmp_path, caplog):
    (tmp_path / "file").touch()

    save_settings(tmp_path / "file" / "data", Settings())

    assert "not saved" in caplog.text
