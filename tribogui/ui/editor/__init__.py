"""The form for a case."""
