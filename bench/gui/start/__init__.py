"""The screen from which a run is started."""
