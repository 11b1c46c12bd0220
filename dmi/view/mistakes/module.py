"""What the module Dmi declares, as its files say. The view-models have stand-ins there."""

import re

from dmi import resources
from dmi.files.qml_text import types_in
from dmi.view.mistakes.sources import Source

_MEMBER = re.compile(r"^    (?:\w+ )*?(?:property (\S+)|(signal|function|enum)) (\w+)", re.M)
_ROLES = re.compile(r"// Roles: (.+)\.\n.*property \S+ (\w+)")


class Module:
    def __init__(self) -> None:
        files = types_in(resources.QML / "Dmi")
        self.types = {name: Source(path) for name, path in files.items()}
        self.singletons = [
            name for name, source in self.types.items() if "pragma Singleton" in source.written
        ]

    def members(self, name: str) -> dict[str, str] | None:
        """With their types. None if some come from Qt, so that we do not know them all."""
        if name == "QtObject":
            return {"objectName": "string"}
        if name not in self.types:
            return None
        code = self.types[name].code
        base = re.search(r"^(\w+) \{", code, re.MULTILINE)
        inherited = self.members(base[1]) if base and base[1] != name else None
        own = {member: type or kind for type, kind, member in _MEMBER.findall(code)}
        return None if inherited is None else inherited | own

    def roles(self) -> dict[str, list[str]]:
        """By the property that holds the rows, such as Messages.lines."""
        return {
            f"{name}.{member}": roles.split(", ")
            for name in self.singletons
            for roles, member in _ROLES.findall(self.types[name].written)
        }

    def users_of(self, names: set[str]) -> set[str]:
        """The components that have one of these as a part or as their base."""
        use = re.compile(rf"\b(?:{'|'.join(names)}) \{{")
        return {name for name, source in self.types.items() if use.search(source.code)}
