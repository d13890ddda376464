"""Reads tabulations."""

import csv
import hashlib
import io
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from childmort_engine.declaration import Method
from childmort_engine.errors import InputError
from childmort_engine.files import not_readable
from childmort_engine.origin import Origin
from childmort_engine.reading.imported import Imported
from childmort_engine.reading.tables.labels import group_label as group_label
from childmort_engine.reading.tables.pasted_block import read_block as read_block
from childmort_engine.table import Table, Value
from childmort_engine.text import Text

if TYPE_CHECKING:
    import pandas as pd


def read_table(path: Path, method: Method, by: str | None = None, columns: Mapping[str, str] | None = None) -> Imported:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise not_readable(path, error) from error
    table = _clean_csv(content.decode("utf-8-sig", "replace"), method, by, columns)
    return Imported({method.name: table}, Origin(path.name, hashlib.sha256(content).hexdigest()))


def read_frame(frame: "pd.DataFrame", method: Method, by: str | None = None) -> Imported:
    return Imported({method.name: _clean_csv(frame.to_csv(index=False), method, by, None)}, Origin("", ""))


def _clean_csv(text: str, method: Method, by: str | None, columns: Mapping[str, str] | None) -> Table:
    header, *rows = csv.reader(io.StringIO(text))
    roles = {name: role for role, name in (columns or {}).items()} | {by or "area": "area"}
    names = [roles.get(name, name) for name in header]
    if unknown := [name for name in names if name not in method.input_columns]:
        raise InputError(Text("Unknown columns: {names}.", names=unknown))

    def value(name: str, cell: str) -> Value:
        try:
            return float(cell) if method.input_columns[name].is_numeric else cell
        except ValueError:
            return cell or None

    cells = {
        (at, name): value(name, cell) for at, row in enumerate(rows) for name, cell in zip(names, row, strict=True)
    }
    return Table({name: method.blank_column(name, len(rows)) for name in names}).with_cells(cells)
