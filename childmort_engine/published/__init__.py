"""Published worked cases. The tests, the self-test and the manual's validation page all run these."""

from childmort_engine.published import age
from childmort_engine.published.case import Case

CASES: tuple[Case, ...] = (*age.CASES,)
