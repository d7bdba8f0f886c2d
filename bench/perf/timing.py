#!/usr/bin/env python3
"""Times the real-time loop beside cyclictest and sockperf, at 1 kHz, in one run.

Needs Debian's rt-tests and sockperf. The contenders take turns, and each figure
is the median of the rounds, since a shared machine's noise comes in spells.

    bench/perf/timing.py                 lateness and round trip, and the cores that each takes
    bench/perf/timing.py --count         what either JVM compiles or loads in flight
    bench/perf/timing.py --soak 600      ten minutes over UDP: GC, memory and drift
"""

from __future__ import annotations

import argparse
import json
import os
import re
import socket
import statistics
import subprocess
import tempfile
import threading
import time
import urllib.request
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

LAUNCHER = str(Path(__file__).resolve().parents[2] / "isobench")
PERCENTILES = {"p50": 50.0, "p99": 99.0, "p999": 99.9}
HISTOGRAM_US = 30_000
SPAWN = ("--controller", "spawn")
SLEEP = ("--set", "realtime.wait=sleep")
SPIN = ("--set", "realtime.wait=spin")

# A controller takes its Setup just after the plant's last collection, and before plant time.
SETUP_NS = 100_000_000

Figures = dict[str, float]  # microseconds by percentile, and "cores"
Turn = Callable[[], list[Figures]]  # a contender's figures, and then those of its floor


def cpu_seconds(pid: int) -> float:
    """Of a process and its children, so far."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    own = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    lists = [each.read_text() for each in Path(f"/proc/{pid}/task").glob("*/children")]
    return own + sum(cpu_seconds(int(child)) for child in " ".join(lists).split())


@contextmanager
def cores_used(seconds: float, *pids: int) -> Iterator[Figures]:
    """Fills in how many cores the processes kept busy over their last seconds."""
    totals: list[tuple[float, float]] = []
    over = threading.Event()

    def watch() -> None:
        os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))  # this thread alone
        while not over.wait(1):
            try:
                totals.append((time.monotonic(), sum(map(cpu_seconds, pids))))
            except OSError:
                pass  # a thread or a process has just ended

    figures: Figures = {}
    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        yield figures
    finally:
        over.set()
        watcher.join()
    rates = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in zip(totals, totals[1:])]
    figures["cores"] = statistics.median(rates[-round(seconds):] or [float("nan")])


def run_command(launcher: str, seconds: float, out: str, *options: str) -> list[str]:
    settings = ["--set", f"duration={seconds}", "--set", "require="]
    return [launcher, "run", "crazyflie-realtime", "--json", "--out", out, *settings, *options]


def isobench(launcher: str, seconds: float, measure: str, *options: str) -> list[Figures]:
    with tempfile.TemporaryDirectory() as out:
        command = run_command(launcher, seconds, out, *options)
        flight = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        notes: list[bytes] = []
        threading.Thread(target=follow_notes, args=(flight, notes), daemon=True).start()
        assert flight.stdout is not None
        with cores_used(seconds, flight.pid) as cost:
            summary = flight.stdout.read()
        if flight.wait() != 0:
            raise SystemExit(b"".join(notes).decode())
    timing = json.loads(summary)["timing"]
    for key, grant in timing.get("granted", {}).items():
        if grant not in ("held", "in spare time"):
            print(f"  ({' '.join(options)}: {key}: {grant})")
    floor = [timing["floor_us"]] if measure == "round_trip" and "floor_us" in timing else []
    return [timing[measure + "_us"] | cost, *floor]


def follow_notes(flight: subprocess.Popen[bytes], notes: list[bytes]) -> None:
    """Keeps standard error. Given a live page's address, it plays a browser that has hung."""
    assert flight.stderr is not None
    streams = []
    for line in flight.stderr:
        notes.append(line)
        address = re.search(rb"http://127\.0\.0\.1:\d+/", line)
        if address:
            streams.append(urllib.request.urlopen(address.group().decode() + "events"))


def cyclictest(seconds: float) -> list[Figures]:
    command = ["cyclictest", "--quiet", "--policy=other", "--interval=1000", "--default-system"]
    command += [f"--loops={round(1000 * seconds)}", f"--histogram={HISTOGRAM_US}"]
    text, cost = output_of(command, seconds)
    buckets = re.findall(r"^(\d+)\s+(\d+)$", text, re.MULTILINE)
    values = [float(us) for us, count in buckets for _ in range(int(count))]
    values += [HISTOGRAM_US] * (round(1000 * seconds) - len(values))
    return [{name: values[int(len(values) * at / 100)] for name, at in PERCENTILES.items()} | cost]


