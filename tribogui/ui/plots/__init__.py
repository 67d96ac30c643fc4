"""Plots, and pictures of them."""
