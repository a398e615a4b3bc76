import pytest

from bench.files.catalogue import find, names, user_path
from bench.model.errors import InputError


def own_site(data_dir, name):
    path = user_path("sites", name, data_dir)
    path.parent.mkdir(exist_ok=True)
    path.touch()
    return path


def test_the_users_own_file_comes_before_the_shipped_one(data_dir):
    assert find("sites", "factory").parent.parent.name == "config"
    path = own_site(data_dir, "factory")
    assert find("sites", "factory") == find("sites", "Factory.yaml") == path


def test_names_are_those_of_both_folders(data_dir):
    own_site(data_dir, "千葉")
    assert {"open-30", "千葉"} <= set(names("sites"))


def test_a_path_is_taken_as_it_is_but_a_stray_file_does_not_hide_a_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("mine.yml", "factory"):
        (tmp_path / name).touch()
    assert find("sites", "mine.yml").resolve() == (tmp_path / "mine.yml").resolve()
    assert find("sites", "factory").suffix == ".yaml"


@pytest.mark.parametrize(
    ("asked", "cause"),
    [
        ("opne-60", "Did you mean open-60?"),
        ("zzz", "Choose from: factory, open-30"),
        ("factory.yaml", "There is no site or file"),
        ("somewhere/factory.yaml", "There is no file"),
        ("x" * 5000, "There is no site or file"),
    ],
    ids=range(5),
)
def test_an_unknown_name_is_refused_with_the_nearest(asked, cause):
    with pytest.raises(InputError) as caught:
        find("sites", asked)
    assert cause in str(caught.value)


@pytest.mark.parametrize("name", ["", "../up", "a\\b", "CON", "a:b", "end.", "x" * 61])
def test_a_name_cannot_lead_out_of_the_folder_or_break_on_windows(name):
    with pytest.raises(InputError, match="cannot be the name of a file"):
        user_path("sites", name)
