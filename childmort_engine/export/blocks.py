"""A report as a list of blocks of plain text, which the Word and PDF writers lay out."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1  # 0 is the title


@dataclass(frozen=True)
class Paragraph:
    text: str
    small: bool = False
    introduces: bool = False  # it stays on the page of what follows


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Grid:
    headings: Sequence[str]  # empty for a list of names and values
    rows: Sequence[Sequence[str]]
    widths: Sequence[float]  # relative
    text_columns: int = 1  # those after them hold figures, and are set to the right


@dataclass(frozen=True)
class Picture:
    png: bytes
    description: str


Block = Heading | Paragraph | Bullets | Grid | Picture
