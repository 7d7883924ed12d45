"""A result as curves, points or a map, with Matplotlib."""

from __future__ import annotations

import itertools
import re
import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ._calls import warn
from ._keywords import UNITS, convert
from .errors import InputError
from .result import Result, require

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.axes import Axes

MOST_CURVES = 10  # the colours that Matplotlib has
MOST_MARKED = 30  # points of a curve
UNIT = re.compile(r"_(K|C|V|k?bar|[kMG]?Pa|atm|[^_]*/[^_]*)$")
CAPTION = "provenance"

Columns = dict[str, NDArray[Any]]


def literal(text: object) -> str:
    """Matplotlib would read what stands between dollar signs as mathematics."""
    return str(text).replace("$", r"\$")


def joined_by_commas(*parts: str) -> str:
    return ", ".join(filter(None, parts))


def name_and_unit(heading: str) -> tuple[str, str]:
    found = UNIT.search(heading)
    name, unit = (heading[: found.start()], found[1]) if found else (heading, "")
    unit = re.sub(r"(?<=m)3", "³", "°C" if unit == "C" else unit)
    return name.replace("logK", "log K").replace("log K_", "log K, "), unit


def label_of(heading: str) -> str:
    name, unit = name_and_unit(heading)
    return literal(f"{name} ({unit})" if unit else name)


def value_label(heading: str, value: float) -> str:
    name, unit = name_and_unit(heading)
    return f"{value:g} {unit}" if unit else f"{name} = {value:g}"


def distinct(values: NDArray[Any]) -> NDArray[Any]:
    found: NDArray[Any] = np.unique(values[np.isfinite(values)])
    return found


def draw_curve(ax: Axes, x: NDArray[Any], y: NDArray[Any], along: NDArray[Any], label: str, joined: bool) -> None:
    order = np.argsort(along, kind="stable")
    joined = joined and len(distinct(along)) == np.isfinite(along).sum()
    style = "o" if not joined else "o-" if len(x) <= MOST_MARKED else "-"
    ax.plot(x[order], y[order], style, markersize=3.5, label=literal(label), gid="")


def draw_map(ax: Axes, x: NDArray[Any], y: NDArray[Any], z: NDArray[Any], heading: str) -> None:
    xs, ys = distinct(x), distinct(y)
    grid = np.full((len(ys), len(xs)), np.nan)
    grid[np.searchsorted(ys, y), np.searchsorted(xs, x)] = z
    top = max(abs(distinct(z)), default=1)
    colours: dict[str, Any] = {"cmap": "RdBu_r", "vmin": -top, "vmax": top} if "change" in heading else {}
    mesh = ax.pcolormesh(xs, ys, grid, shading="nearest", rasterized=True, **colours)
    ax.figure.colorbar(mesh, ax=ax, label=label_of(heading))


def draw_series(ax: Axes, columns: Columns, x: str, y: str, hints: dict[Any, Any], label: str) -> str:
    """Draws the rows of each reaction. Returns the heading of the upright axis."""
    names = columns.get("reaction", np.full(len(columns[x]), ""))
    reactions, is_search = list(dict.fromkeys(names)), "along" in hints
    other = next((heading for heading in hints["inputs"] if heading not in (x, y)), None)
    for reaction in reactions:
        rows = {heading: column[names == reaction] for heading, column in columns.items()}
        along, title = rows[hints.get("along", x)], joined_by_commas(label, reaction if len(reactions) > 1 else "")
        if other and is_search:
            rows[other] = rows[other].round(8) + 0  # A root has its log K only to rounding.
        levels = distinct(rows[other]) if other else np.empty(0)
        if not other or not (is_search or len(distinct(along)) * len(levels) == len(along)):
            draw_curve(ax, rows[x], rows[y], along, title, joined=not other)
        elif len(levels) > MOST_CURVES and len(reactions) == 1 and not is_search:
            draw_map(ax, rows[x], rows[other], rows[y], y)
            return str(other)
        else:
            for level in levels:
                at, name = rows[other] == level, joined_by_commas(title, value_label(other, level))
                if np.isfinite(rows[x][at] + rows[y][at]).any():
                    draw_curve(ax, rows[x][at], rows[y][at], along[at], name, joined=True)
    return y


def finish(ax: Axes, x: str, y: str, title: str, provenance: str) -> None:
    """Axes that are drawn on again name all their models, and their reactions in the legend."""
    captions = [text for text in ax.texts if text.get_gid() == CAPTION]
    if captions and ax.get_xlabel() != label_of(x):
        warn(f"these axes had {ax.get_xlabel()} across, and this curve has {label_of(x)}")
    reactions = {line: line.get_gid() or literal(title) for line in ax.lines if line.get_gid() is not None}
    for line, reaction in reactions.items():
        line.set_gid(reaction)
        name = "" if str(line.get_label()).startswith("_") else str(line.get_label())
        if len(set(reactions.values())) > 1 and not name.startswith(reaction):
            line.set_label(joined_by_commas(reaction, name))
    ax.set(xlabel=label_of(x), ylabel=label_of(y), title=literal(title) if len(set(reactions.values())) < 2 else "")
    if ax.get_legend_handles_labels()[0]:
        ax.legend(fontsize="small", frameon=False)
    caption = literal(textwrap.fill(provenance, 110))
    if not captions:
        # Under the axis's label, so that it stays with its own panel.
        place: dict[str, Any] = {"ha": "center", "va": "top", "size": 6, "c": "0.4", "gid": CAPTION}
        ax.annotate(caption, (0.5, 0), (0, -4), ax.xaxis.label, "offset points", **place)
    elif caption not in captions[0].get_text():
        captions[0].set_text(f"{captions[0].get_text()}\n{caption}")


