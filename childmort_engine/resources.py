"""Finds the files that ship with the program, in a checkout, a wheel or a frozen build."""

import csv
from functools import cache
from pathlib import Path

_ENGINE = Path(__file__).resolve().parent
_INSTALLED = _ENGINE.parent / "childmort_data"
_ROOT = _INSTALLED if _INSTALLED.is_dir() else _ENGINE.parent


def resource_path(*parts: str) -> Path:
    return _ROOT.joinpath("resources", *parts)


def manual_path(*parts: str) -> Path:
    return _ROOT.joinpath("docs", *parts)


@cache
def published_figures(name: str) -> tuple[dict[str, str], ...]:
    """The rows of a table of coefficients or life tables in `figures/`."""
    with (_ENGINE / "figures" / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return tuple(csv.DictReader(file))
