"""The results of a case: their table, how it is saved, and how it is shown."""