def in_given_units(columns: Columns, keywords: Sequence[str], named: Sequence[str | None]) -> dict[str, str]:
    """Converts T, P and density, unless the caller named the column. Returns their new headings."""
    headings = {}
    for heading, keyword in itertools.product(list(columns), keywords):
        unit = heading.replace("/", "_").replace("Psat", "P")
        if heading not in named and unit in UNITS and UNITS[unit].quantity == UNITS[keyword].quantity:
            headings[heading] = re.sub(r"(_k?g)_", r"\1/", keyword)
            columns[headings[heading]] = convert(columns.pop(heading), unit, keyword)
    return headings


def new_axes() -> Axes:
    ax: Axes = require("matplotlib.pyplot", "plot").subplots(layout="constrained")[1]
    return ax


def plot(
    result: Result | pd.DataFrame, y: str | None = None, x: str | None = None, ax: Axes | None = None, label: str = ""
) -> Axes:
    """Draws a table, a comparison, univariant curves or states of water, and returns Matplotlib's axes.

    y and x are headings. By default y is log K, its change, or water's first property, and x is the input with
    most values. A grid gives a curve for each value of the other input, or a map if there are over 10. T, P and density
    have the units in which they were given, unless x or y names their column. label is for the legend.
    """
    hints, named = result.attrs, (x, y)
    inputs = [heading for heading in hints.get("inputs", ()) if heading in result]
    y = y or hints.get("y")
    x = x or hints.get("x") or max(inputs, key=lambda name: len(distinct(np.ravel(result[name]))), default=None)
    if not x or not y:
        raise InputError("name the columns to draw, as x and y")
    wanted = [x, y, *inputs, *(name for name in ("reaction", str(hints.get("along"))) if name in result)]
    columns = {heading: np.ravel(result[heading]) for heading in wanted}
    renamed = in_given_units(columns, hints.get("units", ()), named)
    x, y = renamed.get(x, x), renamed.get(y, y)
    layout: dict[str, Any] = {"inputs": [renamed.get(heading, heading) for heading in inputs]}
    if "along" in hints and hints["along"] in result:
        layout["along"] = renamed.get(hints["along"], hints["along"])
    ax = ax or new_axes()
    upright = draw_series(ax, columns, x, y, layout, label)
    if y.startswith("liq_") and (vapour := y.replace("liq_", "vap_", 1)) in result:
        ax.lines[-1].set_label(literal(joined_by_commas(label, "liquid")))
        draw_curve(ax, columns[x], np.ravel(result[vapour]), columns[x], joined_by_commas(label, "vapour"), joined=True)
        upright = y.removeprefix("liq_")
    reactions = set(columns.get("reaction", ()))
    finish(ax, x, upright, reactions.pop() if len(reactions) == 1 else "", hints.get("provenance", ""))
    return ax


def plot_study(residuals: Result, curves: Result, provenance: str) -> list[Axes]:
    """A panel for each reaction and property. Measurements on an isobar have the colour of its curve."""
    used = np.isfinite(residuals["residual"])
    quantities = list(dict.fromkeys(zip(residuals["reaction"][used], residuals["property"][used])))
    if not quantities:
        raise InputError("there is no measurement to draw")
    _, panels = require("matplotlib.pyplot", "plot").subplots(
        len(quantities), squeeze=False, figsize=(6.4, 4.4 * len(quantities)), layout="constrained"
    )
    for ax, (reaction, heading) in zip(panels.flat, quantities):
        rows = used & (residuals["reaction"] == reaction) & (residuals["property"] == heading)
        curve_of = np.where(rows, residuals["curve"], np.nan)
        fullest = sorted(distinct(curve_of), key=lambda curve: -np.sum(curve_of == curve))[:MOST_CURVES]
        for curve in sorted(fullest):
            on, points = curve_of == curve, curves["curve"] == curve
            if points.any():
                (line,) = ax.plot(curves["T_C"][points], curves["model"][points], label=curves["along"][points][0])
                ax.plot(residuals["T_C"][on], residuals["value"][on], "o", markersize=3.5, color=line.get_color())
                rows &= ~on
        ax.plot(residuals["T_C"][rows], residuals["value"][rows], "x", markersize=3.5, color="0.5")
        finish(ax, "T_C", heading, reaction, provenance)
    return list(panels.flat)
