"""A case, its sweep, and one module for each kind of case."""
