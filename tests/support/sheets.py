"""A small simulated traverse as tables, and ways to save and read a table."""

import csv
import math
import zipfile
from xml.sax.saxutils import escape

# East and north. A and D are marks, B and C the known ends.
PLACES = {
    "A": (1000.0, 2300.0),
    "B": (1100.0, 2000.0),
    "1.1": (1310.25, 2080.5),
    "1.10": (1480.75, 1930.125),
    "007": (1700.5, 2010.75),
    "7": (1850.125, 1890.5),
    "C": (2100.0, 1950.0),
    "D": (2300.0, 2250.0),
}
NAMES = list(PLACES)
KNOWN = "ABCD"


def azimuth(start, end):
    (e1, n1), (e2, n2) = PLACES[start], PLACES[end]
    return math.degrees(math.atan2(e2 - e1, n2 - n1)) % 360


def length(start, end):
    return round(math.dist(PLACES[start], PLACES[end]), 5)


def left_angle(behind, station, ahead):
    return (azimuth(station, ahead) - azimuth(station, behind)) % 360


def parts(degrees):
    minutes, seconds = divmod(round(degrees * 3600, 3), 60)
    return int(minutes // 60), int(minutes % 60), round(seconds, 3)


def dms(degrees, form="{}°{:02d}′{:06.3f}″"):
    return form.format(*parts(degrees))


def sights():
    """Station, target, direction and distance. Each circle has a zero of its own."""
    return [
        (station, target, (azimuth(station, target) - 37 * zero) % 360, length(station, target))
        for zero, (behind, station, ahead) in enumerate(zip(NAMES, NAMES[1:], NAMES[2:]))
        for target in (behind, ahead)
    ]


def text_of(rows, separator=",", comma=False):
    def cell(value):
        text = "" if value is None else str(value)
        return text.replace(".", ",") if comma and isinstance(value, float) else text

    return "".join(separator.join(map(cell, row)) + "\n" for row in rows)


def csv_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def write_workbook(path, sheets, formats=(), hidden=()):
    """A cell is text, a number, raw XML in bytes, or a number and the index of its format in `formats`."""

    def cell(place, value):
        if isinstance(value, bytes):
            return f'<c r="{place}">{value.decode()}</c>'
        if isinstance(value, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
        number, style = value if isinstance(value, tuple) else (value, -1)
        return "" if number is None else f'<c r="{place}" s="{style + 1}"><v>{number:.17g}</v></c>'

    schemas = "http://schemas.openxmlformats.org"
    main, links = f"{schemas}/spreadsheetml/2006/main", f"{schemas}/officeDocument/2006/relationships"
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml"
    numbered = list(enumerate(sheets, 1))
    state = {name: 'state="hidden"' * (name in hidden) for name in sheets}
    codes = [escape(code, {'"': "&quot;"}) for code in formats]
    files = {
        "[Content_Types].xml": f'<Types xmlns="{schemas}/package/2006/content-types">'
        + "".join(
            f'<Override PartName="/xl/worksheets/sheet{n}.xml" ContentType="{kind}.worksheet+xml"/>'
            for n, _ in numbered
        )
        + "</Types>",
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{links}"><sheets>'
        + "".join(f'<sheet name="{name}" sheetId="{n}" {state[name]} r:id="rId{n}"/>' for n, name in numbered)
        + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{schemas}/package/2006/relationships">'
        + "".join(
            f'<Relationship Id="rId{n}" Type="{links}/worksheet" Target="worksheets/sheet{n}.xml"/>'
            for n, _ in numbered
        )
        + "</Relationships>",
        "xl/styles.xml": f'<styleSheet xmlns="{main}"><numFmts>'
        + "".join(f'<numFmt numFmtId="{164 + n}" formatCode="{code}"/>' for n, code in enumerate(codes))
        + '</numFmts><cellXfs><xf numFmtId="0"/>'
        + "".join(f'<xf numFmtId="{164 + n}"/>' for n in range(len(codes)))
        + "</cellXfs></styleSheet>",
    }
    for n, name in numbered:
        rows = (
            f'<row r="{r}">' + "".join(cell(f"{chr(65 + c)}{r}", value) for c, value in enumerate(row)) + "</row>"
            for r, row in enumerate(sheets[name], 1)
            if row
        )
        files[f"xl/worksheets/sheet{n}.xml"] = (
            f'<worksheet xmlns="{main}"><sheetData>{"".join(rows)}</sheetData></worksheet>'
        )
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as book:
        for name, text in files.items():
            book.writestr(name, text)
    return path


def adjusted(toolbox, **inputs):
    """The error of the worst adjusted point in metres, and the redundancy."""
    results = toolbox.run("adjust", **inputs, OUTPUT_POINTS="memory:")
    points = toolbox.by_id(results["OUTPUT_POINTS"])
    return max(math.dist((points[name]["e"], points[name]["n"]), PLACES[name]) for name in NAMES[1:-1]), results["DOF"]


def write_job(folder):
    """The traverse as control.csv and book.csv, and as the two inputs of an algorithm."""
    tables = {
        "POINTS": ("control.csv", [("id", "e", "n"), *((name, *PLACES[name]) for name in KNOWN)]),
        "OBSERVATIONS": ("book.csv", [("station", "target", "direction", "distance"), *sights()]),
    }
    for name, rows in tables.values():
        (folder / name).write_text(text_of(rows), encoding="utf-8")
    return {key: str(folder / name) for key, (name, _) in tables.items()}
