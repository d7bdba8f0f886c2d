"""Writes synthetic maps of about so many values, for maps.py."""

import gzip
import math
import random
import struct
import zipfile
from collections.abc import Iterator
from pathlib import Path

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def nodes(count: int) -> Iterator[tuple[int, int, float]]:
    """A square grid of rolling values, from the south-west."""
    side = math.isqrt(count)
    for y in range(side):
        for x in range(side):
            yield 50 * x, 50 * y, 30 + 20 * math.sin(x / 9) * math.cos(y / 7)


def table(count: int) -> str:
    return "x,y,value\n" + "".join(
        f"{x},{y},{value:.4f}\n" for x, y, value in nodes(count))


def gzipped(file: Path, count: int) -> None:
    file.write_bytes(gzip.compress(table(count).encode(), 1))


def zipped(file: Path, count: int) -> None:
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("map.csv", table(count))


def surfer(file: Path, count: int) -> None:
    side = math.isqrt(count)
    file.write_text(
        f"DSAA\n{side} {side}\n0 {50 * side}\n0 {50 * side}\n10 50\n"
        + "".join(f"{value:.4E}\n" for _, _, value in nodes(count)))


def aermod(file: Path, count: int) -> None:
    file.write_text(
        "*  X  Y  AVERAGE CONC  ZELEV  AVE  GRP  NET ID\n* ____  ____\n"
        + "".join(
            f"{x:14.5f}{y:14.5f}{value:14.5f}    40.00  PERIOD  ALL\n"
            for x, y, value in nodes(count)))


def workbook(file: Path, count: int) -> None:
    rows = [[f'" t="inlineStr"><is><t>{name}</t></is>' for name in "xyv"]]
    rows += [[f'"><v>{cell}</v>' for cell in node] for node in nodes(count)]
    sheet = "".join(
        f'<row r="{row}">' + "".join(
            f'<c r="{column}{row}{cell}</c>'
            for column, cell in zip("ABC", cells)) + "</row>"
        for row, cells in enumerate(rows, 1))
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in {
            "[Content_Types].xml":
                '<Types><Override PartName="/xl/workbook.xml" ContentType='
                '"application/vnd.openxmlformats-officedocument.'
                'spreadsheetml.sheet.main+xml"/></Types>',
            "xl/workbook.xml":
                f'<workbook xmlns:r="{OFFICE}"><sheets><sheet name="map"'
                ' sheetId="1" r:id="r"/></sheets></workbook>',
            "xl/_rels/workbook.xml.rels":
                f'<Relationships><Relationship Id="r" Type="{OFFICE}/'
                'worksheet" Target="1.xml"/></Relationships>',
            "xl/1.xml":
                f"<worksheet><sheetData>{sheet}</sheetData></worksheet>",
        }.items():
            archive.writestr(name, text)


def ioapi(file: Path, count: int) -> None:
    def named(name: str, *numbers: int) -> bytes:
        padded = name.encode() + bytes(-len(name) % 4)
        return (struct.pack(">i", len(name)) + padded
                + struct.pack(f">{len(numbers)}i", *numbers))

    side = math.isqrt(count)
    grid = {"GDTYP": 2, "P_ALP": 33, "P_BET": 45, "P_GAM": -97, "XCENT": -97,
            "YCENT": 40, "XORIG": 0, "YORIG": 0, "XCELL": 500, "YCELL": 500}
    # CDF-1's tags: 10 dimensions, 12 attributes, 11 variables; 4 int, 5 float.
    header = (
        b"CDF\1" + struct.pack(">3i", 0, 10, 2)
        + named("ROW", side) + named("COL", side)
        + struct.pack(">2i", 12, len(grid))
        + b"".join(named(name, 4, 1, value) for name, value in grid.items())
        + struct.pack(">2i", 11, 1)
        + named("O3", 2, 0, 1, 0, 0, 5, 4 * side * side))
    file.write_bytes(
        header + struct.pack(">i", len(header) + 4)
        + b"".join(struct.pack(">f", value) for _, _, value in nodes(count)))


def track(file: Path, count: int) -> None:
    """Noisy lines in NMEA's notation, on which the exact fit overshoots."""
    draw = random.Random(1)
    along = 5 * math.isqrt(count)
    with file.open("w") as out:
        out.write("gps_lat,ns,gps_lon,ew,value\n")
        for i in range(count):
            x = i % along / along + draw.gauss(0, 1 / along)
            y = i // along * along / count + draw.gauss(0, 0.01 / along)
            value = 3 + math.sin(5 * x) * math.cos(4 * y) + draw.gauss(0, 0.1)
            out.write(f"{4710 + y:.7f},N,{820 + x:013.7f},E,{value:.3f}\n")


KINDS = {
    "AERMOD": (aermod, 100_000),
    "Surfer": (surfer, 400_000),
    "I/O API": (ioapi, 400_000),
    "workbook": (workbook, 30_000),
    "gzip": (gzipped, 100_000),
    "ZIP": (zipped, 100_000),
    "noisy track": (track, 30_000),
}
