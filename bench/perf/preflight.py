#!/usr/bin/env python3
"""Times a whole preflight of the fixed-wing example beside one whole run of it, on two cores.

The status is 1 if the preflight takes more than 30 times as long.
"""

from __future__ import annotations

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LAUNCHER = str(Path(__file__).resolve().parents[2] / "isobench")
ROUNDS = 5
MOST_RUNS = 30


def seconds(command: str, scratch: str) -> float:
    words = [LAUNCHER, command, "fixed-wing", "--json", "--out", str(Path(scratch, command))]
    start = time.perf_counter()
    done = subprocess.run(words, capture_output=True, text=True)
    elapsed = time.perf_counter() - start
    # A no-go counts, but not one that was quick because it left checks out.
    checks = json.loads(done.stdout).get("checks", []) if done.returncode <= 1 else None
    if checks is None or any(check["outcome"] == "not-run" for check in checks):
        raise SystemExit(f"{command} did not do all of its work:\n{done.stdout}{done.stderr}")
    return elapsed


def main() -> None:
    rounds = int(sys.argv[1]) if len(sys.argv) > 1 else ROUNDS
    subprocess.run([LAUNCHER, "--version"], check=True)
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    with tempfile.TemporaryDirectory() as scratch:
        turns = [(seconds("run", scratch), seconds("preflight", scratch)) for _ in range(rounds)]
    run, preflight = (statistics.median(times) for times in zip(*turns))
    print(f"run {run:.2f} s, preflight {preflight:.1f} s: {preflight / run:.1f} runs")
    sys.exit(0 if preflight <= MOST_RUNS * run else 1)


if __name__ == "__main__":
    main()
