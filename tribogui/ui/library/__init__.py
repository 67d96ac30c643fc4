"""Browsing and editing oils, materials and rigs."""
