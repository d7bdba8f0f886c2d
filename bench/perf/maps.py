#!/usr/bin/env python3
"""Measures how maps load, on synthetic files that it makes in a folder.

Build first, with `mvn -Dquick -Pperf package`. The first two need GDAL.

    bench/perf/maps.py tiff DIR       a GeoTIFF, beside gdal_translate
    bench/perf/maps.py scale DIR      ten times the cells or points
    bench/perf/maps.py readers DIR    the same for surveys and model output
    bench/perf/maps.py limit DIR      archives past the limit, in a 64 MB heap
    bench/perf/maps.py national DIR --window pm25-north-china.csv
"""

import argparse
import gzip
import math
import os
import random
import resource
import shlex
import statistics
import subprocess
import time
import zipfile
from collections.abc import Callable
from pathlib import Path

import map_files

HERE = Path(__file__).resolve().parent
REPEATS = 3
CREATION = {
    "plain": ["COMPRESS=NONE"],
    "deflate": ["COMPRESS=DEFLATE", "PREDICTOR=3", "TILED=YES"],
    "lzw": ["COMPRESS=LZW"],
}
LAP = """\
duration: 4800
field: {type: file, path: national.csv, value: PM2.5}
plant:
  type: fixed-wing
  speed: 30
  start: {lon: 115.736942, lat: 38.609349, heading: -90deg}
sensor: {rate: 1}
controller: {level: 150, gains: {c1: 2, c2: 0.06, c3: 0.012, c4: 0.16}}
require: {after: 600, max_abs_error: 0.3, min_laps: 1}
"""


def run(*words: object) -> str:
    command = [str(word) for word in words]
    return subprocess.run(
        command, check=True, stdout=subprocess.PIPE, text=True
    ).stdout


def seconds(*words: object) -> float:
    times = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        run(*words)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def load(java: list[str], file: Path) -> tuple[float, float]:
    """Seconds and megabytes, each time in a fresh JVM."""
    runs = [
        run(*java, "isobench.perf.MapLoad", file).split()
        for _ in range(REPEATS)
    ]
    taken = statistics.median(float(words[0]) for words in runs)
    return taken, float(runs[0][1]) / 1e6


def made(file: Path, write: Callable[[Path], object]) -> Path:
    if not file.exists():
        write(file)
    return file


def terrain(folder: Path, side: int, name: str, *options: str) -> Path:
    """Rough ground in single precision, which compresses as badly as real."""
    draw = random.Random(1)
    header = "ncols 500\nnrows 500\nxllcorner 5e5\nyllcorner 5e6\ncellsize 240"
    noise = made(folder / "noise.asc", lambda file: file.write_text(
        header + "".join(
            f"\n{draw.uniform(0, 3000):.2f}" for _ in range(500 * 500))))
    return made(folder / f"{side}-{name}", lambda file: run(
        "gdal_translate", "-q", "-r", "cubic", "-outsize", side, side,
        *options, noise, file))


def stations(folder: Path, count: int) -> Path:
    draw = random.Random(1)
    rows = (
        f"{draw.uniform(100, 120):.6f},{draw.uniform(25, 45):.6f},"
        f"{draw.uniform(0, 300):.2f}\n" for _ in range(count))
    return made(folder / f"{count}.csv", lambda file: file.write_text(
        "lon,lat,value\n" + "".join(rows)))


def tiff(java: list[str], folder: Path) -> None:
    for name, creation in CREATION.items():
        options = ["-of", "GTiff", "-a_srs", "EPSG:32631"]
        options += [word for option in creation for word in ("-co", option)]
        ours, theirs = [], []
        for side in (16, 4000):
            file = terrain(folder, side, name + ".tif", *options)
            ours.append(load(java, file)[0])
            theirs.append(
                seconds("gdal_translate", "-q", file, folder / "copy.tif"))
        # Start-up is what the same program takes for 16 x 16 cells.
        net, peer = ours[1] - ours[0], theirs[1] - theirs[0]
        print(f"4000 x 4000 {name}: {net:.3f} s, gdal_translate {peer:.3f} s,"
              f" ratio {net / peer:.2f}"
              f" (start-up {ours[0]:.3f} s and {theirs[0]:.3f} s)")


def scale(java: list[str], folder: Path) -> None:
    for name, files in {
        "GeoTIFF, 10 and 100 million cells": [
            terrain(folder, side, "plain.tif", "-of", "GTiff")
            for side in (3162, 10000)],
        "NetCDF-4, 1.6 and 16 million cells": [
            terrain(folder, side, "4.nc", "-of", "netCDF", "-a_srs",
                    "EPSG:32631", "-co", "FORMAT=NC4",
                    "-co", "COMPRESS=DEFLATE")
            for side in (1265, 4000)],
        "ESRI grid, 1.6 and 16 million cells": [
            terrain(folder, side, "grid.asc", "-of", "AAIGrid",
                    "-co", "DECIMAL_PRECISION=2")
            for side in (1265, 4000)],
        "table, 0.1 and 1 million points": [
            stations(folder, count) for count in (100_000, 1_000_000)],
    }.items():
        (small, few), (large, many) = (load(java, file) for file in files)
        print(f"{name}: {small:.2f} s and {large:.2f} s, x{large / small:.1f};"
              f" {few:.1f} MB and {many:.1f} MB, x{many / few:.1f}")


