from drivers.simulated.server import serve
from tests.drivers.helpers import cables


def test_simulated_station_passes_every_check(cli):
    outcome = cli("check", "--analyser", "sim", "--json")

    assert (outcome.status, outcome.json["verdict"], outcome.json["simulated"]) == (0, "pass", True)
    assert {check["name"]: check["verdict"] for check in outcome.json["checks"]} == dict.fromkeys(
        ["settings", "transfer", "repeatability", "noise", "long-cables", "faults"], "pass"
    )


def test_fast_sweep_fails_with_a_remedy_and_its_traffic_replays_alike(cli, tmp_path):
    traffic = tmp_path / "traffic.jsonl"
    with serve(cables) as server:
        live = cli(
            "check", "--analyser", server.resource, "--sweep-time-s", 3, "--traffic", traffic
        )

    replayed = cli("check", "--replay", traffic)

    assert live.status == replayed.status == 1
    assert "Lengthen the sweep time" in live.out
    assert replayed.out == live.out


def test_neither_analyser_nor_traffic_is_bad_input(cli, tmp_path):
    damaged = tmp_path / "traffic.jsonl"
    damaged.write_text('{"format": "panelbench-traffic", "version": 1, "settings": 7}\n')

    assert cli("check").status == 2
    assert cli("check", "--replay", tmp_path / "absent.jsonl").status == 2
    assert "damaged" in cli("check", "--replay", damaged).err
