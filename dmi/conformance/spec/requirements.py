"""The requirements that SUBSET-074-2-7 4.0.0 lists for each group (its sections 1.1 to 1.9)."""

from typing import NamedTuple

from dmi.conformance.spec.tables import read_table


class RequirementGroup(NamedTuple):
    title: str
    clauses: tuple[str, ...]


def clauses(*, dmi: str = "", stm: str = "", srs: str = "") -> tuple[str, ...]:
    """Of ERA_ERTMS_015560, SUBSET-035 and SUBSET-026."""
    documents = {"DMI": dmi, "STM": stm, "SRS": srs}
    return tuple(f"{name} {clause}" for name, text in documents.items() for clause in text.split())


def _group(title: str, **documents: str) -> RequirementGroup:
    return RequirementGroup(title, clauses(**documents))


GROUPS = {name: _group(**table) for name, table in read_table("requirements").items()}
