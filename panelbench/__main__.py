"""`python -m panelbench`: the same as the `panelbench` command."""

from bench.cli.app import main

main()
