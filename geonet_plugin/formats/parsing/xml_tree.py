"""A small XML tree that remembers line numbers and refuses entity declarations."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.parsers import expat

from ...network.messages import InputError, tr
from ...tables.values import number_of

DEEPEST = 100
MOST_ELEMENTS = 5_000_000


@dataclass
class Element:
    """Tags and attributes are without their namespace, and attribute values are trimmed."""

    tag: str
    attributes: dict[str, str]
    line: int
    children: list[Element] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces)

    def all(self, tag: str) -> Iterator[Element]:
        return (child for child in self.children if child.tag == tag)

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name) or default

    def required(self, name: str, default: str = "") -> str:
        if not self.get(name, default):
            raise self.error(tr("the attribute “{name}” is missing.", name=name))
        return self.get(name, default)

    def number(self, name: str) -> float | None:
        return self.as_number(name, self.get(name)) if self.get(name) else None

    def as_number(self, name: str, text: str) -> float:
        try:
            return number_of(text)
        except ValueError as error:
            raise self.bad_value(name, text, str(error)) from None

    def bad_value(self, name: str, text: str, reason: str) -> InputError:
        return self.error(tr("{name} is “{text}”, but {reason}.", name=name, text=text[:60], reason=reason))

    def error(self, text: str) -> InputError:
        return InputError(
            tr("Line {line}, element “{tag}”: {text} Correct the file.", line=self.line, tag=self.tag, text=text)
        )


def decoded(content: bytes) -> str:
    """XML bytes as text: by the byte-order mark, else the declared encoding, else UTF-8."""
    declared = re.match(rb"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""", content)
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif b"\0" in content[:2]:
        encoding = "utf-16-be" if content[0] == 0 else "utf-16-le"
    else:
        encoding = declared[1].decode() if declared and not declared[1].lower().startswith(b"utf") else "utf-8-sig"
    try:
        return content.decode(encoding)
    except LookupError:
        raise InputError(
            tr("The file's encoding, {encoding}, is unknown. Save it as UTF-8.", encoding=encoding)
        ) from None
    except UnicodeError as error:
        line = content[: getattr(error, "start", 0)].count(b"\n") + 1
        text = tr("Line {line} is not in the file's stated encoding. Save the file as UTF-8.", line=line)
        raise InputError(text) from None


def parse_xml(content: bytes) -> Element:
    """The root element. Nothing outside the file is ever fetched."""
    text = decoded(content)
    if text.count("<") - text.count("</") > MOST_ELEMENTS:
        raise InputError(tr("The file has more than {count} XML elements. Split the job.", count=MOST_ELEMENTS))
    skipped = text[: len(text) - len(text.lstrip())].count("\n")
    parser = expat.ParserCreate("utf-8")
    path = [Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        plain = {name.rpartition(":")[2]: value.strip() for name, value in attributes.items() if "xmlns" not in name}
        element = Element(tag.rpartition(":")[2], plain, parser.CurrentLineNumber + skipped)
        if len(path) > DEEPEST:
            raise element.error(tr("elements are nested more than {depth} deep.", depth=DEEPEST))
        path[-1].children.append(element)
        path.append(element)

    def refuse_entity(*_: object) -> None:
        line = parser.CurrentLineNumber + skipped
        raise InputError(tr("Line {line} uses an XML entity, which is not read. Write its text in full.", line=line))

    parser.buffer_text = True
    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: path.pop()
    parser.CharacterDataHandler = lambda piece: path[-1].pieces.append(piece)
    parser.EntityDeclHandler = parser.SkippedEntityHandler = refuse_entity
    try:
        parser.Parse(text.lstrip().encode(errors="replace"), True)
    except expat.ExpatError as error:
        problem = tr(
            "Line {line} is not well-formed XML ({reason}). The file may be damaged or cut short.",
            line=error.lineno + skipped,
            reason=expat.ErrorString(error.code),
        )
        raise InputError(problem) from None
    return path[0].children[0]
