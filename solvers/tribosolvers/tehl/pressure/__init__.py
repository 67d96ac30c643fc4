"""Pressure and film on one mesh: the Reynolds equation, the elastic bodies, and their linear solver."""
