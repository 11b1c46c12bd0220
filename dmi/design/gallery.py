"""Every situation of the gallery: those of scenarios/gallery.toml, and the national systems'."""

import tomllib
from collections.abc import Mapping

from dmi import resources
from dmi.design.situation import Situation
from dmi.design.stm_examples import stm_examples
from dmi.model.dial import OTHER_EXAMPLES, RANGES
from dmi.model.languages import Languages
from dmi.model.stm.service import Service


def gallery(services: Mapping[int, Service], languages: Languages | None = None) -> list[Situation]:
    written = tomllib.loads((resources.SCENARIOS / "gallery.toml").read_text(encoding="utf-8"))
    parts: dict[str, str] = {}
    for name, text in written["parts"].items():
        parts[name] = text.format_map(parts)

    def lines(text: str) -> tuple[str, ...]:
        return tuple(text.format_map(parts).splitlines())

    of_etcs = [
        Situation(group, name, lines(text))
        for group, situations in written["groups"].items()
        for name, text in situations.items()
    ]
    wordy, moving = lines("{every_language}"), lines("{every_dial}")
    names = (languages or Languages()).names()
    worded = [Situation("Language", name, wordy, language=code) for code, name in names.items()]
    dials = [Situation("Dial", f"{top} km/h", moving, dial=top) for top in RANGES]
    dials += [
        Situation("Dial of another range", f"{top} km/h", moving, dial=top)
        for top in OTHER_EXAMPLES
    ]
    return [*of_etcs, *stm_examples(services), *worded, *dials]
