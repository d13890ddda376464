"""The variable names and codes that the international programmes document."""

from dataclasses import dataclass

from childmort_engine.reading.women.mapping import RecordMapping

_SEVEN_GROUPS = tuple("1234567")


@dataclass(frozen=True)
class Preset:
    name: str
    marks: tuple[str, ...]  # a file that has all these columns is of this kind
    columns: dict[str, str]  # by role: names separated by spaces, of which the first present is taken
    codes: dict[str, tuple[str, ...]]
    divisors: dict[str, float]

    def mapping(self, found: dict[str, str]) -> RecordMapping:
        codes = dict(self.codes)
        if found.get("age", "").upper() in ("V013", "WAGE"):
            codes["age_groups"] = _SEVEN_GROUPS
        return RecordMapping(found, codes, (), {role: by for role, by in self.divisors.items() if role in found})


def _by_sex(*names: str) -> dict[str, str]:
    roles = (f"{stem}_{sex}" for stem in ("at_home", "elsewhere", "dead") for sex in ("male", "female"))
    return dict(zip(roles, names, strict=True))


DHS = Preset(
    "DHS",
    ("V005", "V201"),
    {
        "age": "V012 V013",
        "born": "V201",
        "surviving": "V218",
        **_by_sex("V202", "V203", "V204", "V205", "V206", "V207"),
        "births_last_year": "V209",
        "weight": "V005",
        "cluster": "V021 V001",
        "all_women_factor": "AWFACTT",
        "interview_cmc": "V008",
        "first_birth_cmc": "V211",
        "last_birth_cmc": "B3$01 B3_01 B3.01",
        "last_birth_alive": "B5$01 B5_01 B5.01",
    },
    {"alive": ("1",), "dead": ("0",)},
    {"weight": 1e6, "all_women_factor": 100},
)
DHS_AREA_FACTORS = {
    "V024": "AWFACTR",
    "V101": "AWFACTR",
    "V025": "AWFACTU",
    "V102": "AWFACTU",
    "V106": "AWFACTE",
    "V190": "AWFACTW",
}

_MICS = {
    "age": "WAGE",
    "born": "CEB",
    "surviving": "CSURV",
    "dead": "CDEAD",
    "weight": "wmweight",
    "cluster": "PSU HH1 WM1",
    "interview_cmc": "WDOI",
    "first_birth_cmc": "WDOBFC",
}
PRESETS = (
    DHS,
    # The rounds reuse CM3 to CM10 for different questions, so each is known by names that only it has.
    Preset(
        "MICS",
        ("WAGE", "CEB", "CM5A", "CM5B", "CM7A", "CM7B", "CM9A", "CM9B"),
        _MICS | _by_sex("CM5A", "CM5B", "CM7A", "CM7B", "CM9A", "CM9B"),
        {},
        {},
    ),
    Preset(
        "MICS",
        ("WAGE", "CEB", "CM3", "CM4", "CM6", "CM7", "CM9", "CM10"),
        _MICS | _by_sex("CM3", "CM4", "CM6", "CM7", "CM9", "CM10"),
        {},
        {},
    ),
    Preset("MICS", ("WAGE", "CEB", "wmweight"), _MICS, {}, {}),
    Preset(
        "IPUMS",
        ("AGE", "CHBORN"),
        {
            "age": "AGE",
            "sex": "SEX",
            "born": "CHBORN",
            "surviving": "CHSURV",
            "dead": "CHDEAD",
            "born_male": "CHBORNM",
            "born_female": "CHBORNF",
            "surviving_male": "CHSURVM",
            "surviving_female": "CHSURVF",
            "births_last_year": "BIRTHSLYR",
            "weight": "PERWT",
            "last_birth_year": "LASTBYR",
            "last_birth_month": "LASTBMO",
            "last_birth_alive": "LASTBMORT",
        },
        {"female": ("2",), "alive": ("1",), "dead": ("2",)},
        {},
    ),
)

BIRTH_FILE_MARKS = ("BIDX", "BHLN", "BH4C")
"""A file with one of these has a row a birth, and repeats each mother's answers."""
