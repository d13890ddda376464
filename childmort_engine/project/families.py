"""What a source's estimates would be under the families that it does not use."""

from childmort_engine.methods import METHODS
from childmort_engine.project.model import Source
from childmort_engine.table import Table
from childmort_engine.vocabulary import FAMILIES


def other_families(source: Source, method: str, area: str, sex: str, indicator: str) -> dict[str, Table]:
    """One series' rates and dates under each of them."""
    declared, dataset = METHODS[method], source.datasets[method]
    if not declared.uses_family or declared.takes_records:
        return {}
    table = dataset.table.where(area=area) if "area" in dataset.table else dataset.table
    return {
        family: declared.run(
            table, {**dataset.options, "family": family}, source.date, sketch=True
        ).estimate_table.where(sex=sex, indicator=indicator)
        for family in FAMILIES
        if family != source.family
    }
