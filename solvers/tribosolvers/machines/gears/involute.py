"""The involute function, inv α = tan α − α, and its inverse."""

import math

_NEWTON_STEPS = 30  # far more than the inverse involute needs to reach rounding


def involute(angle: float) -> float:
    return math.tan(angle) - angle


def inverse_involute(value: float) -> float:
    angle = min((3 * value) ** (1 / 3), math.atan(value + math.pi / 2))  # both lie above it
    for _ in range(_NEWTON_STEPS):
        angle -= (involute(angle) - value) / math.tan(angle) ** 2
    return angle
