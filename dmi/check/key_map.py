"""The pages that learn which key is which, and save that as a key profile."""

import math
from pathlib import Path

import tomli_w
from attrs import asdict

from dmi.check.navigator import Navigator
from dmi.check.page import Action, Fact, Page, Tone
from dmi.check.panel_keys import PanelKeys
from dmi.check.saving import save
from dmi.errors import JobError
from dmi.files.toml import FORMAT_VERSION

FILE_NAME = "keys.toml"
_SECONDS_FOR_A_KEY = 10
_ASKED = {
    **{f"F{number}": f"F{number}, under the screen" for number in range(1, 11)},
    **{f"H{number}": f"H{number}, right of the screen" for number in range(2, 8)},
    "brighten": "the key for a brighter screen",
    "dim": "the key for a darker screen",
    "autoBrightness": "the key for automatic brightness",
    "louder": "the key for louder sound",
    "quieter": "the key for quieter sound",
    "language": "the key for the language",
    "speedInfo": "the key for the speed information",
    "ack": "the key that acknowledges",
}


class KeyMapPage(Page):
    title = "Key map"

    def __init__(
        self, navigator: Navigator, keys: PanelKeys, folder: Path, config_file: Path | None
    ) -> None:
        self._navigator, self._keys = navigator, keys
        self._path, self._config_file = folder / FILE_NAME, config_file
        self._learnt: dict[int, str] = {}
        self._config_lines = ""  # Once the profile is saved.

    def text(self) -> str:
        if self._config_lines:
            name = self._config_file.name if self._config_file else "dmi.toml"
            request = f"Put these two lines at the top of {name}, in place of any like them:"
            return f"{request}\n\n{self._config_lines}"
        if self._keys.tap is None:
            return "First choose the keyboard's port on the page “Serial port”."
        return "Learn asks for each key in turn. Save then writes them down as a key profile."

    def facts(self) -> list[Fact]:
        facts = [Fact("Keyboard", *self._keys.state())]
        if not self._learnt:
            return facts
        pairs = (f"{name}={number}" for number, name in self._learnt.items())
        skipped = [name for name in _ASKED if name not in self._learnt.values()]
        facts.append(Fact("Learnt", ", ".join(pairs)))
        return [*facts, Fact("Without a key", ", ".join(skipped), "bad")] if skipped else facts

    def report(self) -> list[Fact]:
        return [Fact("State", *self.summary()), *self.facts()[1:]]

    def buttons(self) -> list[Action]:
        return [
            Action("Learn", self._learn, usable=self._keys.tap is not None),
            Action("Save", self._save, usable=bool(self._learnt)),
        ]

    def summary(self) -> tuple[str, Tone]:
        if not self._learnt:
            return "not learnt", ""
        count = f"{len(self._learnt)} of {len(_ASKED)} keys"
        return (f"{count}, saved", "good") if self._config_lines else (f"{count}, not saved", "bad")

    def _learn(self) -> None:
        self._navigator.open(_LearningPage(self._navigator, self))

    def take_map(self, learnt: dict[int, str]) -> None:
        if learnt:
            self._learnt, self._config_lines = learnt, ""

    def _save(self) -> None:
        assert self._keys.tap
        keys = {str(number): name for number, name in sorted(self._learnt.items())}
        table = {"format": FORMAT_VERSION, **asdict(self._keys.profile), "keys": keys}
        text = f"# A key profile, learnt by `dmi check`.\n{tomli_w.dumps(table)}"
        try:
            self._navigator.tell(save(self._path, text.encode()), "good")
        except JobError as error:
            self._navigator.tell(str(error), "bad")
            return
        path, config = self._path.absolute(), self._config_file
        is_beside = config is None or config.absolute().parent == path.parent
        lines = {"keys": self._keys.tap.url, "keys_profile": path.name if is_beside else str(path)}
        self._config_lines = tomli_w.dumps(lines).strip()


class _LearningPage(Page):
    title, view, back_label = "Learn the keys", "bezel", "Stop"
    key_hint = "Press the key briefly. Holding a key for a second chooses the yellow frame."

    def __init__(self, navigator: Navigator, owner: KeyMapPage) -> None:
        self._navigator, self._owner = navigator, owner
        self._waiting = list(_ASKED)
        self._learnt: dict[int, str] = {}
        self._timer = navigator.clock.timer(self._go_on)

    def opened(self) -> None:
        self._timer.start(_SECONDS_FOR_A_KEY)

    def closed(self) -> None:
        self._timer.stop()
        self._owner.take_map(self._learnt)

    def drawing(self) -> dict[str, object]:
        left = math.ceil(self._timer.due - self._navigator.clock.now())
        number = len(_ASKED) - len(self._waiting) + 1
        return {
            "key": self._waiting[0],
            "request": f"Press {_ASKED[self._waiting[0]]}",
            "progress": f"Key {number} of {len(_ASKED)}. In {left} s it is skipped.",
            "learnt": list(self._learnt.values()),
        }

    def buttons(self) -> list[Action]:
        return [Action("Skip", self._go_on)]

    def take_key(self, number: int | None) -> bool:
        if number is None:
            return False
        if number in self._learnt:
            self._timer.start(_SECONDS_FOR_A_KEY)
            self._navigator.tell(f"That key is {self._learnt[number]} already.", "bad")
        else:
            self._learnt[number] = self._waiting[0]
            self._go_on(f"{self._waiting[0]} is key {number}.", "good")
        return True

    def _go_on(self, notice: str = "", tone: Tone = "") -> None:
        notice = notice or f"{self._waiting[0]} is skipped."
        if len(self._waiting) > 1:
            del self._waiting[0]
            self._timer.start(_SECONDS_FOR_A_KEY)
            self._navigator.tell(notice, tone)
        else:
            self._navigator.back("Choose Save to keep the keys." if self._learnt else "")
