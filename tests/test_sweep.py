"""Sweeps: results, pools, failures and checkpoints."""

import multiprocessing
import os
import signal
import sqlite3
import subprocess
import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import closing
from functools import partial
from types import ModuleType

import psutil
import pytest
from support import python

from sage_inv_stanley import FPFInvolutions, Involution, Involutions, sweep
from sage_inv_stanley._kernel.resources import thread_count


def number_of_terms(y):
    return len(y.stanley_symmetric_function())


def is_single(y):
    return number_of_terms(y) == 1


def expected_tally(family):
    return list(Counter(map(number_of_terms, family)).items())


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture(autouse=True)
def no_worker_outlives_the_call():
    before = set(multiprocessing.active_children())
    yield
    assert set(multiprocessing.active_children()) <= before


@pytest.mark.parametrize("workers", [None, 1, 2, 3])
@pytest.mark.parametrize("family", [Involutions(8), FPFInvolutions(8), Involutions(0)], ids=str)
def test_results_and_order_ignore_the_workers(family, workers):
    assert list(sweep.tally(family, lambda y: number_of_terms(y), workers=workers).items()) == expected_tally(family)
    expected = [y for y in family if not is_single(y)]
    for limit in (None, 0, 5):
        assert sweep.find(family, lambda y: not is_single(y), limit, workers=workers) == expected[:limit]


@pytest.mark.parametrize("workers", [1, 2])
def test_other_iterables_and_sage_values(workers):
    members = [*Involutions(6), *FPFInvolutions(6), Involution("(-3,1)")]
    for family in (members, iter(members), [*members[:-1], "(-3,1)"]):
        counts = sweep.tally(family, lambda y: y.stanley_symmetric_function(), workers=workers)
        assert counts == Counter(y.stanley_symmetric_function() for y in members)
    assert sweep.tally(Involutions(3), Involution.descents, workers=workers) == {(): 1, (2,): 1, (1,): 1, (1, 2): 1}
    assert sweep.tally([], len, workers=workers) == {}


def test_find_stops_at_its_limit():
    assert len(sweep.find(Involutions(40), lambda y: not y.is_p_vexillary(), limit=3)) == 3


def test_small_jobs_stay_here_and_workers_use_one_thread():
    assert list(sweep.tally(Involutions(4), lambda y: os.getpid())) == [os.getpid()]
    seen = sweep.tally(Involutions(8), lambda y: (os.getpid(), thread_count(None)), workers=2)
    assert all(pid != os.getpid() and threads == 1 for pid, threads in seen)


def test_minimal_patterns_are_the_known_lists():
    def is_single_q(y):
        return y.stanley_q_function().coefficients() == [1]

    assert set(sweep.minimal_patterns(is_single, 9)) == set(Involutions().p_vexillary_patterns())
    assert sweep.minimal_patterns(is_single_q, 9) == Involutions().q_vexillary_patterns()
    assert sweep.minimal_patterns(is_single, 12, FPFInvolutions) == FPFInvolutions().p_vexillary_patterns()


def test_minimal_patterns_of_awkward_properties():
    assert sweep.minimal_patterns(Involution.is_dominant, 4) == [Involution("132"), Involution("2143")]
    assert sweep.minimal_patterns(lambda y: y.absolute_length() % 2 == 0, 6) == [Involution("21")]


def test_the_computer_lemmas_on_12_points():
    def outcome(z):
        if not z.cycles() or len(children := z.eta().phi_minus(z.eta()(z.visible_descents()[-1]))) > 1:
            return None
        (v,) = children
        same_cycles = v.absolute_length() == z.absolute_length()
        return has_bad(z, "p") == has_bad(v, "p") and (not same_cycles or has_bad(z, "q") == has_bad(v, "q"))

    def has_bad(y, kind):
        return any(map(y.has_pattern, patterns[kind]))

    patterns = {"p": Involutions().p_vexillary_patterns(), "q": Involutions().q_vexillary_patterns()}
    assert sweep.tally(Involutions(12), outcome) == {True: 73843, None: 140152 - 73843}
    assert sweep.tally(Involutions(12), Involution.is_p_vexillary)[True] == 21463


@pytest.mark.parametrize("workers", [1, 2])
def test_an_error_names_the_first_involution_and_keeps_the_traceback(workers):
    def fragile(y):
        return 1 // (3 - int(y.absolute_length()))

    first = next(y for y in Involutions(8) if y.absolute_length() == 3)
    with pytest.raises(sweep.SweepError) as caught:
        sweep.tally(Involutions(8), fragile, workers=workers)
    assert caught.value.involution == first and isinstance(caught.value.__cause__, ZeroDivisionError)
    assert str(first) in str(caught.value) and "in fragile" in str(caught.value)
    assert sweep.find(Involutions(8), lambda y: fragile(y) == 0, limit=2, workers=workers) == Involutions(8)[:2]


