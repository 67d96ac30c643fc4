"""The open project, and the jobs that keep its results current."""
