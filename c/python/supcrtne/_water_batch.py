"""The batch calls of h2o95.h, a chunk at a time, with the note of each state."""

import ctypes
import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _c as c
from ._calls import CHUNK, Floats, array_of, decode, encode, text_of, texts_of, warn_of_states
from ._keywords import as_setting
from .errors import InputError

# In the order in which they override each other.
NAMED_MODELS = ("water", "eos", "dielectric", "transport", "scale", "fluid", "phase")
VARIANTS = {
    "unanchored": (c.H2O95_VARIANT_UNANCHORED, "mao2011"),
    "dew_spreadsheet": (c.H2O95_VARIANT_SPREADSHEET, "zd2005"),
    "no_critical_region": (c.H2O95_VARIANT_NO_LVS, "iaps84"),
}
MOST_THREADS = 256
WIDE_CHUNK = 4104


def model_name(options: Any, key: str) -> str:
    return decode(c.h2o95_option_name(encode(key), getattr(options, key)))


def water_options(models: Mapping[str, Any]) -> Any:
    options = c.h2o95_options()
    for key in (key for key in NAMED_MODELS if key in models):
        if c.h2o95_options_set(ctypes.byref(options), encode(key), encode(models[key])) != c.H2O95_OK:
            choices = ", ".join(texts_of(c.h2o95_option_name, encode(key)))
            raise InputError(f'{key}: unknown value "{models[key]}"; choose from {choices}')
    for key, (bit, eos) in VARIANTS.items():
        if (setting := as_setting(models.get(key, False))) not in ("yes", "no"):
            raise InputError(f"{key} takes True or False, not {models[key]!r}")
        if setting == "yes" and model_name(options, "eos") != eos:
            raise InputError(f"{key} needs eos {eos}")
        options.variants |= bit if setting == "yes" else 0
    threads = models.get("threads", 1)
    if threads not in range(1, MOST_THREADS + 1):
        raise InputError(f"threads: {threads!r} is not auto or a whole number from 1 to {MOST_THREADS}")
    options.threads = int(threads)
    if c.h2o95_options_check(ctypes.byref(options)) != c.H2O95_OK:
        raise InputError(f"fluid {model_name(options, 'fluid')} needs eos gp1997")
    return options


def provenance_of(options: Any) -> str:
    keys = ["eos", "fluid", "scale"] if options.fluid else ["eos", "dielectric", "scale", "transport"]
    parts = [f"{key} {model_name(options, key)}" for key in keys + (["phase"] if options.phase else [])]
    parts += [f"variant {key.replace('_', '-')}" for key, (bit, _) in VARIANTS.items() if options.variants & bit]
    return f"h2o95 {decode(c.h2o95_version())}: {', '.join(parts)}"


