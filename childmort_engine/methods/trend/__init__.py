"""One trend from every source. It reads other methods' estimates, so it is not in the registry."""

from collections.abc import Iterator

import numpy as np

from childmort_engine.columns import ESTIMATE_NAMES
from childmort_engine.methods.trend.fitting import Reduction, Trend, fit_trend
from childmort_engine.methods.trend.settings import OPTIONS, SMOOTHING, trend_options
from childmort_engine.options import Options
from childmort_engine.progress import Progress, no_progress
from childmort_engine.table import Table, labels
from childmort_engine.text import Text

__all__ = [
    "NAME",
    "OPTIONS",
    "SDG_TARGETS",
    "SMOOTHING",
    "TITLE",
    "Reduction",
    "Trend",
    "every_trend",
    "fit_trend",
    "trend_options",
    "trend_rows",
]

NAME = "trend"
TITLE = Text("Trend")
SDG_TARGETS = {"u5mr": 25.0, "nmr": 12.0}  # per 1,000, by 2030

Subject = tuple[str, str, str]
"""An area, a sex and an indicator."""


def every_trend(
    estimates: Table, options: Options, progress: Progress = no_progress
) -> Iterator[tuple[Subject, Trend]]:
    rows: dict[Subject, list[int]] = {}
    for row, subject in enumerate(zip(estimates["area"], estimates["sex"], estimates["indicator"], strict=True)):
        rows.setdefault(subject, []).append(row)
    for done, (subject, own) in enumerate(rows.items()):
        progress(done / len(rows))
        yield subject, fit_trend(estimates.take(own), options, subject[0])


def trend_rows(subject: Subject, trend: Trend) -> Table:
    """Its years in the public columns, where only the group can mark an extrapolation."""
    area, sex, indicator = subject
    years = trend.years
    group = labels(np.where(years["extrapolated"], years["group"] + "-extrapolated", years["group"]))
    return years.with_columns(
        source="", method=NAME, family="", area=area, sex=sex, group=group, indicator=indicator, used=False
    ).select(ESTIMATE_NAMES)
