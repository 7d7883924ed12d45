"""Times a million states through the package, and through one bare call of the C routine.

Run it with the Python in which the wheel is installed. The C side has its inputs in the library's units, and a fresh
array for its results, as any caller needs. It asks for what the package gives, which includes the flags. Each time is the least CPU time of several, taken in turn.
"""

import ctypes
import time
import warnings

import numpy as np
import supcrtne
from supcrtne import _c as c

N, REPEATS = 1_000_000, 5

random = np.random.default_rng(1)
T_C, P_bar = random.uniform(25, 340, N), random.uniform(500, 5000, N)
T_K, P_MPa = T_C + 273.15, P_bar / 10
reaction = supcrtne.Database().reaction("CALCITE + H+ = Ca+2 + HCO3-")


def log_K_in_c():
    out, flags, props = np.empty(N), np.empty(N, np.intc), ctypes.byref(ctypes.c_int(c.SUPCRTNE_LOG_K))
    reactions = ctypes.byref(reaction._handle._as_parameter_)
    c.supcrtne_compute(
        None, 1, reactions, c.SUPCRTNE_T_P, N, T_K.ctypes, P_MPa.ctypes, 1, props, out.ctypes, flags.ctypes, None
    )


def water_in_c(props):
    headings = list(supcrtne.water.state(T_K=300, P_MPa=1, props=props))[2:-2]
    ids = [c.h2o95_property_id(heading.encode()) for heading in headings]
    ids = np.array([*ids, c.H2O95_STATE_PHASE, c.H2O95_STATE_FLAGS], np.intc)

    def call():
        out, status = np.empty(N * ids.size), np.empty(N, np.intc)
        c.h2o95_batch_tp(None, N, T_K.ctypes, P_MPa.ctypes, ids.size, ids.ctypes, out.ctypes, status.ctypes)

    return call


def water_in_python(props, **state):
    return lambda: supcrtne.water.state(props=props, **state)["rho_kg/m3"]


CASES = {
    "log K, from C and bar": (lambda: reaction.logK(T_C=T_C, P_bar=P_bar), log_K_in_c),
    "log K, from K and bar": (lambda: reaction.logK(T_K=T_K, P_bar=P_bar), log_K_in_c),
    "water, all properties": (water_in_python("all", T_K=T_K, P_MPa=P_MPa), water_in_c("all")),
    "water, density alone": (water_in_python("rho", T_K=T_K, P_MPa=P_MPa), water_in_c("rho")),
    "the same from C and bar": (water_in_python("rho", T_C=T_C, P_bar=P_bar), water_in_c("rho")),
}


def seconds(call):
    start = time.process_time()
    call()
    return time.process_time() - start


if __name__ == "__main__":
    warnings.simplefilter("ignore", supcrtne.NoteWarning)
    print(f"{'ms for a million states':26}Python       C   ratio")
    for name, calls in CASES.items():
        python, bare = np.min([[seconds(call) for call in calls] for _ in range(REPEATS)], axis=0)
        print(f"{name:26}{1e3 * python:6.0f}{1e3 * bare:8.0f}{python / bare:8.2f}")
