"""The trend's options, which a project stores."""

from collections.abc import Mapping

import numpy as np

from childmort_engine.options import Option, Options, checked_options
from childmort_engine.table import Floats
from childmort_engine.text import Text

STRAIGHT = 10.0
AUTOMATIC_SMOOTHING = np.arange(2, 6.1, 0.25)

_BIAS = Text("How far a whole series may be off, as a standard deviation.")

SMOOTHING = Option(
    "smoothing",
    Text("Smoothing"),
    None,
    Text("From 0, which follows the points closely, to 10, a straight line. Left empty, the data decide."),
    minimum=0,
    maximum=STRAIGHT,
)
OPTIONS = (
    SMOOTHING,
    Option(
        "extrapolate_to",
        Text("Extrapolate to"),
        None,
        Text("Continues the trend beyond the data, up to this year."),
        minimum=1950,
        maximum=2100,
        whole=True,
        automatic=Text("No extrapolation"),
    ),
    Option("direct_bias", Text("Bias of a direct series (%)"), 5.0, _BIAS, minimum=0, maximum=100),
    Option("indirect_bias", Text("Bias of any other series (%)"), 10.0, _BIAS, minimum=0, maximum=100),
    Option(
        "point_error",
        Text("Error beyond sampling (%)"),
        5.0,
        Text("The standard deviation added to each estimate's sampling error."),
        minimum=0.5,
        maximum=100,
    ),
    Option(
        "unknown_error",
        Text("Error with no interval (%)"),
        10.0,
        Text("The standard deviation of an estimate that has no interval."),
        minimum=0.5,
        maximum=100,
    ),
)


def trend_options(given: Mapping[str, object] | None = None) -> Options:
    """Every option, with defaults written out. A bad one raises `InputError`."""
    return checked_options(OPTIONS, given or {})


def bend_of(smoothing: Floats) -> Floats:
    """The standard deviation of a second difference. It halves with each step of smoothing."""
    return np.where(smoothing < STRAIGHT, 0.5 ** (smoothing + 1), 0)
