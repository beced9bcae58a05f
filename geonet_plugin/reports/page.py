"""Building blocks of a self-contained HTML page. Everything that is not `Markup` is escaped."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from .. import __version__
from ..network.findings import Finding
from ..network.messages import tr
from .verdict import Verdict

MOST_ROWS, MOST_LISTED = 2000, 200  # in a report's main tables, and in those that put the worst first

_STYLE = """
body{font:14px/1.45 system-ui,"Segoe UI",Roboto,"DejaVu Sans",sans-serif;color:#1c2530;background:#fff;
max-width:1040px;margin:2em auto;padding:0 1.5em}
h1{font-size:1.7em;margin:0}h2{font-size:1.2em;margin:1.8em 0 .5em;border-bottom:1px solid #ccd3db;break-after:avoid}
.quiet{color:#5a6674;margin:.3em 0}
.verdict{border-left:6px solid;padding:.5em 1.1em;margin:1.2em 0}.verdict p{margin:.4em 0}
.verdict strong{font-size:1.15em}
.good{border-color:#2b8a3e;background:#eef8f0}.caution{border-color:#d98b00;background:#fff7e6}
.bad{border-color:#c92a2a;background:#fdf0f0}
.scroll{overflow-x:auto}table{border-collapse:collapse;font-size:13px;font-variant-numeric:tabular-nums}
th,td{padding:.2em .7em;text-align:left;border-bottom:1px solid #e4e8ed;vertical-align:top}
th{background:#f1f4f7;vertical-align:bottom}.n{text-align:right}td.n{white-space:nowrap}
tr.flag td{color:#b01e1e;font-weight:600}tr{break-inside:avoid}
svg{width:100%;height:auto;border:1px solid #ccd3db;font-family:inherit}
pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f1f4f7;padding:.8em;font-size:12px}
.term{white-space:nowrap}li,td{overflow-wrap:break-word}
@media print{body{margin:0;max-width:none}table{font-size:10px}th,td{padding:.15em .4em}}
"""


class Markup(str):
    """HTML that is already safe."""


def markup(content: object) -> Markup:
    if isinstance(content, Markup):
        return content
    if isinstance(content, (list, tuple)):
        return Markup("".join(map(markup, content)))
    return Markup("" if content is None else escape(str(content)))


def tag(name: str, *content: object, **attributes: object) -> Markup:
    """An element. In attribute names, underscores become hyphens and a last one is dropped."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
        if value != ""
    )
    return Markup(f"<{name}{written}>{markup(content)}</{name}>")


def number(value: float | None, decimals: int, sign: str = "") -> str:
    """With a true minus sign, and never −0.0. Empty for None."""
    return "" if value is None else f"{round(value, decimals) + 0.0:{sign}.{decimals}f}".replace("-", "−")


def note(text: str) -> Markup:
    return tag("p", text, class_="quiet")


def bullets(items: Iterable[object]) -> Markup:
    return tag("ul", [tag("li", item) for item in items])


def grid(
    headers: Sequence[str], rows: Sequence[Sequence[object]], text: Iterable[int] = (0,), flagged: Sequence[bool] = ()
) -> Markup:
    """A table without its empty columns. Columns not listed in `text` are aligned as numbers."""
    if not rows:
        return Markup()
    shown = [column for column in range(len(headers)) if any(row[column] not in ("", None) for row in rows)]
    classes = ["" if column in text else "n" for column in range(len(headers))]
    head = tag("tr", [tag("th", headers[column], class_=classes[column]) for column in shown])
    body = [
        tag("tr", [tag("td", row[column], class_=classes[column]) for column in shown], class_="flag" * bool(flag))
        for row, flag in zip(rows, flagged or [False] * len(rows))
    ]
    return tag("div", tag("table", tag("thead", head), tag("tbody", body)), class_="scroll")


def cut_note(shown: int, total: int) -> Markup:
    """Says so if a table is not complete."""
    text = tr("{shown} of {total} rows are shown. The output layers hold them all.", shown=shown, total=total)
    return note(text) if shown < total else Markup()


def section(title: str, *content: object) -> Markup:
    """A heading and its content, or nothing if there is no content."""
    return markup([tag("h2", title), *content]) if markup(content) else Markup()


def page(title: str, subtitle: str, verdict: Verdict, sections: Sequence[Markup]) -> str:
    causes = [text for text in verdict.details if isinstance(text, Finding) and text.rank]
    rows = [[cause.rank, cause.text, cause.remedy] for cause in causes]
    details = [grid([tr("Rank"), tr("Cause"), tr("Remedy")], rows, (1, 2))]
    details += [tag("p", text) for text in verdict.details if text not in causes]
    box = tag("div", tag("p", tag("strong", verdict.headline)), details, class_=f"verdict {verdict.tone}")
    head = Markup(
        '<meta charset="utf-8"><meta name="viewport" content="width=device-width,initial-scale=1">'
        f"{tag('title', title)}<style>{_STYLE}</style>"
    )
    body = [tag("h1", title), note(" · ".join(filter(None, [subtitle, f"GeoNet {__version__}"]))), box, *sections]
    return "<!DOCTYPE html>\n" + tag("html", tag("head", head), tag("body", body), lang=tr("en")) + "\n"
