"""Reads birth histories, from a row a birth or a row a woman. It loads pandas: import it late."""

from childmort_engine.reading.births.history import read_births
from childmort_engine.reading.births.mapping import BirthMapping, guess_births, holds_births, is_wide

__all__ = ["BirthMapping", "guess_births", "holds_births", "is_wide", "read_births"]