def least_heap(java: list[str], file: Path) -> int:
    """The smallest -Xmx (MB) that loads a map, to within a fifth."""
    fails, loads = 4.0, 1024.0
    while loads > 1.2 * fails:
        heap = math.sqrt(fails * loads)
        status = subprocess.run(
            [*java, f"-Xmx{round(heap)}m", "isobench.perf.MapLoad", file],
            check=False, capture_output=True).returncode
        fails, loads = (heap, loads) if status else (fails, heap)
    return round(loads)


def readers(java: list[str], folder: Path) -> None:
    """CPU time and least heap, which other work on the machine moves little."""
    for name, (write, count) in map_files.KINDS.items():
        figures = []
        for size in (count, 10 * count):
            file = folder / f"{write.__name__}-{size}"
            if not file.exists():
                write(file, size)
            cpu = float(run(*java, "isobench.perf.MapLoad", file).split()[2])
            figures.append((cpu, least_heap(java, file)))
        (small, few), (large, many) = figures
        print(f"{name}, {count:,} and {10 * count:,} values:"
              f" {small:.2f} s and {large:.2f} s of CPU, x{large / small:.1f};"
              f" heaps of {few} MB and {many} MB, x{many / few:.1f}")


def limit(isobench: list[str], folder: Path) -> None:
    def zipped(member: str) -> Callable[[Path], None]:
        def write(file: Path) -> None:
            with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
                with archive.open(member, "w") as out:
                    for _ in range(110):
                        out.write(bytes(10**7))
        return write

    def gzipped(file: Path) -> None:
        with gzip.open(file, "wb", 1) as out:
            for _ in range(110):
                out.write(bytes(10**7))

    def joined(file: Path) -> None:
        file.write_bytes(110 * gzip.compress(bytes(10**7)))

    for name, write in {
        "map.zip": zipped("map.csv"),
        "book.xlsx": zipped("xl/workbook.xml"),
        "map.gz": gzipped,
        "size-unstated.gz": joined,
    }.items():
        command = [*isobench, "field", str(made(folder / name, write))]
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        refusal = subprocess.run(
            command, check=False, capture_output=True, text=True,
            env={**os.environ, "ISOBENCH_JAVA_OPTS": "-Xmx64m"})
        cpu = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
        if refusal.returncode != 2 or "limit" not in refusal.stderr:
            raise SystemExit(f"{name} was not refused: {refusal.stderr}")
        print(f"{name}, 1.1 GB unpacked: refused after {cpu:.1f} s of CPU")


def national(isobench: list[str], folder: Path, window: Path) -> None:
    """Surrounds North China's rows with made-up ones, to 42,000 in all."""
    lines = window.read_text(encoding="utf-8").splitlines()
    draw = random.Random(1)
    for node in range(10**6):
        lat = 18 + 0.135 * (node // 300) + 0.3 * math.sin(node % 300 / 95)
        lon = 80 + 0.17 * (node % 300) + 0.002 * (node // 300) * (node % 7)
        if len(lines) > 42_000:
            break
        if not (112.9 < lon < 117.6 and 35.9 < lat < 41.1):
            values = (f"{draw.uniform(5, 120):.2f}," for _ in range(11))
            lines.append(f"{''.join(values)}{lat:.3f},{lon:.3f}, ")
    (folder / "national.csv").write_text("\n".join(lines), encoding="utf-8")
    (folder / "lap.yaml").write_text(LAP)
    lap = [*isobench, "run", folder / "lap.yaml", "--out", folder / "out"]
    small = seconds(*lap, "--set", f"field.path={window.resolve()}")
    large = seconds(*lap)
    print(f"the whole command: {small:.2f} s on the window, {large:.2f} s on"
          f" 42,000 rows, ratio {large / small:.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument(
        "what", choices=["tiff", "scale", "readers", "limit", "national"])
    parser.add_argument("folder", type=Path)
    parser.add_argument("--window", type=Path, help="the North China table")
    parser.add_argument("--java", type=shlex.split, default=[HERE / "run"])
    parser.add_argument(
        "--isobench", type=shlex.split, default=[HERE / "../../isobench"])
    given = parser.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    if given.what == "tiff":
        tiff(given.java, given.folder)
    elif given.what == "scale":
        scale(given.java, given.folder)
    elif given.what == "readers":
        readers(given.java, given.folder)
    elif given.what == "limit":
        limit(given.isobench, given.folder)
    elif given.window:
        national(given.isobench, given.folder, given.window)
    else:
        parser.error("national needs --window")


if __name__ == "__main__":
    main()
