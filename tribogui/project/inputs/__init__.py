"""The inputs that the kinds of case share, and how they are swept."""