def test_bad_arguments():
    for attempt, cause in (
        (lambda: sweep.tally(Involutions(), len), "finite"),
        (lambda: sweep.tally(Involutions, len), "iterable of involutions"),
        (lambda: sweep.tally(Involutions(2), 3), "function"),
        (lambda: sweep.tally(Involutions(2), len, workers=0), "workers"),
        (lambda: sweep.tally(Involutions(2), len, executor=2), "executor"),
        (lambda: sweep.find(Involutions(2), lambda y: y.is_dominant), "call missing"),
        (lambda: sweep.minimal_patterns(is_single, 4, "fpf"), "family must be"),
    ):
        with pytest.raises((ValueError, TypeError, sweep.SweepError), match=cause):
            attempt()


def test_a_killed_worker_stops_the_sweep_and_the_call_resumes(tmp_path):
    fuse, victim = tmp_path / "fuse", Involutions(9).unrank(1500)

    def statistic(y):
        if y == victim and fuse.exists():
            os.kill(os.getpid(), signal.SIGKILL)
        return number_of_terms(y)

    fuse.touch()
    run = partial(sweep.tally, Involutions(9), statistic, workers=2, checkpoint=tmp_path / "saved")
    with pytest.raises(sweep.SweepError, match="worker died"):
        run()
    fuse.unlink()
    assert list(run().items()) == expected_tally(Involutions(9))


SCRIPT = """
import os, sys, time
from sage_inv_stanley import *

def statistic(y):
    with open(sys.argv[1] + "/calls", "a") as log:
        print(y, file=log)
    time.sleep(0.002 if os.path.exists(sys.argv[1] + "/slow") else 0)
    return len(y.stanley_symmetric_function())

print(list(sweep.tally(Involutions(9), statistic, workers=2, checkpoint=sys.argv[1] + "/saved").items()))
"""


@pytest.mark.parametrize("stop", [signal.SIGKILL, signal.SIGINT])
def test_a_killed_parent_leaves_no_worker_and_resumes(stop, tmp_path):
    script, calls = tmp_path / "script.py", tmp_path / "calls"
    script.write_text(SCRIPT)
    (tmp_path / "slow").touch()
    command = [sys.executable, script, tmp_path]
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        wait_until(lambda: calls.exists() and calls.read_text().count("\n") > 1000)
        workers = psutil.Process(process.pid).children()
        process.send_signal(stop)
    assert len(workers) == 2

    def is_gone(worker):
        try:
            return worker.status() == psutil.STATUS_ZOMBIE
        except psutil.NoSuchProcess:
            return True

    wait_until(lambda: all(map(is_gone, workers)))
    calls.unlink()
    (tmp_path / "slow").unlink()
    assert subprocess.check_output(command, text=True) == f"{expected_tally(Involutions(9))}\n"
    assert 0 < calls.read_text().count("\n") < 2620 - 800


def test_a_function_may_change_its_own_variables(tmp_path):
    calls = []

    def statistic(y):
        calls.append(y)
        if len(calls) == 500:
            raise KeyboardInterrupt
        return number_of_terms(y)

    run = partial(sweep.tally, Involutions(8), statistic, workers=1, checkpoint=tmp_path / "saved")
    with pytest.raises(KeyboardInterrupt):
        run()
    assert list(run().items()) == list(run().items()) == expected_tally(Involutions(8))
    assert len(calls) == 764 + 2


def test_a_checkpoint_of_something_else_is_refused_and_untouched(tmp_path):
    path = tmp_path / "saved"

    def longer_than(bound):
        return lambda y: y.involution_length() > bound

    expected = sweep.tally(Involutions(6), longer_than(3), checkpoint=path)
    saved = path.read_bytes()
    for attempt, cause in (
        (partial(sweep.tally, Involutions(7), longer_than(3)), "another family"),
        (partial(sweep.tally, FPFInvolutions(6), longer_than(3)), "another family"),
        (partial(sweep.tally, list(Involutions(6))[::-1], longer_than(3)), "another family"),
        (partial(sweep.find, Involutions(6), longer_than(3)), "another sweep"),
        (partial(sweep.tally, Involutions(6), longer_than(4)), "another function .*bound"),
        (partial(sweep.tally, Involutions(6), lambda y: y.involution_length() > 4), "another function"),
    ):
        with pytest.raises(ValueError, match=cause):
            attempt(checkpoint=path)
        assert path.read_bytes() == saved
    assert sweep.tally(Involutions(6), longer_than(3), checkpoint=path) == expected


