"""Tabulates women's answers from a file of records. It loads pandas: import it late."""

from childmort_engine.reading.women.guessing import Guess, guess_mapping
from childmort_engine.reading.women.mapping import CODE_LISTS, ROLES, RecordMapping, load_mapping, save_mapping
from childmort_engine.reading.women.preview import Frequency, first_records, frequencies
from childmort_engine.reading.women.tables import METHODS_FROM_WOMEN
from childmort_engine.reading.women.tabulation import read_women

__all__ = [
    "CODE_LISTS",
    "METHODS_FROM_WOMEN",
    "ROLES",
    "Frequency",
    "Guess",
    "RecordMapping",
    "first_records",
    "frequencies",
    "guess_mapping",
    "load_mapping",
    "read_women",
    "save_mapping",
]
