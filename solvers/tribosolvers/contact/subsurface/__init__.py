"""Stresses in elastic half-spaces, in the plane of rolling through the contact's centre."""
