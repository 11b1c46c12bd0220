"""What follows an error at a balise group: the record, the report and the brake (3.16.2)."""

from collections.abc import Callable
from enum import IntEnum

from attrs import frozen

from dmi.codec.jru import Nid
from dmi.etcs import SystemStatus
from dmi.evc.onboard.brakes import Brakes
from dmi.evc.onboard.linking import Reaction
from dmi.evc.onboard.mode_names import IS, NL, PS, PT, RV
from dmi.evc.onboard.position import group_name
from dmi.evc.onboard.recorder import JuridicalRecorder
from dmi.evc.onboard.state import Event, State

_UNBRAKED = (PT, NL, RV, PS, IS)  # 4.4.14.1.9, 4.4.15.1.10, 4.4.18.1.10


class Error(IntEnum):
    """M_ERROR"""

    LINKING = 0
    LINKED_MESSAGE = 1
    UNLINKED_MESSAGE = 2
    TWO_MISSED = 7
    TWO_REPOSITIONINGS = 8


@frozen
class BaliseErrors:
    _state: State
    _recorder: JuridicalRecorder
    _brakes: Brakes
    _tell_rbc: Callable[[int], None]

    def reject(self, identity: int, why: str, clause: str) -> None:
        self._state.reject(group_name(identity), why, clause, is_fault=True)

    def react(self, identity: int, error: Error, reaction: Reaction) -> None:
        country, number = divmod(identity, 2**14)
        self._recorder.write(Nid.BALISE_ERROR, NID_C=country, NID_ERRORBG=number, M_ERROR=error)
        self._tell_rbc(error)
        if reaction is Reaction.TRIP:
            self._state.events.append(Event.LINKING_TRIP)
        elif reaction is Reaction.SERVICE_BRAKE and self._state.mode not in _UNBRAKED:
            self._brakes.demand(SystemStatus.BALISE_READ_ERROR)
