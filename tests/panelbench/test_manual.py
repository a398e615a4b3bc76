"""The manual's examples, run as a reader would run them."""

import re
import socketserver
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest

import panelbench
from bench.files.sites import load_site
from bench.physics.simulated import FlatAbsorber, MetalPlate, SimulatedSite
from panelbench import extend

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
PLUGIN = "# our_lab.py"


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize(
    "example", [code for code in blocks("python.md", "python") if PLUGIN not in code], ids=range(3)
)
def test_a_python_example_runs(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    site, frequency_hz = SimulatedSite(load_site("open-30")), np.linspace(80e6, 1e9, 801)
    panelbench.write_touchstone(site.sweep(MetalPlate(), frequency_hz), "plate.s2p")
    panelbench.write_touchstone(site.sweep(FlatAbsorber(0.05), frequency_hz), "panel.s2p")

    assert "assert" in example
    exec(example, {})


def test_the_example_procedure_runs(cli, tmp_path):
    path = tmp_path / "north.yaml"
    path.write_text(blocks("procedures.md", "yaml")[0], encoding="utf-8")

    ran = cli(
        "run", path, "--analyser", "sim", "--lot", "L", "--panel", "P", "-y", "--method", "gate"
    )

    assert ran.status == 0
    assert "Wipe panel P dry." in ran.err


@pytest.fixture
def with_our_lab(tmp_path):
    """Runs a command in a folder where the manual's package counts as installed."""
    code = [block for block in blocks("python.md", "python") if PLUGIN in block]
    (tmp_path / "our_lab.py").write_text("\n".join(code), encoding="utf-8")
    points = re.sub(r'project\.entry-points\.|"', "", blocks("python.md", "toml")[0])
    (tmp_path / "our_lab-1.dist-info").mkdir()
    (tmp_path / "our_lab-1.dist-info/METADATA").write_text("Name: our-lab\nVersion: 1\n")
    (tmp_path / "our_lab-1.dist-info/entry_points.txt").write_text(points)

    def call(*arguments):
        command = [sys.executable, "-m", "panelbench", *arguments]
        return subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)

    return call


def test_a_laboratorys_own_step_runs_and_decides(with_our_lab, tmp_path):
    (tmp_path / "cables.yaml").write_text("steps:\n  - {step: cable_loss, max_loss_db: 15}\n")

    ran = with_our_lab("run", "cables.yaml", "--analyser", "sim", "--yes")

    assert (ran.returncode, "20.0 dB" in ran.stdout) == (1, True), ran.stderr


class AcmeAnalyser(socketserver.StreamRequestHandler):
    def handle(self):
        replies = {b"IDN?": b"ACME,V1,7,1.0", b"POINTS?": b"3", b"MEASURE?": b"1,2,3,4,5,6"}
        for line in self.rfile:
            if reply := replies.get(line.strip(b"*;\r\n")):
                self.wfile.write(reply + b"\n")


def test_a_laboratorys_own_driver_is_picked_by_identity(with_our_lab):
    with socketserver.TCPServer(("127.0.0.1", 0), AcmeAnalyser) as server:
        thread = threading.Thread(target=server.serve_forever, args=(0.01,))
        thread.start()
        resource = f"TCPIP0::127.0.0.1::{server.server_address[1]}::SOCKET"
        band = ["--start-mhz", "1", "--stop-mhz", "3", "--points", "3"]
        ran = with_our_lab("sweep", "--analyser", resource, *band, "--csv", "-")
        server.shutdown()
        thread.join()

    assert ran.stdout.split()[-1:] == ["3000000.0,5.0,6.0"], ran.stderr


def test_every_public_name_exists_and_is_in_the_manual():
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    for module in (panelbench, extend):
        for name in module.__all__:
            assert getattr(module, name)
            assert name in manual


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https?:)([^)]+)\)", page.read_text(encoding="utf-8")):
        name, _, anchor = target.partition("#")
        path = page.parent / name if name else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            anchors = [re.sub(r"[^\w -]", "", one).lower().replace(" ", "-") for one in headings]
            assert anchor in anchors, target
