"""A spur gear mesh, as a series of line contacts that any solver can solve."""