def sockperf(seconds: float, *options: str) -> list[Figures]:
    with socket.socket(type=socket.SOCK_DGRAM) as probe:
        probe.bind(("127.0.0.1", 0))
        address = ["-i", "127.0.0.1", "-p", str(probe.getsockname()[1]), *options]
    server = subprocess.Popen(["sockperf", "server", *address], stdout=subprocess.DEVNULL)
    try:
        time.sleep(0.3)
        command = ["sockperf", "ping-pong", *address, "--mps=1000", "--full-rtt"]
        command += ["--msg-size=48", f"--time={round(seconds)}"]
        text, cost = output_of(command, seconds, server.pid)
    finally:
        server.kill()
        server.wait()
    found = {float(at): float(us) for at, us in re.findall(r"percentile (\S+) =\s+(\S+)", text)}
    return [{name: found[at] for name, at in PERCENTILES.items()} | cost]


def output_of(command: list[str], seconds: float, *partners: int) -> tuple[str, Figures]:
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    with cores_used(seconds, process.pid, *partners) as cost:
        text = process.communicate()[0]
    if process.returncode != 0:
        raise SystemExit(text)
    return text, cost


def compare(title: str, rounds: int, contenders: dict[str, Turn]) -> None:
    """Prints each contender's figures, and their ratios to the first one's."""
    print(f"\n{title + ' (us)':<40}" + "".join(f"{name:>18}" for name in PERCENTILES), end="")
    print(f"{'cores':>7}{'p99 by round':>16}", flush=True)
    names = list(contenders)
    turns: dict[str, list[list[Figures]]] = {name: [] for name in names}
    for start in range(rounds):
        for place in range(len(names)):  # each round starts with another contender
            name = names[(start + place) % len(names)]
            turns[name].append(contenders[name]())
    peer: Figures = {}
    for name in names:
        for label, results in zip((name, "  its floor"), zip(*turns[name])):
            median = {at: statistics.median(each[at] for each in results) for at in PERCENTILES}
            peer = peer or median
            cells = [f"{median[at]:.1f} ({median[at] / peer[at]:.2f}x)" for at in PERCENTILES]
            cores = [each["cores"] for each in results if "cores" in each]
            print(
                f"  {label:<38}" + "".join(f"{cell:>18}" for cell in cells),
                f"{statistics.median(cores):6.2f}   " if cores else 9 * " ",
                *(f"{each['p99']:.0f}" for each in results),
                flush=True,
            )


def count(launcher: str, seconds: float) -> bool:
    """Lists what the JVMs' own logs show in flight. True if that belies the summary."""
    with tempfile.TemporaryDirectory() as out:
        logs = f"-Xlog:gc,class+load,jit+compilation=debug:file={out}/jvm-%p.log:tn,tags"
        command = run_command(launcher, seconds, out, *SPAWN)
        environment = dict(os.environ, _JAVA_OPTIONS=logs)  # which a spawned JVM obeys too
        plant = subprocess.Popen(command, stdout=subprocess.PIPE, env=environment)
        summary = json.loads(plant.communicate()[0])
        events = {
            log.stem: re.findall(r"^\[(\d+)ns\](.*)", log.read_text(), re.MULTILINE)
            for log in Path(out).glob("jvm-*.log")
        }
    own = f"jvm-{plant.pid}"
    start = max(int(at) for at, line in events[own] if "System.gc()" in line)
    end = start + 1e9 * summary["wall_time"]
    found = [
        f"{'plant' if jvm == own else 'controller'} at {(int(at) - start) / 1e9:.3f} s: {line}"
        for jvm, lines in events.items()
        for at, line in lines
        if start + (0 if jvm == own else SETUP_NS) < int(at) < end and "made " not in line
    ]
    granted = summary["timing"]["granted"]
    print(*found, f"{len(found)} compilations, class loads or collections; {granted}", sep="\n")
    return bool(found) and granted["compiler"] == "held"


def resident_mib(pid: int) -> float:
    pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
    return pages * os.sysconf("SC_PAGE_SIZE") / 2**20


