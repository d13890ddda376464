"""A survey's date from its century month codes, which some countries count in their own calendar."""

import datetime

from childmort_engine.findings import Check, Finding
from childmort_engine.text import Text

CALENDARS = {"gregorian": 0, "ethiopian": 92, "nepali": -681, "afghan": 255}  # months to add
CALENDAR_OF_DHS_COUNTRY = {"ET": "ethiopian", "NP": "nepali", "AF": "afghan"}
_NEPALI_FROM_2000 = 519  # the 1996 survey counted its months from the Nepali year 2000
_EARLIEST_SURVEY = 1950

SURVEY_DATE = Check(
    "survey-date",
    "note",
    Text("The mean date of interview is {date} (calendar of the file: {calendar})."),
    Text("Check it against the dates of the fieldwork."),
)
UNLIKELY_DATE = Check(
    "unlikely-survey-date",
    "warning",
    Text("The months of interview give the date {date}, which was not used."),
    Text("They may be in another calendar. Give the date of the survey yourself."),
)


def survey_date(month: float, calendar: str) -> tuple[str, Finding]:
    """The decimal year of the middle of a month, or "" if no survey can have had that date."""
    shift = _NEPALI_FROM_2000 if calendar == "nepali" and month < 1200 else CALENDARS[calendar]
    year = 1900 + (month + shift - 0.5) / 12
    date = f"{year:.3f}"
    if _EARLIEST_SURVEY <= year < datetime.date.today().year + 2:
        return date, SURVEY_DATE.found(date=date, calendar=calendar)
    return "", UNLIKELY_DATE.found(date=date)
