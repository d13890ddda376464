"""The trend of one area, sex and indicator."""

from dataclasses import dataclass

import numpy as np

from childmort_engine.findings import Finding
from childmort_engine.methods.intervals import Z_95
from childmort_engine.methods.trend import checks
from childmort_engine.methods.trend.settings import AUTOMATIC_SMOOTHING, STRAIGHT, bend_of
from childmort_engine.methods.trend.spline import Curve, Fit, fit_spline
from childmort_engine.options import Options
from childmort_engine.table import Flags, Floats, Indices, Table, factorize, labels

DIRECT_METHODS = ("birth-history", "registration")
FEWEST_POINTS, FEWEST_TO_BEND = 3, 6
FEWEST_YEARS, MOST_YEARS = 2, 200
OUTLYING_SCORE = 3


@dataclass(frozen=True)
class Reduction:
    """An annual rate of reduction in per cent, with 95% limits. It is negative where mortality rose."""

    percent: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Trend:
    """Where the data are too few, `curve` is None, `years` is empty and the findings say why."""

    # The estimates given, and for those fitted: `fitted` (per 1,000), `residual` (%), `score` and `outlier`.
    points: Table
    # The middle of each year: `group`, `reference_date`, `per_1000`, `se`, `lower`, `upper`, `extrapolated`.
    years: Table
    findings: tuple[Finding, ...]
    curve: Curve | None = None
    smoothing: float = np.nan  # as set, or as the data chose it

    def reduction(self, first_year: int, last_year: int) -> Reduction | None:
        """Between the middles of two of its years. None for any other year, or the same one twice."""
        dates = {first_year + 0.5, last_year + 0.5}
        if self.curve is None or len(dates.intersection(self.years["reference_date"])) < 2:
            return None
        start, end = sorted(dates)
        fall, se = (100 * each / (end - start) for each in self.curve.fall(start, end))
        return Reduction(fall, fall - Z_95 * se, fall + Z_95 * se)


def rates_on(curve: Curve, dates: Floats) -> dict[str, Floats]:
    return _rates(*curve.at(dates))


def _rates(logarithm: Floats, se: Floats) -> dict[str, Floats]:
    with np.errstate(all="ignore"):
        rate, margin = np.exp(logarithm), np.exp(Z_95 * se)
        return {"per_1000": rate, "se": rate * se, "lower": rate / margin, "upper": rate * margin}


def _year_table(middles: Floats, rates: dict[str, Floats], last_date: float) -> Table:
    groups = labels(str(int(middle)) for middle in middles)
    return Table({"group": groups, "reference_date": middles, **rates, "extrapolated": middles > last_date})


def can_be_fitted(estimates: Table) -> Flags:
    return np.asarray(np.isfinite(estimates["reference_date"]) & (estimates["per_1000"] > 0))


def fit_trend(estimates: Table, options: Options, area: str | None = None) -> Trend:
    """`estimates` are those of one area, sex and indicator, used or not. `options` come from `trend_options`."""
    fittable = can_be_fitted(estimates)
    rows = np.flatnonzero(estimates["used"] & fittable)
    dates = estimates["reference_date"][rows]
    findings = _left_out(estimates, estimates["used"] & ~fittable, area)
    fitted, score = np.full((2, len(estimates)), np.nan)
    if obstacle := _obstacle(dates, area):
        no_years = _year_table(dates[:0], _rates(dates[:0], dates[:0]), np.nan)
        return Trend(_with_residuals(estimates, fitted, score), no_years, (*findings, obstacle))

    until = max(dates.max(), float(options["extrapolate_to"] or 0) + 0.5)
    if options["smoothing"] is not None:
        candidates = np.array([options["smoothing"]])
    elif len(rows) < FEWEST_TO_BEND:
        candidates = np.array([STRAIGHT])
        findings.append(checks.STRAIGHT_LINE.found(area, fewest=FEWEST_TO_BEND))
    else:
        candidates = AUTOMATIC_SMOOTHING
    used = estimates.take(rows)
    fit, series = _fit(used, options, bend_of(candidates), until)
    middles = np.arange(np.ceil(dates.min() - 0.5), np.floor(until - 0.5) + 1) + 0.5
    years = _year_table(middles, rates_on(fit.curve, middles), dates.max())

    fitted[rows], score[rows] = rates_on(fit.curve, dates)["per_1000"], fit.point_scores
    findings += _outliers(used, fitted[rows], fit, series, area)
    if not series.any():
        findings.append(checks.ONE_SERIES.found(area))
    if years["extrapolated"].any():
        findings.append(checks.EXTRAPOLATED.found(area, year=np.floor(dates.max() - 0.5)))
    points = _with_residuals(estimates, fitted, score)
    return Trend(points, years, tuple(findings), fit.curve, float(candidates[fit.bend]))


def _fit(used: Table, options: Options, bends: Floats, until: float) -> tuple[Fit, Indices]:
    def variance_of(option: str) -> float:
        return (float(options[option] or 0) / 100) ** 2

    # A method's name has no space, so these tell the series apart.
    names, series = factorize(used["method"] + " " + used["source"])
    direct = [name.partition(" ")[0] in DIRECT_METHODS for name in names]
    bias = np.where(direct, variance_of("direct_bias"), variance_of("indirect_bias"))
    with np.errstate(over="ignore"):
        sampling = (used["se"] / used["per_1000"]) ** 2
    variance = np.where(np.isfinite(sampling), sampling + variance_of("point_error"), variance_of("unknown_error"))
    return fit_spline(used["reference_date"], np.log(used["per_1000"]), variance, series, bias, bends, until), series


def _obstacle(dates: Floats, area: str | None) -> Finding | None:
    if len(dates) < FEWEST_POINTS or np.ptp(dates) < FEWEST_YEARS:
        return checks.TOO_FEW.found(area, fewest=FEWEST_POINTS, years=FEWEST_YEARS, count=len(dates))
    if np.ptp(dates) > MOST_YEARS:
        return checks.TOO_LONG.found(area, first=dates.min(), last=dates.max(), years=MOST_YEARS)
    return None


def _left_out(estimates: Table, where: Flags, area: str | None) -> list[Finding]:
    groups: dict[str, list[str]] = {}
    for source, group in zip(estimates["source"][where], estimates["group"][where], strict=True):
        groups.setdefault(source, []).append(group)
    return [checks.UNFIT.found(area, source=source, groups=each) for source, each in groups.items()]


def _with_residuals(estimates: Table, fitted: Floats, score: Floats) -> Table:
    residual = 100 * (estimates["per_1000"] / fitted - 1)
    return estimates.with_columns(fitted=fitted, residual=residual, score=score, outlier=np.abs(score) > OUTLYING_SCORE)


def _outliers(used: Table, fitted: Floats, fit: Fit, series: Indices, area: str | None) -> list[Finding]:
    source, rate = used["source"], used["per_1000"]
    findings = [
        checks.OUTLIER.found(area, source=source[row], group=used["group"][row], rate=rate[row], trend=fitted[row])
        for row in np.flatnonzero(np.abs(fit.point_scores) > OUTLYING_SCORE)
    ]
    for outlying in np.flatnonzero(np.abs(fit.series_scores) > OUTLYING_SCORE):
        own = series == outlying
        percent = 100 * (np.mean(rate[own] / fitted[own]) - 1)
        findings.append(checks.OUTLYING_SERIES.found(area, source=source[own][0], percent=percent))
    return findings
