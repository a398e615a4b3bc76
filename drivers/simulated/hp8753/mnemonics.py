"""The simulated 8753's vocabulary."""

import re
from collections.abc import Callable

from drivers.simulated.formats import DISPLAY_FORMATS
from drivers.simulated.receiver import Receiver

UNITS = {"": 1.0, "HZ": 1.0, "KHZ": 1e3, "MHZ": 1e6, "GHZ": 1e9, "DB": 1.0, "V": 1.0}
UNITS |= {"S": 1.0, "MS": 1e-3, "US": 1e-6, "NS": 1e-9, "PS": 1e-12, "FS": 1e-15}
VALUE = re.compile(rf"([A-Z]+)([+-]?(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d{{1,2}})?)({'|'.join(UNITS)})")
SWITCH = re.compile(r"(AVERO|CORR|CORI|SOUP|DEBU|TIMDTRAN|GATEO)(ON|OFF|1|0|\?)")

NUMBERS: dict[str, tuple[str, Callable[[Receiver, float], None]]] = {
    "STAR": ("start_hz", Receiver.set_start),
    "STOP": ("stop_hz", Receiver.set_stop),
    "CENT": ("centre_hz", Receiver.set_centre),
    "SPAN": ("span_hz", Receiver.set_span),
    "POIN": ("points", Receiver.set_points),
    "IFBW": ("bandwidth_hz", Receiver.set_bandwidth),
    "POWE": ("power_dbm", Receiver.set_power),
    "SWET": ("sweep_time_s", Receiver.set_sweep_time),
    "AVERFACT": ("average_factor", Receiver.set_average_factor),
}
# One-of-many choices; the first of each is the preset.
CHOICES = {
    "channel": ("CHAN1", "CHAN2"),
    "display": DISPLAY_FORMATS,
    "form": ("FORM4", "FORM1", "FORM2", "FORM3", "FORM5"),
    "kit": ("CALK7MM", "CALKN50", "CALK35MM"),
    "trigger": ("CONT", "HOLD"),
    "sweep": ("LINFREQ", "LOGFREQ"),
}
GROUPS = {code: group for group, codes in CHOICES.items() for code in codes}
INPUTS = ("AR", "BR", "AB", "MEASA", "MEASB", "MEASR")
STANDARDS = tuple(f"STAN{letter}" for letter in "ABCDEFG")
ANSWERS_OPC = re.compile(r"SING|NUMG.*|PRES|\*?RST|CHAN\d|NOOP|WAIT|STAN.|RESPDONE")
TIME_DOMAIN = re.compile(r"BANDPASS|LOWP(IMPU|STEP)|SETF|GATE(STAR|STOP|CENT|SPAN).*|GATS.+|WIND.+")


def split_message(message: str) -> list[str]:
    return re.findall(r"[^;\n]+", re.sub(r"[ \r\t]", "", message.upper()))
