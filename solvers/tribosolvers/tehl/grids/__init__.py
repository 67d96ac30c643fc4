"""Meshes: their domain and spacing, going from one to another, and the error that they leave."""
