"""Other names for one point."""

from __future__ import annotations

from collections.abc import Mapping

from ...network.messages import InputError, Log, listing, tr
from ...network.table import Table
from ...tables.cells import Cells
from ...tables.fields import Field
from ...tables.values import text_of
from .field_book import FieldBook

NAME_FIELDS = ("station", "target", "backsight", "foresight")


def read_aliases(table: Table, log: Log) -> dict[str, str]:
    """Each alias, with the name that replaces it."""
    fields = [
        Field("alias", str, tr("Alias"), "from old old_name other synonym"),
        Field("id", str, tr("Point"), "to new new_name name point"),
    ]
    cells = Cells(table, fields, {}, tr("Aliases"), log)
    if not (cells.has("alias") and cells.has("id")):
        text = tr(
            "Aliases: the table needs the fields “alias” and “id”. Its fields are: {fields}.",
            fields=listing(table.columns) or tr("none"),
        )
        raise InputError(text)
    aliases: dict[str, str] = {}
    for row, (alias, name) in enumerate(zip(cells.texts("alias"), cells.texts("id"))):
        if bool(alias) != bool(name):
            raise cells.error(row, tr("it needs both an alias and an id. Fill in the other."))
        if alias and aliases.setdefault(alias, name) != name:
            raise cells.error(
                row, tr("{alias} already stands for {name}. Delete one row.", alias=alias, name=aliases[alias])
            )
    return aliases


class Aliases:
    """Applies the alias table, in which one alias may lead to another."""

    def __init__(self, aliases: Mapping[str, str]) -> None:
        self.final = {}
        self.used: set[str] = set()
        for alias, name in aliases.items():
            seen = {alias}
            while aliases.get(name, name) != name:
                if name in seen:
                    raise InputError(tr("The aliases of {name} run in a circle. Delete one of them.", name=alias))
                seen.add(name)
                name = aliases[name]
            self.final[alias] = name

    def of(self, name: object) -> str:
        text = text_of(name)
        if text in self.final:
            self.used.add(text)
        return self.final.get(text, text)

    def apply(self, book: FieldBook) -> None:
        for point in book.points:
            point.name = self.of(point.name)
        for setup in book.setups:
            setup.station = self.of(setup.station)
            for reading in setup.readings:
                reading.target = self.of(reading.target)
        for section in (part for main in book.sections for part in (main, *main.branches)):
            section.start, section.end = self.of(section.start), self.of(section.end)
        for row in book.rows if self.final else ():
            row.update({field: self.of(row[field]) for field in NAME_FIELDS if row.get(field)})
            if row.get("stations"):
                row["stations"] = ";".join(map(self.of, row["stations"].split(";")))

    def report(self, log: Log) -> None:
        used = [f"{alias} → {name}" for alias, name in self.final.items() if alias in self.used]
        if used:
            log.note(tr("Aliases applied: {aliases}.", aliases=listing(used, 30)))
        unused = [alias for alias in self.final if alias not in self.used]
        if unused:
            log.warn(tr("These aliases are not in the job: {names}. Check their spelling.", names=listing(unused)))
