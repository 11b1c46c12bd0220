"""Makes one connection to the STM control function out of an STM's several DMI channels.

An STM reports its state on all of them (SUBSET-035 9.3.1.4), and one display may pass that on
later than another. So only one display, the carrier, is listened to: the active one if it can be.
"""

from attrs import Factory, define, evolve

from dmi.codec import stm
from dmi.codec.bits import MalformedError
from dmi.codec.stm_packets import Nid
from dmi.etcs import items
from dmi.evc.onboard.dmi_channels import DmiChannels
from dmi.evc.onboard.entry import Entry
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.stm_control import StmControl

_LASTING = (Nid.STATE_REQUEST, Nid.BRAKE_COMMAND)  # To hear one of these twice does no harm.


@define
class _Way:
    """What an STM has said through one display. `unheard` counts if that becomes the carrier."""

    state: int
    unheard: dict[int, bytes] = Factory(dict)


@define
class _Route:
    carrier: Link
    ways: dict[Link, _Way] = Factory(dict)
    recorded_channel: int | None = None


@define
class StmRoutes:
    _channels: DmiChannels
    _control: StmControl
    _routes: dict[int, _Route] = Factory(dict)

    def take(self, entry: Entry, link: Link) -> None:
        if self._channels.has(link):
            if entry.stm_frame and not self._admits(entry.stm_frame, link):
                entry = evolve(entry, stm_frame=b"")
            nid = entry.get(items.STM_LOST)
            if nid is not None and nid in self._routes:
                self._routes[nid].ways.pop(link, None)
                self._choose_carrier(nid)
        self._control.take(entry, link)

    def review(self) -> None:
        active = self._channels.active
        for nid, route in list(self._routes.items()):
            route.ways = {link: way for link, way in route.ways.items() if link.is_open}
            self._choose_carrier(nid)
            if not route.ways:
                del self._routes[nid]
            elif active is not None and active != route.recorded_channel:
                route.recorded_channel = active
                self._control.record_active_channel(nid, active)

    def _admits(self, frame: bytes, link: Link) -> bool:
        try:
            message = stm.decode(frame)
        except MalformedError:
            return True  # The control function says what is wrong.
        nid = message.nid_stm
        route = self._routes.setdefault(nid, _Route(link))
        for part in message.packets:
            if part.nid == Nid.STATE_REPORT:
                route.ways[link] = _Way(part.values["NID_STMSTATE"])
        self._choose_carrier(nid)
        if route.carrier is link:
            return True
        kinds = {part.nid for part in message.packets}
        if kinds == {Nid.BRAKE_COMMAND} and self._channels.is_active(link):
            return True
        for kind in kinds.intersection(_LASTING) if link in route.ways else ():
            route.ways[link].unheard[kind] = frame
        return False

    def _choose_carrier(self, nid: int) -> None:
        route, channels = self._routes[nid], self._channels
        usable = [link for link in route.ways if channels.is_alive(link)]
        usable.sort(key=channels.is_active, reverse=True)
        if not usable or usable[0] is route.carrier:
            return
        best, way = usable[0], route.ways[usable[0]]
        is_better = channels.is_active(best) and self._control.expects(nid, way.state)
        if is_better or route.carrier not in usable:
            route.carrier = best
            self._control.reroute(nid, best, way.state)
            while way.unheard:
                self._control.take(Entry({}, frozenset(), way.unheard.popitem()[1]), best)
