"""The inside of panelbench. Private: programs use the `panelbench` package."""
