"""Times mpmath on the growing oscillator at 1000 bits.

The whole way to the root takes very long, so it stops after a minute of CPU time and says how far
it came. The search for the root is not counted.
"""

import time

from mpmath import mp, mpf, odefun

ROOT = 73.55
BUDGET = 60

mp.prec = 1000
growth = mpf(1) / 50
start = time.process_time()
solution = odefun(lambda t, y: [y[1], growth * y[1] - y[0]], 0, [mpf(0), mpf(1)])
reached = 0
while reached < ROOT and time.process_time() - start < BUDGET:
    reached = min(reached + 0.5, ROOT)
    solution(reached)
seconds = time.process_time() - start
print(f"growing-oscillator by mpmath up to t = {reached} of {ROOT},1000,,{seconds:.2f}")
