"""Drawing the report into a PDF."""
