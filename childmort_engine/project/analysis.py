"""Runs a project's methods, applies the user's choices, and remembers recent results."""

from collections import OrderedDict
from dataclasses import replace
from threading import Lock

import numpy as np

from childmort_engine.columns import ESTIMATE_NAMES
from childmort_engine.methods import METHODS
from childmort_engine.progress import Progress, no_progress, part_of
from childmort_engine.project.model import Dataset, Project, Source
from childmort_engine.result import Result, no_estimates
from childmort_engine.table import Table, concatenate

_REMEMBERED = 48
_results: OrderedDict[tuple[object, ...], tuple[Table, Result]] = OrderedDict()
_lock = Lock()


def _key(source: Source, method: str) -> tuple[object, ...]:
    dataset = source.datasets[method]
    family = source.family if METHODS[method].uses_family else ""
    return id(dataset.table), method, source.date, family, *dataset.options.items()


def is_remembered(source: Source, method: str) -> bool:
    return _key(source, method) in _results


def forget_results() -> None:
    with _lock:
        _results.clear()


def result_of(source: Source, method: str, progress: Progress = no_progress) -> Result:
    """Safe to call from any thread."""
    dataset, key = source.datasets[method], _key(source, method)
    with _lock:
        remembered = _results.get(key)
    if remembered is None:
        options = {**dataset.options, "family": source.family}
        # Keeping the table keeps its id from being used again.
        remembered = dataset.table, METHODS[method].run(dataset.table, options, source.date, progress=progress)
    with _lock:
        _results[key] = remembered
        _results.move_to_end(key)
        if len(_results) > _REMEMBERED:
            _results.popitem(last=False)
    result = remembered[1]
    return replace(
        result,
        estimate_table=_with_choices(result.estimate_table, dataset).with_columns(source=source.name),
        findings=result.findings + (dataset.origin.findings if dataset.origin else ()),
    )


def _with_choices(estimates: Table, dataset: Dataset) -> Table:
    if not dataset.choices:
        return estimates
    points = zip(estimates["area"], estimates["sex"], estimates["group"], strict=True)
    choices = map(dataset.choices.get, points)
    used = [choice.used if choice else default for choice, default in zip(choices, estimates["used"], strict=True)]
    return estimates.with_columns(used=np.array(used, dtype=bool))


def other_families(source: Source, method: str, area: str) -> dict[str, Table]:
    """One area's rates and dates under each family but the source's."""
    declared, dataset = METHODS[method], source.datasets[method]
    table = dataset.table.where(area=area) if "area" in dataset.table else dataset.table
    families = next((option.choices for option in declared.options if option.name == "family"), {})
    return {
        family: declared.run(table, {**dataset.options, "family": family}, source.date, sketch=True).estimate_table
        for family in families
        if family != source.family
    }


def all_estimates(project: Project, progress: Progress = no_progress) -> Table:
    """The estimates of every source and method, in the public columns."""
    pairs = [(source, method) for source in project.sources for method in METHODS if method in source.datasets]
    tables = [no_estimates().with_columns(source="", method="")]
    for done, (source, method) in enumerate(pairs):
        progress(done / len(pairs))
        share = part_of(progress, done / len(pairs), (done + 1) / len(pairs))
        tables.append(result_of(source, method, share).estimate_table)
    return concatenate([table.select(ESTIMATE_NAMES) for table in tables])


def changed_estimates(saved: Table, current: Table) -> list[tuple[str, str]]:
    """The sources and methods whose figures are no longer those that were saved."""
    keys = ("source", "method", "area", "sex", "group", "indicator")
    figures = ("reference_date", "per_1000", "se", "lower", "upper")
    old, new = ({key: row for row, key in enumerate(zip(*(t[k] for k in keys), strict=True))} for t in (saved, current))
    shared = [key for key in old if key in new]
    before, after = (
        np.column_stack([table[name] for name in figures])[[rows[key] for key in shared]]
        for table, rows in ((saved, old), (current, new))
    )
    differ = ~np.isclose(before, after, rtol=0, atol=1e-4, equal_nan=True).all(axis=1)
    changed = [key for key, flag in zip(shared, differ, strict=True) if flag] + list(old.keys() ^ new.keys())
    return sorted({(key[0], key[1]) for key in changed})
