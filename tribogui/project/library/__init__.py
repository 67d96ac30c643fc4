"""Named materials, lubricants and rigs."""
