"""The batch calls of h2o95.h, a chunk at a time, with the note of each state."""

import ctypes
from collections.abc import Mapping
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
        ids, chunk = array_of(ctypes.c_int, self.computed), CHUNK * self.options.threads
        room = {side: np.empty(self.size * len(ids)) for side in self.sides}
        self.blocks = {side: [] for side in self.sides}
        for start in range(0, max(self.size, 1), chunk):
            part = slice(start, start + chunk)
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

    def _note(self, status: int, flags: int, values: Mapping[int, float]) -> str:
        first, second, *_ = *self.inputs, -1
        state = first, second, status, flags, values[c.H2O95_T], values[c.H2O95_P]
        ids, shown = array_of(ctypes.c_int, self.shown), array_of(ctypes.c_double, [values[id] for id in self.shown])
        return text_of(c.supcrtne_water_state_note, ctypes.byref(self.options), *state, len(ids), ids, shown)

    def note(self, index: int) -> str:
        notes, status = [], int(self.status[index])
        for blocks in self.blocks.values():
            number, place = divmod(index, blocks[0].shape[1])
            values = dict(zip(self.computed, blocks[number][:, place].tolist()))
            values |= {id: float(array[index]) for id, array in self.inputs.items()}
            notes.append(self._note(status, int(values[c.H2O95_STATE_FLAGS]), values))
        vapour = f"vapour: {notes[-1]}" if notes[-1] not in ("", notes[0]) else ""
        return "; ".join(filter(None, [notes[0], vapour]))

    def doubtful(self) -> NDArray[np.bool_]:
        """The states with a flag that bears on what is shown, which is one that has words in the note."""
        ones, doubtful = dict.fromkeys(self.shown, 1.0), np.zeros(self.size, bool)
        bits = (1 << place for place in range(self.raised.bit_length()) if self.raised >> place & 1)
        if worded := sum(bit for bit in bits if self._note(c.H2O95_OK, bit, ones)):
            for blocks in self.blocks.values():
                doubtful |= np.concatenate([block[-1].astype(np.intc) & worded != 0 for block in blocks])
        return doubtful

    def notes(self) -> NDArray[Any]:
        notes = np.full(self.size, "", object)
        for index in np.flatnonzero(self.withheld | self.doubtful()).tolist():
            notes[index] = self.note(index)
        return notes

    def warn(self) -> None:
        for are_withheld, marked in (True, self.withheld), (False, self.doubtful() & ~self.withheld):
            if marked.any():
                i = int(marked.argmax())
                place = ", ".join(f"{decode(c.h2o95_property_header(id))}={x[i]:g}" for id, x in self.inputs.items())
                warn_of_states(are_withheld, marked, place, self.note(i))
