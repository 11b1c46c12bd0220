"""The system status messages that are due (DMI specification, chapter 15)."""

from dmi.etcs import SystemStatus
from dmi.evc.onboard.numbers import Numbers

StatusKey = tuple[SystemStatus, str]  # The text names the national system that it is about.

TO_ACKNOWLEDGE = (SystemStatus.NTC_FAILED, SystemStatus.NL_NO_LONGER_PERMITTED)
UNTIL_A_SELECTION = (
    SystemStatus.SH_REFUSED,
    SystemStatus.SH_REQUEST_FAILED,
    SystemStatus.TRAIN_REJECTED,
)
READING_SECONDS = 30


class Statuses:
    def __init__(self) -> None:
        self.now = 0.0
        self.shown: dict[StatusKey, int] = {}  # The number tells one showing from the next.
        self._until: dict[StatusKey, float] = {}
        self._numbers = Numbers()

    def show(self, code: SystemStatus, seconds: float = 0, name: str = "") -> None:
        """Without `seconds` it lasts one cycle, so it stays while the caller repeats it."""
        if (code, name) not in self.shown:
            self.shown[code, name] = next(self._numbers)
        self._until[code, name] = self.now + seconds

    def end(self, code: SystemStatus, name: str = "") -> None:
        self.shown.pop((code, name), None)
        self._until.pop((code, name), None)

    def expire(self) -> None:
        for key in [key for key, until in self._until.items() if until < self.now]:
            self.end(*key)
