"""The requirements that SUBSET-074-2-7 4.0.0 lists for each group (its sections 1.1 to 1.9)."""

from typing import NamedTuple


class RequirementGroup(NamedTuple):
    title: str
    clauses: tuple[str, ...]


def clauses(*, dmi: str = "", stm: str = "", srs: str = "") -> tuple[str, ...]:
    """Of ERA_ERTMS_015560, SUBSET-035 and SUBSET-026."""
    documents = {"DMI": dmi, "STM": stm, "SRS": srs}
    return tuple(f"{name} {clause}" for name, text in documents.items() for clause in text.split())


_INDICATORS = clauses(
    dmi="""9.3.1.2 9.3.2.1 9.3.2.2 9.3.2.3 9.3.4.1 9.3.4.2.1 9.3.4.2.2 9.3.4.2.3 9.3.4.3 9.3.4.4
        9.3.4.5 9.4.1.3""",
    stm="""13.4.1.1 13.4.1.2 13.4.1.3 13.4.1.4 13.4.1.5 13.4.1.6 13.4.1.9 13.4.1.10 13.4.1.11
        13.4.3.2 13.4.3.3 13.4.3.4 13.4.3.5 13.5.1.1 13.5.1.1.8 15.1.1.1""",
)

GROUPS = {
    "7a": RequirementGroup(
        "Configuration",
        clauses(
            dmi="9.3.2.1 9.3.2.2 9.3.4.2.2 9.3.4.2.3 9.3.7.1 9.4.1.1 9.5",
            stm="""13.1.1.2 13.1.1.3 13.1.1.4 13.5.1.1 13.5.1.1.1 13.5.1.1.2 13.5.1.1.3 13.5.1.1.4
                13.5.1.1.5 13.5.1.1.6 13.5.1.1.7 13.5.1.1.8 13.5.1.1.9 13.5.1.1.10 15.1.1.2
                15.1.1.3""",
        ),
    ),
    "7b": RequirementGroup("Indicators", _INDICATORS),
    "7c": RequirementGroup(
        "Buttons",
        _INDICATORS + clauses(dmi="9.3.5.1 9.3.5.2", stm="13.4.4.1 13.4.4.2 13.4.4.3 13.4.4.4"),
    ),
    "7d": RequirementGroup(
        "Text messages",
        clauses(
            dmi="9.3.1.2 9.3.2.3 9.3.3.1 9.3.3.2",
            stm="13.4.2.1 13.4.2.2 13.4.2.3 13.4.2.4 13.4.2.5 13.4.2.6 15.1.1.1 15.1.1.4",
        ),
    ),
    "7e": RequirementGroup(
        "Sounds",
        clauses(
            dmi="9.3.6.1",
            stm="""13.4.1.1 13.4.1.2 13.4.1.7 13.4.1.8 13.4.5.1 13.4.5.2 13.4.5.3 13.4.5.4 13.5.1.1
                13.5.1.1.9""",
        ),
    ),
    "7f": RequirementGroup(
        "Supervision information",
        clauses(
            dmi="""9.3.7.1 9.3.7.1.1 9.3.7.1.2 9.3.7.1.3 9.3.7.1.4 9.3.7.1.5 9.3.7.1.6 9.3.7.1.7
                9.3.7.1.8 9.3.7.1.8a 9.3.7.1.8b 9.3.7.1.8c 9.3.7.1.8d 9.3.7.1.8e 9.3.7.1.8f
                9.3.7.1.8g 9.3.7.1.8h 9.3.7.1.8i 9.3.7.1.8j 9.3.7.1.9 9.5.2.4""",
            stm="13.4.6.1 13.4.6.2 13.4.6.3 13.4.6.4 13.5.1.1 13.5.1.1.7",
        ),
    ),
    "7g": RequirementGroup(
        "Moved ETCS areas",
        clauses(dmi="9.2.1.1 9.2.1.2", stm="13.5.1.1 13.5.1.1.10", srs="3.5.7.1 5.10.4.1 5.10.4.2"),
    ),
    "7h": RequirementGroup(
        "DMI of a non-active STM",
        clauses(stm="5.3.1.1 13.2.1.1 13.2.1.2 13.2.1.3 13.2.1.4 13.2.1.5 13.2.1.6"),
    ),
    "7i": RequirementGroup(
        "Display of the ETCS train speed",
        clauses(
            dmi="9.3.7.1.10",
            stm="""10.3.2.2 10.3.2.4:A1 10.3.2.4:A6 10.3.2.4:A9 10.3.2.4:A17 10.3.2.4:B6
                10.3.2.4:C4a 10.3.2.4:C16 10.3.2.4:D16 13.2.1.7""",
            srs="4.7.2 5.4.3.2:S0 5.4.3.2:S10 5.4.3.2:S20 5.4.3.2:S22 5.10.3.15.1",
        ),
    ),
}
