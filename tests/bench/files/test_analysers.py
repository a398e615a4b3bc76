import pytest

from bench.files.analysers import AnalyserFile, find_analyser, save_analyser
from bench.model.errors import InputError


def test_resource_string_stands_for_itself_and_a_shipped_name_for_its_file():
    assert find_analyser("GPIB0::7::INSTR") == AnalyserFile(resource="GPIB0::7::INSTR")
    assert find_analyser("gpib").resource == "GPIB0::16::INSTR"


def test_saved_analyser_is_found_by_name_before_a_shipped_one():
    mine = AnalyserFile(resource="GPIB1::5::INSTR", visa_library="@ivi")

    path = save_analyser("gpib", mine)

    assert find_analyser("gpib") == find_analyser(str(path)) == mine


def test_bad_resource_in_a_file_is_shown_with_its_line(tmp_path):
    path = tmp_path / "yard.yaml"
    path.write_text("version: 1\nresource: GPIB0::99::INSTR\n")

    with pytest.raises(InputError, match=r"yard\.yaml.*2.*GPIB address"):
        find_analyser(str(path))


@pytest.mark.parametrize("typed", ["192.168.0.10", "TCPIP0::vna::SOCKET"])
def test_neither_name_nor_resource_shows_what_a_resource_looks_like(typed):
    with pytest.raises(InputError, match="GPIB0::16::INSTR"):
        find_analyser(typed)


def test_simulators_name_cannot_be_taken():
    with pytest.raises(InputError, match="belongs to the simulator"):
        save_analyser("Sim", AnalyserFile(resource="GPIB0::16::INSTR"))