def soak(launcher: str, seconds: float) -> None:
    """Watches both processes from outside, by the JVM's own GC log and by /proc."""
    with tempfile.TemporaryDirectory() as out:
        logged = dict(os.environ, ISOBENCH_JAVA_OPTS=f"-Xlog:gc:file={out}/gc-%p.log:uptime")
        serve = [launcher, "controller", "--listen", "127.0.0.1:0"]
        server = subprocess.Popen(serve, stdout=subprocess.PIPE, text=True, env=logged)
        try:
            assert server.stdout is not None
            where = "udp://" + server.stdout.readline().split()[-1].removeprefix("udp://")
            command = run_command(launcher, seconds, out, "--controller", where)
            plant = subprocess.Popen(command, stdout=subprocess.PIPE, env=logged)
            processes = {"plant": plant.pid, "controller": server.pid}
            memory: dict[str, list[float]] = {name: [] for name in processes}
            for _ in range(10):
                time.sleep(seconds / 10)
                for name, pid in processes.items():
                    memory[name].append(resident_mib(pid))
            summary: dict[str, Any] = json.loads(plant.communicate()[0])
        finally:
            server.terminate()
            server.wait()
        for name, pid in processes.items():
            log = Path(out, f"gc-{pid}.log").read_text()
            pauses = re.findall(r"\[([\d.]+)s\].* Pause (\w+) .* ([\d.]+)ms", log)
            listed = ", ".join(f"{kind} {ms} ms at {at} s" for at, kind, ms in pauses)
            print(f"{name}: GC pauses since the process began: {listed or 'none'}")
            print(f"{name}: resident MiB by tenths:", *(f"{mib:.1f}" for mib in memory[name]))
    timing = summary["timing"]
    print(f"GC pauses in flight: {timing['gc_pause_us']['count']}")
    print(f"drift: {1e6 * (summary['wall_time'] - summary['plant_time']):.0f} us")
    print(f"overruns: {timing['overruns']}, lost: {summary['link']['lost']}")
    for measure in ("lateness_us", "round_trip_us"):
        print(f"{measure}: {timing[measure]}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--seconds", type=float, default=10, help="of each turn")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--only", choices=["lateness", "blocking", "spinning"])
    parser.add_argument("--launcher", default=LAUNCHER, help="the isobench to time")
    again = parser.add_argument_group("more contenders for the blocking round trip")
    again.add_argument("--against", action="append", default=[], metavar="LAUNCHER")
    again.add_argument("--set", action="append", default=[], metavar="KEY=VALUE")
    parser.add_argument("--count", action="store_true")
    parser.add_argument("--soak", type=float, metavar="SECONDS")
    args = parser.parse_args()
    for launcher in (args.launcher, *args.against):
        subprocess.run([launcher, "--version"], check=True)  # which builds it, if need be
    span: float = args.seconds
    if args.count:
        raise SystemExit(count(args.launcher, span))
    if args.soak:
        soak(args.launcher, args.soak)
        return
    lateness = partial(isobench, args.launcher, span, "lateness")
    round_trip = partial(isobench, args.launcher, span, "round_trip", *SPAWN)
    tables: dict[str, dict[str, Turn]] = {
        "lateness": {
            "cyclictest, sleeping": partial(cyclictest, span),
            "isobench, sleeping": partial(lateness, *SPAWN, *SLEEP),
            "isobench, default": partial(lateness, *SPAWN),
            "isobench, --live with a hung browser": partial(lateness, *SPAWN, "--live"),
        },
        "blocking": {
            "sockperf, blocking": partial(sockperf, span),
            "isobench, default": round_trip,
            "isobench, sleeping": partial(round_trip, *SLEEP),
            **{each: partial(round_trip, "--set", each) for each in args.set},
            **{each: partial(isobench, each, span, "round_trip", *SPAWN) for each in args.against},
        },
        "spinning": {
            "sockperf, busy": partial(sockperf, span, "--nonblocked", "--timeout=0"),
            "isobench, both ends spinning": partial(round_trip, *SPIN),
        },
    }
    for name, contenders in tables.items():
        if args.only in (None, name):
            title = "wake-up lateness" if name == "lateness" else f"round trip, {name}"
            compare(title, args.rounds, contenders)


if __name__ == "__main__":
    main()
