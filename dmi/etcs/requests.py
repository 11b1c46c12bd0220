"""What the display tells an EVC: the driver's requests, and what only the display can know."""

from enum import StrEnum

from attrs import frozen

from dmi.etcs.extras import Extra
from dmi.etcs.item import Value
from dmi.etcs.specific_data import SpecificData
from dmi.etcs.terms import Topic
from dmi.etcs.windows import WindowRequest


class Command(StrEnum):
    """A button that the driver has pressed."""

    START = "Start"
    SHUNTING = "Shunting"
    EXIT_SHUNTING = "ExitShunting"
    MAINTAIN_SHUNTING = "MaintainShunting"
    OVERRIDE = "Override"
    NON_LEADING = "NonLeading"
    TRAIN_INTEGRITY = "TrainIntegrity"
    BMM_INHIBITION = "BMMInhibition"
    REVOKE_BMM_INHIBITION = "RevokeBMMInhibition"
    CONTACT_LAST_RBC = "ContactLastRBC"
    USE_SHORT_NUMBER = "UseShortNumber"
    RADIO_NETWORKS = "RadioNetworks"
    ISOLATION = "Isolation"
    ATO_ENGAGE = "ATOEngage"
    ATO_DISENGAGE = "ATODisengage"
    SKIP_STOP = "SkipStop"
    REVOKE_SKIP_STOP = "RevokeSkipStop"
    INITIATE_SM = "InitiateSM"
    CONTINUE_SM = "ContinueSM"
    EXIT_SM = "ExitSM"


@frozen
class Acknowledged:
    topic: Topic
    text_id: int | None = None


@frozen
class Entered:
    """The data of one window, or one report for the juridical recorder."""

    values: tuple[Value, ...]


@frozen
class FromStm:
    """A message of SUBSET-058 for the EVC's STM control function."""

    frame: bytes


@frozen
class RelayedToStm:
    """The display's own message to an STM that it reaches through the EVC."""

    frame: bytes


DriverRequest = (
    Command | Acknowledged | Entered | FromStm | RelayedToStm | WindowRequest | SpecificData | Extra
)
