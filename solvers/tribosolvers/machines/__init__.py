"""Machine elements. Each breaks into contacts and hands them to a solver."""
