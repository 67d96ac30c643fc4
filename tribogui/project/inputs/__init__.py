"""The numeric inputs of a case."""
