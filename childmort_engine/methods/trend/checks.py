"""What the trend may have to say about its points."""

from childmort_engine.findings import Check
from childmort_engine.text import Text

TOO_FEW = Check(
    "trend-too-few",
    "note",
    Text("There is no trend: it needs {fewest} estimates in use, over at least {years} years. Estimates in use: {count}."),
    Text("Add a source, use more of the estimates, or join this area to a neighbour."),
)
TOO_LONG = Check(
    "trend-too-long",
    "error",
    Text("There is no trend: the estimates run from {first:.0f} to {last:.0f}, more than {years} years."),
    Text("Correct the dates, or exclude the estimates that are out of place."),
)
UNFIT = Check(
    "trend-left-out",
    "warning",
    Text("The trend leaves out estimates of {source} that have no date or are zero: {groups}."),
    Text("Give the source its date, or exclude these estimates."),
)
STRAIGHT_LINE = Check(
    "trend-straight",
    "note",
    Text("With fewer than {fewest} estimates, the trend is a steady rate of change."),
    Text("It cannot show a stall or a quickening. Add a source."),
)
ONE_SERIES = Check(
    "trend-one-series",
    "note",
    Text("The trend rests on one series, so any bias in it goes unseen."),
    Text("Add another census or survey."),
)
OUTLIER = Check(
    "trend-outlier",
    "warning",
    Text("The estimate {group} of {source} is an outlier: {rate:.1f}, where the trend is {trend:.1f}."),
    Text("Check its data. If you exclude it, give the reason."),
)
OUTLYING_SERIES = Check(
    "trend-outlying-series",
    "warning",
    Text("A whole series of {source} lies far from the others: {percent:+.0f}% from the trend."),
    Text("Check its data. If you exclude it, give the reason."),
)
EXTRAPOLATED = Check(
    "trend-extrapolated",
    "note",
    Text("The years after {year:.0f} are extrapolated: no data support them."),
    Text("Mark them as such wherever you quote them."),
)