def test_fingerprints_follow_what_a_function_uses():
    from sage.all import Graph, attrcall, cached_function, matrix

    from sage_inv_stanley.sweep._fingerprints import fingerprint

    def typed(text, **names):
        namespace = {"__name__": "__main__", "cached_function": cached_function, **names}
        exec(text, namespace)
        return namespace["f"]

    def variants():
        yield from (Involution.shape, Involution.code, attrcall("shape"), attrcall("code"), Involution("21").bruhat_le)
        yield from (Involution("321").bruhat_le, partial(Involution.shift, k=1), partial(Involution.shift, k=2))
        for value in (1, 2, [1], [2], {"a", "b"}, Graph([(0, 1), (1, 2)]), Graph([(0, 1), (0, 2)])):
            yield typed("def g(y): return [k for _ in y]\ndef f(y): return g(y) or f(y)", k=value)
        for k in (1, 2):
            yield typed("f = lambda y: m", m=matrix(30, 30, {(15, 15): k}))
            yield typed(f"@cached_function\ndef g(y): return {k}\nf = lambda y: g(y)")
            yield typed(f"class C:\n def __call__(self, y): return {k}\nf = C()")
            yield typed(f"def f(y, k={k}): return k")
            mine = ModuleType("mine")
            mine.g = typed(f"f = lambda y: {k}")
            yield typed("f = lambda y: mine.g(y)", mine=mine)

    first, second = ([sorted(fingerprint(function).items()) for function in variants()] for _ in range(2))
    assert first == second and len(set(map(tuple, first))) == len(first)


@pytest.mark.parametrize("damage", ["text", "truncated", "changed", "newer", "foreign"])
def test_a_damaged_checkpoint_is_refused_and_untouched(damage, tmp_path):
    path = tmp_path / "saved"
    run = partial(sweep.tally, Involutions(8), number_of_terms, checkpoint=path)
    run()
    if damage in ("text", "truncated"):
        path.write_bytes(b"my notes" if damage == "text" else path.read_bytes()[:9000])
    else:
        statements = {
            "changed": "UPDATE ranges SET results = CAST(results || '.' AS BLOB) WHERE number = 300",
            "newer": "PRAGMA user_version = 2",
            "foreign": "PRAGMA application_id = 7",
        }
        with closing(sqlite3.connect(path)) as database, database:
            database.execute(statements[damage])
    saved = path.read_bytes()
    with pytest.raises(ValueError, match=r"damaged|format 2"):
        run()
    assert path.read_bytes() == saved


@pytest.mark.parametrize("family", [Involutions(7), FPFInvolutions(8)], ids=str)
def test_tables(family, tmp_path):
    assert sweep.tabulate(family, tmp_path / "one", workers=1) == family.cardinality()
    for _ in range(2):
        sweep.tabulate(family, tmp_path / "two", workers=2, checkpoint=tmp_path / "saved")
        assert (tmp_path / "one").read_bytes() == (tmp_path / "two").read_bytes()
    assert list(sweep.read_table(tmp_path / "one")) == [(y, y.stanley_symmetric_function()) for y in family]


def test_a_table_is_never_partial(tmp_path):
    def members():
        yield from Involutions(8)
        assert path.read_text() == "older"
        raise KeyboardInterrupt

    path = tmp_path / "table"
    path.write_text("older")
    with pytest.raises(KeyboardInterrupt):
        sweep.tabulate(members(), path, workers=2)
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == "older"
    with pytest.raises(ValueError, match="line 1"):
        list(sweep.read_table(path))


def test_progress_is_quiet_in_a_pipe_and_shows_on_request(capsys):
    sweep.tally(Involutions(6), lambda y: time.sleep(0.02), workers=1)
    assert capsys.readouterr().err == ""
    sweep.tally(Involutions(6), number_of_terms, progress=True)
    assert "76/76" in (bar := capsys.readouterr().err) and "involutions/s" in bar


@pytest.mark.parametrize(
    "make", [ThreadPoolExecutor, partial(ProcessPoolExecutor, mp_context=multiprocessing.get_context("spawn"))]
)
def test_standard_executors(make):
    with make(2) as executor:
        counts = sweep.tally(Involutions(7), lambda y: len(y.stanley_symmetric_function()), executor=executor)
        assert list(counts.items()) == expected_tally(Involutions(7)) and executor.submit(abs, -1).result() == 1


def test_dask_on_loopback(tmp_path):
    code = """
import os, signal, sys
from distributed import Client, LocalCluster
from sage_inv_stanley import *
from sage.all import *

def die_once(y):
    if y == Involution("(1,5)") and not os.path.exists(marker):
        open(marker, "w").close()
        os.kill(os.getpid(), signal.SIGKILL)
    return len(y.stanley_symmetric_function(SymmetricFunctions(QQ).schur())) + bool(Poset([[1], []]))

marker = sys.argv[1] + "/died"
options = dict(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
with LocalCluster(**options) as cluster, Client(cluster) as client:
    print(sweep.tally(Involutions(7), die_once, executor=client) == sweep.tally(Involutions(7), die_once, workers=1))
    print(sweep.find(Involutions(30), lambda y: not y.is_p_vexillary(), 1, executor=client))
    try:
        sweep.tally(Involutions(2), lambda y: 1 / 0, executor=client)
    except sweep.SweepError as error:
        print(type(error.__cause__).__name__, os.path.exists(marker))
"""
    # Run as text, as at a prompt: the workers then have no main module from which to import Sage.
    result = python(code, str(tmp_path))
    assert result.stdout == "True\n[(26,27)(28,30)]\nZeroDivisionError True\n", result.stderr
