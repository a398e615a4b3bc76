"""The SQLite store, lots and archives."""
