"""What `fast` and `tehl` share: one column through the film, conduction into the walls, and compiling."""
