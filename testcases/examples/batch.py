"""Arrays of states from Python, through ctypes: python3 batch.py [path/to/libh2o95.so]"""

import ctypes
import sys
from collections.abc import Sequence
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p


class Water:
    """The batch call of libh2o95, with the default models."""

    def __init__(self, path: str = "libh2o95.so.1") -> None:
        self.library = ctypes.CDLL(path)
        doubles, ints = POINTER(c_double), POINTER(c_int)
        self.library.h2o95_property_id.argtypes = [c_char_p]
        self.library.h2o95_batch_tp.argtypes = [c_void_p, c_size_t, doubles, doubles, c_size_t, ints, doubles, ints]
        self.library.h2o95_batch_tp.restype = c_size_t

    def at(self, T_K: Sequence[float], P_MPa: Sequence[float], names: Sequence[str]) -> dict[str, list[float]]:
        """A column for each named property. A state that fails gets NaN."""
        n = len(T_K)
        if len(P_MPa) != n:
            raise ValueError("there must be one pressure for each temperature")
        ids: list[int] = [self.library.h2o95_property_id(name.encode()) for name in names]
        if -1 in ids:
            raise ValueError(f"no property named {names[ids.index(-1)]}; see 'h2o95 props'")
        out = (c_double * (n * len(ids)))()
        self.library.h2o95_batch_tp(
            None, n, (c_double * n)(*T_K), (c_double * n)(*P_MPa), len(ids), (c_int * len(ids))(*ids), out, None
        )
        return {name: out[k * n : (k + 1) * n] for k, name in enumerate(names)}


def main() -> None:
    temperatures = [300.0, 500.0, 900.0]
    columns = Water(*sys.argv[1:2]).at(temperatures, [20.0022515, 10.0003858, 700.000006], ["rho", "cv"])
    for T, rho, cv in zip(temperatures, columns["rho"], columns["cv"]):
        print(f"{T:.0f} K: {rho:.3f} kg/m3, cv {cv:.5f} kJ/(kg K)")


if __name__ == "__main__":
    main()
