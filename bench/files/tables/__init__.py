"""Numbers in rows and columns, as instruments and spreadsheets save them."""

from bench.files.tables.finding import parse_table, read_table
from bench.files.tables.table import Table

__all__ = ["Table", "parse_table", "read_table"]
