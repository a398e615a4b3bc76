"""Steps that check a test site, or measure a sample board. Each records one finding."""

from bench.sequencer.steps.base import Step
from bench.sequencer.steps.validation.board import BoardRotations
from bench.sequencer.steps.validation.height_scan import FloorLayouts, ScanHeight
from bench.sequencer.steps.validation.nsa import SiteAttenuation

STEPS: tuple[type[Step], ...] = (SiteAttenuation, ScanHeight, FloorLayouts, BoardRotations)
