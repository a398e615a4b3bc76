"""The kinds of step that a procedure may list."""
