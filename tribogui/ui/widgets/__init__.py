"""Fields, forms, colours and preferences, which know nothing of the open project."""
