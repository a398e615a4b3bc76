import numpy as np

from bench.files.stacks import load_stack
from bench.model.site import Site

BAND_HZ = np.linspace(80e6, 1000e6, 801)
SITE_30 = Site(30, "TM", 9.19, 3.5, 4.0, 3.5, panel_height_m=3.0, panel_thickness_m=0.0)
SITE_60 = Site(60, "TM", 11.8, 3.5, 6.5, 3.5, panel_height_m=3.0, panel_thickness_m=0.0)
GRANITE_30 = load_stack("granite-30")
GRANITE_60 = load_stack("granite-60")
