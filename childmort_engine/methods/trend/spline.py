"""A penalised cubic B-spline through points that share the bias of their series. docs/trend.md gives the model."""

from dataclasses import dataclass

import numpy as np

from childmort_engine.table import Floats, Indices

KNOT_YEARS = 2.5


@dataclass(frozen=True)
class Curve:
    """Its coefficients are a level, a slope, and the second differences of the B-spline's coefficients."""

    start: float
    coefficients: Floats
    covariance: Floats

    def at(self, dates: Floats) -> tuple[Floats, Floats]:
        """The curve and its standard error."""
        terms = self._terms(dates)
        return terms @ self.coefficients, np.sqrt(((terms @ self.covariance) * terms).sum(axis=1))

    def fall(self, start: float, end: float) -> tuple[float, float]:
        """The fall between two dates and its standard error."""
        first, last = self._terms(np.array([start, end]))
        change = first - last
        return float(change @ self.coefficients), float(np.sqrt(change @ self.covariance @ change))

    def _terms(self, dates: Floats) -> Floats:
        return _terms(dates - self.start, len(self.coefficients))


@dataclass(frozen=True)
class Fit:
    curve: Curve
    bend: int  # the position of the one chosen
    # How far each point, and each series as a whole, is from what the rest predict, in standard deviations.
    point_scores: Floats
    series_scores: Floats


def _terms(years: Floats, count: int) -> Floats:
    distance = np.abs(years[:, None] / KNOT_YEARS + 1 - np.arange(count))
    basis = (np.maximum(2 - distance, 0) ** 3 - 4 * np.maximum(1 - distance, 0) ** 3) / 6
    # A second difference adds a ramp to every later coefficient; the first ramp is the slope.
    ramps = np.maximum(np.arange(count)[:, None] - np.arange(-1, count - 1), 0)
    ramps[:, 0] = 1
    return np.asarray(basis @ ramps)


def fit_spline(
    dates: Floats, values: Floats, variance: Floats, series: Indices, bias_variance: Floats, bends: Floats, until: float
) -> Fit:
    """`bends` are standard deviations of a second difference, of which the marginal likelihood chooses one.

    `bias_variance` has one element a series. The curve reaches `until`, which does not alter it within the data.
    """
    start = float(dates.min())
    terms = _terms(dates - start, int((max(until, dates.max()) - start) / KNOT_YEARS) + 4)
    member = series[:, None] == np.arange(len(bias_variance))
    precision = member / variance[:, None]
    shrinkage = bias_variance / (1 + bias_variance * precision.sum(axis=0))

    def weighted(columns: Floats) -> Floats:
        """Times the inverse covariance of the points, by Woodbury's identity, so that the cost is linear in them."""
        return np.asarray(columns / variance[:, None] - (precision * shrinkage) @ (precision.T @ columns))

    weighted_terms = weighted(terms)
    information, score = terms.T @ weighted_terms, weighted_terms.T @ values
    bend = _likeliest(information, score, bends) if len(bends) > 1 else 0
    scale = np.r_[1, 1, np.full(len(score) - 2, bends[bend])]
    penalty = np.diag(np.arange(len(score)) >= 2)
    covariance = np.linalg.inv(information * np.outer(scale, scale) + penalty) * np.outer(scale, scale)
    coefficients = covariance @ score

    residual = weighted((values - terms @ coefficients)[:, None])[:, 0]

    def scores(residuals: Floats, own_precision: Floats, pull: Floats) -> Floats:
        remaining = own_precision - ((pull @ covariance) * pull).sum(axis=1)
        # Nothing remains where the rest say nothing, as for a lone series.
        return np.asarray(residuals / np.sqrt(np.where(remaining > 1e-6 * own_precision, remaining, np.nan)))

    total = precision.sum(axis=0)
    return Fit(
        Curve(start, coefficients, covariance),
        bend,
        scores(residual, 1 / variance - shrinkage[series] / variance**2, weighted_terms),
        scores(member.T @ residual, total - shrinkage * total**2, member.T @ weighted_terms),
    )


def _likeliest(information: Floats, score: Floats, bends: Floats) -> int:
    """With the level and slope integrated out, one eigendecomposition serves every candidate."""
    from_line = np.linalg.solve(information[:2, :2], information[:2, 2:]).T
    strength, directions = np.linalg.eigh(information[2:, 2:] - from_line @ information[:2, 2:])
    signal = directions.T @ (score[2:] - from_line @ score[:2])
    spread = 1 + np.outer(bends**2, np.maximum(strength, 0))
    return int(np.argmax((np.outer(bends**2, signal**2) / spread - np.log(spread)).sum(axis=1)))
