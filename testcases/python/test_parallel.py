"""Pickles, other processes, threads and Ctrl-C."""

import multiprocessing
import os
import pickle
import re
import signal
import sys
import threading
import time
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

import numpy as np
import pytest
import supcrtne
from supcrtne import _c, water
from support import CALCITE, QUARTZ, run, with_notes

DB = supcrtne.Database()


def copy_of(thing):
    return pickle.loads(pickle.dumps(thing))


@with_notes
def test_objects_pickle_and_say_what_they_are():
    db = supcrtne.Database(dielectric="jn91")
    reaction = db.reaction("QUARTZ", basis="SiO2,aq", scale="codata")
    things = {
        "starter table, .* species, dielectric='jn91'": db,
        "QUARTZ = SiO2,aq; .*dielectric jn91, scale codata": reaction,
        "Reaction second: QUARTZ": db.reactions(f"{CALCITE}\nsecond: {QUARTZ}".encode())[1],
        r"shape \(2,\)(?s:.*)logK ": reaction.properties(T_C=[25, 50], P_bar=1),
        r"eos iapws95(?s:.*)rho_kg/m3 +997.047": water.state(T_C=25, P_bar=1),
        "exported for PHREEQC": db.export("phreeqc"),
        "Study with tables errors": db.refit(dielectric="aw90"),
    }
    for pattern, thing in things.items():
        assert repr(copy_of(thing)) == repr(thing)
        assert re.search(pattern, repr(thing))


def test_a_new_process_needs_no_files():
    run("supcrtne convert --db starter -o own.dat")
    reaction = supcrtne.Database("own.dat").reaction(CALCITE, water="legacy")
    os.remove("own.dat")
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        assert pool.submit(reaction.logK, T_C=300, P_bar=500).result() == reaction.logK(T_C=300, P_bar=500)
        with pytest.raises(supcrtne.SpeciesError, match="did you mean"):
            pool.submit(reaction.database.reaction, "CALCIT").result()


def test_a_grid_over_a_dask_cluster():
    import dask.array as da
    from distributed import Client, LocalCluster

    reaction = DB.reaction(CALCITE, dielectric="jn91")
    T, P = np.meshgrid(np.linspace(25, 340, 300), np.linspace(500, 5000, 200))
    blocks = [da.from_array(each, chunks=(50, 100)) for each in (T, P)]
    log_K = da.map_blocks(lambda T, P: reaction.logK(T_C=T, P_bar=P), *blocks, dtype=float)
    cluster = LocalCluster(n_workers=2, threads_per_worker=2, host="127.0.0.1", dashboard_address="127.0.0.1:0")
    with cluster, Client(cluster) as client:
        np.testing.assert_array_equal(client.compute(log_K).result(), reaction.logK(T_C=T, P_bar=P))
        states = client.submit(water.state, T_C=T, P_bar=P, props="rho").result()
    np.testing.assert_array_equal(states["rho_kg/m3"], water.state(T_C=T, P_bar=P, props="rho")["rho_kg/m3"])


def test_threads_share_a_reaction():
    reaction, T_C = DB.reaction(CALCITE, dielectric="jn91"), np.linspace(25, 340, 40000).reshape(8, -1)
    with ThreadPoolExecutor(4) as pool:
        rows = list(pool.map(lambda T: reaction.logK(T_C=T, P_bar=1000), T_C))
    np.testing.assert_array_equal(rows, reaction.logK(T_C=T_C, P_bar=1000))


CALLS = {
    "supcrtne_compute": DB.reaction(CALCITE).logK,
    "supcrtne_table_next": DB.reaction(CALCITE).properties,
    "h2o95_batch_tp": partial(water.state, props="rho"),
}


@pytest.mark.parametrize("routine", CALLS)
def test_python_runs_during_a_call(routine, monkeypatch):
    """With the timer of switches off, another thread runs inside the routine only if that releases the lock."""
    original, inside, seen, done = getattr(_c, routine), [], [], threading.Event()

    def watched(*arguments):
        inside.append(True)
        status = original(*arguments)
        inside.pop()
        return status

    def look():
        while not done.wait(1e-4):
            seen.extend(inside)

    monkeypatch.setattr(_c, routine, watched)
    interval, thread = sys.getswitchinterval(), threading.Thread(target=look)
    sys.setswitchinterval(1000)
    thread.start()
    try:
        for _ in range(200):
            if not seen:
                CALLS[routine](T_C=np.linspace(25, 200, 20000), P_bar=500)
    finally:
        done.set()
        thread.join()
        sys.setswitchinterval(interval)
    assert seen


@pytest.mark.parametrize("routine", CALLS)
def test_ctrl_c_stops_a_long_call_after_a_part_of_it(routine, monkeypatch):
    original, sizes = getattr(_c, routine), []

    def interrupted(*arguments):
        status = original(*arguments)
        sizes.append(arguments[4 if routine == "supcrtne_compute" else 1])
        signal.raise_signal(signal.SIGINT)
        return status

    monkeypatch.setattr(_c, routine, interrupted)
    with pytest.raises(KeyboardInterrupt):
        CALLS[routine](T_C=np.linspace(25, 200, 1_000_000), P_bar=500)
    assert 0 < sum(sizes) < 50_000


def test_ctrl_c_leaves_a_job_that_cannot_be_split(monkeypatch):
    original, release, finished = _c.supcrtne_export, threading.Event(), threading.Event()

    def slow(*arguments):
        time.sleep(0.05)
        signal.raise_signal(signal.SIGINT)
        release.wait(30)
        status = original(*arguments)
        finished.set()
        return status

    monkeypatch.setattr(_c, "supcrtne_export", slow)
    with pytest.raises(KeyboardInterrupt):
        DB.export("phreeqc")
    assert not finished.is_set()
    release.set()
    assert finished.wait(30)
