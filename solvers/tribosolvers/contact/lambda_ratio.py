"""The thresholds of the lambda ratio: a film over the combined RMS roughness √(Rq₁² + Rq₂²).

Findings, maps, Stribeck bands and goal seek judge by the minimum film, as bearing and gear engineers do.
"""

# The customary limits. The central λ is higher still, so on a full film the law of `asperities` leaves them
# a thirtieth of the load at most.
BOUNDARY_LAMBDA = 1.0
FULL_FILM_LAMBDA = 3.0

# Not a regime's limit: the central λ from which Echávarri Otero et al. (2022) read a measured traction
# curve as the oil's own.
TRACTION_TEST_LAMBDA = 2.0
