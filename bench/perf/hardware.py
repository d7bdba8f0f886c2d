#!/usr/bin/env python3
"""Measures the law in C: the firmware's size, its line's load, and the daemon's round trip.

Needs the packages of docs/hardware.md.

    bench/perf/hardware.py                      all three
    bench/perf/hardware.py --precision SCENARIO the firmware's flight beside the Java law's
"""

from __future__ import annotations

import argparse
import csv
import json
import math
import subprocess
import tempfile
from pathlib import Path

from timing import LAUNCHER, Figures, compare, isobench

ROOT = Path(LAUNCHER).parent
SOURCES = ROOT / "src/main/c"
BUILT = ROOT / "src/target/c"
FLY_EMULATED = str(SOURCES / "fly-emulated")


def sizes() -> None:
    command = ["arm-none-eabi-size", str(BUILT / "firmware.elf")]
    row = subprocess.check_output(command, text=True).splitlines()[1]
    text, data, bss = map(int, row.split()[:3])
    print(f"flash: {text + data} bytes, {(text + data) / 32768:.0%} of 32 KiB")
    print(f"RAM, with the stack: {data + bss} bytes, {(data + bss) / 4096:.0%} of 4 KiB")


def line_load() -> None:
    """The bench states it, and the Crazyflie's frames are the longest."""
    with tempfile.TemporaryDirectory() as out:
        command = [FLY_EMULATED, "crazyflie", "--set", "duration=1", "--set", "require="]
        flight = subprocess.run([*command, "--out", out], capture_output=True, text=True)
    print("100 Hz at 115200 baud:", flight.stderr.splitlines()[-1].split(": ", 1)[-1])


def round_trip(seconds: float, *serve: str) -> list[Figures]:
    command = [*serve, "--listen", "127.0.0.1:0"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
    ) as server:
        try:
            assert server.stdout is not None
            where = server.stdout.readline().split()[-1]
            return isobench(LAUNCHER, seconds, "round_trip", "--controller", where)
        finally:
            server.terminate()


def fly(*command: str) -> list[tuple[float, float]]:
    """Prints a flight's steady error, and gives its path."""
    with tempfile.TemporaryDirectory() as out:
        flight = subprocess.run([*command, "--json", "--out", out], stdout=subprocess.PIPE)
        if flight.returncode > 1:
            raise SystemExit(flight.returncode)
        tracking = json.loads(flight.stdout)["tracking"]
        print(f"  largest error {tracking['max_abs_error']:.6g}, rms {tracking['rms_error']:.6g}")
        with open(Path(out, "trace.csv"), newline="") as trace:
            return [(float(row["x"]), float(row["y"])) for row in csv.DictReader(trace)]


def precision(scenario: str) -> None:
    print("Java, in double precision", flush=True)
    java = fly(LAUNCHER, "run", scenario)
    print("firmware on the emulator, in single precision", flush=True)
    firmware = fly(FLY_EMULATED, scenario)
    print(f"the paths lie at most {max(map(math.dist, java, firmware)):.3g} m apart")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--seconds", type=float, default=5, help="of each turn")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--precision", metavar="SCENARIO")
    args = parser.parse_args()
    subprocess.run(["make", "-s", "-C", SOURCES, "daemon", "firmware"], check=True)
    if args.precision:
        precision(args.precision)
        return
    sizes()
    line_load()
    contenders = {
        "Java controller": lambda: round_trip(args.seconds, LAUNCHER, "controller"),
        "C daemon": lambda: round_trip(args.seconds, str(BUILT / "isobench-daemon")),
    }
    compare("round trip at 1 kHz", args.rounds, contenders)


if __name__ == "__main__":
    main()