@dataclass
class Batch:
    """States, given as one or two properties, with those that are shown. On saturation side 1 is the vapour.

    Each call of the library writes its own block of columns, and a column is joined only when it is read.
    """

    options: Any
    inputs: dict[int, Floats]
    shown: list[int]
    sides: tuple[int, ...]
    blocks: dict[int, list[Floats]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.size = next(iter(self.inputs.values())).size
        # One thread's block stays in the cache, where it is searched.
        is_wide = len(self.shown) > 16 and self.options.threads == 1
        self.chunk = WIDE_CHUNK if is_wide else CHUNK * self.options.threads
        self.status = np.empty(self.size, np.intc)
        self.withheld = np.zeros(self.size, bool)
        self.raised = 0  # the flags of all states together
        numbers = [id for id in self.shown if id not in self.inputs]
        # A supercritical fluid has no vapour fraction, so that one comes after those that are searched for NaN.
        self.computed = sorted(numbers, key=lambda id: id == c.H2O95_VAPOUR_FRACTION)
        self.n_searched = len(numbers) - (c.H2O95_VAPOUR_FRACTION in numbers)
        self.computed += [c.H2O95_STATE_PHASE, c.H2O95_STATE_FLAGS]

    def _call(self, part: slice, ids: Any, outs: Mapping[int, Floats]) -> None:
        (first, values), *others = ((id, array[part]) for id, array in self.inputs.items())
        start, end = (ctypes.byref(self.options), values.size), self.status[part].ctypes
        routine: Any
        if not others:
            routine = c.h2o95_batch_sat_t if first == c.H2O95_T else c.h2o95_batch_sat_p
            routine(*start, values.ctypes, len(ids), ids, *(outs[s].ctypes if s in outs else None for s in (0, 1)), end)
        elif first == c.H2O95_T:
            routine = c.h2o95_batch_tp if others[0][0] == c.H2O95_P else c.h2o95_batch_trho
            routine(*start, values.ctypes, others[0][1].ctypes, len(ids), ids, outs[0].ctypes, end)
        else:
            c.h2o95_batch_isobar(*start, others[0][1].ctypes, first, values.ctypes, len(ids), ids, outs[0].ctypes, end)

    def compute(self) -> None:
        ids = array_of(ctypes.c_int, self.computed)
        room = {side: np.empty(self.size * len(ids)) for side in self.sides}
        self.blocks = {side: [] for side in self.sides}
        for start in range(0, max(self.size, 1), self.chunk):
            part = slice(start, start + self.chunk)
            outs = {s: room[s][start * len(ids) : part.stop * len(ids)].reshape(len(ids), -1) for s in self.sides}
            self._call(part, ids, outs)
            for side, block in outs.items():
                P = self.inputs[c.H2O95_P][part] if c.H2O95_P in self.inputs else block[self.computed.index(c.H2O95_P)]
                c.supcrtne_water_withhold(P.size, P.ctypes, len(ids), ids, block.ctypes)
                failed, flags = self.status[part] != c.H2O95_OK, block[-1]
                if np.isnan(block[: self.n_searched].min(initial=0)) or failed.any():
                    self.withheld[part] |= failed | np.isnan(block[: self.n_searched]).any(axis=0)
                    flags[failed] = 0
                self.raised |= int(np.bitwise_or.reduce(flags.astype(np.intc)))
                self.blocks[side].append(block)

    def column(self, id: int, side: int) -> Floats:
        if id in self.inputs:
            return self.inputs[id]
        return np.concatenate([block[self.computed.index(id)] for block in self.blocks[side]])

    def phases(self) -> NDArray[Any]:
        phases = np.where(self.status == c.H2O95_OK, self.column(c.H2O95_STATE_PHASE, self.sides[0]), 0).astype(int)
        names = np.array([decode(c.supcrtne_phase_name(phase)) for phase in range(c.H2O95_PHASE_MIXTURE + 1)], object)
        return names[np.where(phases, c.H2O95_PHASE_MIXTURE, 0) if len(self.sides) > 1 else phases]

    def _words(self, statuses: Iterable[int], flags: Iterable[int], values: Floats) -> list[str]:
        """The library's notes. values has a row for each state, with the shown properties, which start with T and P."""
        first, second, *_ = *self.inputs, -1
        options, ids = ctypes.byref(self.options), array_of(ctypes.c_int, self.shown)
        addresses = itertools.count(values.ctypes.data, values.itemsize * len(ids))
        return [
            text_of(c.supcrtne_water_state_note, options, first, second, status, bits, T, P, len(ids), ids, address)
            for status, bits, (T, P), address in zip(statuses, flags, values[:, :2].tolist(), addresses)
        ]

    def _notes_in(self, number: int, places: NDArray[np.intp]) -> list[str]:
        """Of some states of one block."""
        sides = []
        for blocks in self.blocks.values():
            block, indices = blocks[number], number * self.chunk + places
            values = np.empty((places.size, len(self.shown)))
            for k, id in enumerate(self.shown):
                values[:, k] = self.inputs[id][indices] if id in self.inputs else block[self.computed.index(id), places]
            sides.append(self._words(self.status[indices].tolist(), block[-1, places].astype(int).tolist(), values))
        return [
            first if vapour in ("", first) else "; ".join(filter(None, [first, f"vapour: {vapour}"]))
            for first, vapour in zip(sides[0], sides[-1])
        ]

    def doubtful(self) -> NDArray[np.bool_]:
        """The states with a flag that bears on what is shown, which is one that has words in the note."""
        bits = [1 << place for place in range(self.raised.bit_length()) if self.raised >> place & 1]
        notes = self._words([c.H2O95_OK] * len(bits), bits, np.ones((len(bits), len(self.shown))))
        doubtful = np.zeros(self.size, bool)
        if worded := sum(itertools.compress(bits, notes)):
            for blocks in self.blocks.values():
                doubtful |= np.concatenate([block[-1].astype(np.intc) & worded != 0 for block in blocks])
        return doubtful

    def notes(self) -> NDArray[Any]:
        notes, marked = np.full(self.size, "", object), self.withheld | self.doubtful()
        for number, start in enumerate(range(0, self.size, self.chunk)):
            if (places := np.flatnonzero(marked[start : start + self.chunk])).size:
                notes[start + places] = self._notes_in(number, places)
        return notes

    def warn(self) -> None:
        for are_withheld, marked in (True, self.withheld), (False, self.doubtful() & ~self.withheld):
            if marked.any():
                i = int(marked.argmax())
                place = ", ".join(f"{decode(c.h2o95_property_header(id))}={x[i]:g}" for id, x in self.inputs.items())
                [note] = self._notes_in(i // self.chunk, np.array([i % self.chunk]))
                warn_of_states(are_withheld, marked, place, note)
