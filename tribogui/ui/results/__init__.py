"""The ways to look at results."""
