"""From a file's bytes to checked values: encodings, YAML, numbers and units."""
