"""Picks the women aged 15 to 49 from each chunk of records, and cleans their answers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from childmort_engine.errors import InputError
from childmort_engine.findings import Finding
from childmort_engine.progress import Progress
from childmort_engine.reading.records import Chunk, Coded, RecordFile
from childmort_engine.reading.records.record_file import as_code, code_text
from childmort_engine.reading.women.children import MOST_CHILDREN
from childmort_engine.reading.women.codes import (
    OLDEST,
    UNREADABLE,
    YOUNGEST,
    Lookup,
    NotStated,
    age_of,
    is_among,
    is_unanswered,
)
from childmort_engine.reading.women.mapping import CATEGORY_ROLES, CHILD_ROLES, COUNT_ROLES, RecordMapping
from childmort_engine.reading.women.summary import Heaping, Summary
from childmort_engine.table import Flags, Floats, Indices
from childmort_engine.text import Text

_MOST_BIRTHS_IN_A_YEAR = 5
_LARGEST_WEIGHT = 1e12
_NOT_AN_AGE = Text(
    "{file}, record {record:,}: “{value}” in {column} is not an age or a five-year age group. "
    "Correct it, or choose another column."
)
_NOT_A_WEIGHT = Text(
    "{file}, record {record:,}: “{value}” in {column} cannot be used as a weight. Correct it, or choose another column."
)


@dataclass(frozen=True)
class Women:
    ages: Floats
    weights: Floats
    answers: Mapping[str, Floats]  # by role; NaN where not stated. `last_birth_alive` is 1 or 0
    places: Mapping[str, Coded]  # the area and cluster columns, by name


class Selection:
    def __init__(self, records: RecordFile, mapping: RecordMapping, summary: Summary) -> None:
        self._records, self._mapping, self._summary = records, mapping, summary
        self._variables = {role: records.variable(name) for role, name in mapping.columns.items()}
        self._given = mapping.codes.get("not_stated", ())
        self._not_stated = {
            role: NotStated.of_count(variable, self._given) if role in COUNT_ROLES else NotStated(variable)
            for role, variable in self._variables.items()
            if role not in CATEGORY_ROLES
        }
        self._heaping = {role: Heaping(name) for role, name in mapping.columns.items() if role in CHILD_ROLES}
        self._age = Lookup(partial(age_of, self._variables["age"], mapping.codes.get("age_groups", ())))
        self._female, self._alive = Lookup(self._is_female), Lookup(self._is_alive)

    def women(self, progress: Progress) -> Iterator[Women]:
        columns = self._mapping.columns
        numbers = [columns[role] for role in self._not_stated]
        places = [*self._mapping.area, *([columns["cluster"]] if "cluster" in columns else [])]
        texts = [*(columns[role] for role in CATEGORY_ROLES if role in columns), *places]
        words = [code for code in self._given if isinstance(as_code(code), str)]
        for chunk in self._records.chunks(numbers, texts, progress, words):
            ages, weights, rows = self._chosen(chunk)
            if len(rows):
                coded = {name: chunk.texts[name] for name in places}
                yield Women(
                    ages[rows],
                    weights[rows],
                    self._answers(chunk, rows, ages[rows]),
                    {name: Coded(column.codes[rows], column.values, column.labels) for name, column in coded.items()},
                )

    def findings(self) -> list[Finding]:
        given = [code for code in map(as_code, self._given) if isinstance(code, float)]
        return [finding for heaping in self._heaping.values() for finding in heaping.findings(given)]

    @property
    def has_single_ages(self) -> bool:
        return any(YOUNGEST <= age <= OLDEST and age % 5 != 4 for age in self._age.meanings)

    def _is_female(self, value: str, label: str) -> float:
        if is_among(value, label, self._mapping.codes["female"], "female"):
            return 1
        return np.nan if is_unanswered(self._variables["sex"], value, label) else 0

    def _is_alive(self, value: str, label: str) -> float:
        alive, dead = (is_among(value, label, self._mapping.codes.get(fate, ()), fate) for fate in ("alive", "dead"))
        return np.nan if alive == dead else float(alive)

    def _chosen(self, chunk: Chunk) -> tuple[Floats, Floats, Indices]:
        columns, summary = self._mapping.columns, self._summary
        kept = np.ones(chunk.size, dtype=bool)
        if "sex" in columns:
            female = self._female(chunk.texts[columns["sex"]])
            kept = summary.leave_out("sex-not-stated", kept, np.isnan(female))
            kept = summary.leave_out("not-female", kept, female == 0)
        ages = self._age(chunk.texts[columns["age"]])
        self._refuse(chunk, "age", kept & (ages == UNREADABLE), _NOT_AN_AGE)
        kept = summary.leave_out("age-not-stated", kept, np.isnan(ages))
        kept = summary.leave_out("age-outside", kept, (ages < YOUNGEST) | (ages > OLDEST))
        weights = np.ones(chunk.size)
        if "weight" in columns:
            weights = self._numbers(chunk, "weight", slice(None))
            self._refuse(chunk, "weight", kept & ((weights < 0) | (weights > _LARGEST_WEIGHT)), _NOT_A_WEIGHT)
            kept = summary.leave_out("no-weight", kept, ~(weights > 0))
        for role in ("all_women_factor", "area_all_women_factor"):
            if role in columns:
                factors = self._numbers(chunk, role, slice(None))
                self._refuse(chunk, role, kept & ~((factors >= 1) & (factors < 1e4)), _NOT_A_WEIGHT)
        rows = np.flatnonzero(kept)
        summary.read += chunk.size
        summary.used += len(rows)
        return ages, weights, rows

    def _numbers(self, chunk: Chunk, role: str, rows: Indices | slice) -> Floats:
        values = chunk.numbers[self._mapping.columns[role]][rows]
        return np.where(self._not_stated[role](values), np.nan, values / self._mapping.divisors.get(role, 1))

    def _answers(self, chunk: Chunk, rows: Indices, ages: Floats) -> dict[str, Floats]:
        answers = {role: self._numbers(chunk, role, rows) for role in self._not_stated if role != "weight"}
        impossible = np.zeros(len(rows), dtype=bool)
        for role in answers.keys() & COUNT_ROLES:
            counts, most = answers[role], MOST_CHILDREN if role in CHILD_ROLES else _MOST_BIRTHS_IN_A_YEAR
            wrong = (counts < 0) | (counts > most) | (counts > np.floor(counts))
            counts[wrong] = np.nan
            if role in CHILD_ROLES:
                impossible |= wrong
                self._heaping[role].add(counts, ages)
        self._summary.count("impossible-count", impossible)
        if name := self._mapping.columns.get("last_birth_alive"):
            answers["last_birth_alive"] = self._alive(chunk.texts[name])[rows]
        return answers

    def _refuse(self, chunk: Chunk, role: str, wrong: Flags, cause: Text) -> None:
        if wrong.any():
            row, name = int(wrong.argmax()), self._mapping.columns[role]
            coded = chunk.texts.get(name)
            raise InputError(
                cause.filled(
                    file=self._records.path.name,
                    record=chunk.first + row,
                    value=coded.labels[coded.codes[row]][:60] if coded else code_text(chunk.numbers[name][row]),
                    column=name,
                )
            )
