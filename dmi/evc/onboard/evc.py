"""The on-board as the train, the radio and the displays see it."""

from collections import deque
from collections.abc import Callable, Mapping
from functools import partial

from dmi.clock import Clock
from dmi.codec.jru import Nid
from dmi.etcs import items
from dmi.evc.monitoring import TrainData
from dmi.evc.onboard.dmi_channels import DmiChannels
from dmi.evc.onboard.driver_input import DriverInput
from dmi.evc.onboard.entry import Answer, Entry
from dmi.evc.onboard.equipment import Equipment
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.orientation import Orientation
from dmi.evc.onboard.presenter import Presenter
from dmi.evc.onboard.rejections import Rejections
from dmi.evc.onboard.stm_module import StmModule
from dmi.evc.onboard.stm_routes import StmRoutes
from dmi.evc.onboard.view import View
from dmi.evc.ports import Radio, Send, ToAto, TrainInputs, TrainOutputs


class Evc:
    """Whatever arrives waits for the next cycle, and takes effect there in its order of arrival.

    `national_systems` names the national systems by NID_NTC. `radio` is mobile terminal 0. With a
    `second_radio`, terminal 1, the train can talk to both RBCs of a handover.
    """

    def __init__(
        self,
        clock: Clock,
        radio: Radio,
        record: Send,
        national_systems: Mapping[int, str],
        second_radio: Radio | None = None,
    ) -> None:
        self.tells_time = False  # Whether the displays show its clock, and not their computer's.
        self.answers = 0  # How many acknowledgements have come.
        self.view: View | None = None  # What the displays were to show after the last cycle.
        self._clock = clock
        radios = [radio] if second_radio is None else [radio, second_radio]
        self._equipment = Equipment(clock, radios, record, national_systems)
        self._orientation = Orientation(self._equipment.state, self._equipment.stored)
        self._driver = DriverInput(self._equipment)
        self._presenter = Presenter(self._equipment)
        self.channels = DmiChannels()
        self._stm_routes = StmRoutes(self.channels, self._equipment.stms)
        self._links: list[Link] = []
        self._arrivals: deque[Callable[[], None]] = deque()

    @property
    def train_data(self) -> TrainData | None:
        return self._equipment.state.data.train

    @property
    def supervising_terminal(self) -> int:
        """The mobile terminal of the RBC that supervises the train."""
        handover = self._equipment.rbc.handover
        return handover.sessions.index(handover.supervising)

    @property
    def available_stms(self) -> list[int]:
        return self._equipment.stms.available

    @property
    def rejections(self) -> Rejections:
        """The trackside's information that was rejected or ignored."""
        return self._equipment.state.rejections

    @property
    def to_ato(self) -> ToAto:
        """For the ATO that `TrainInputs.ato` speaks for, as of the last cycle."""
        return self._equipment.ato.report()

    def stm(self, nid: int) -> StmModule | None:
        return self._equipment.stms.module(nid)

    def expect_repeats(self) -> None:
        self._equipment.stms.data.expect_repeats()

    def program_train(self, train_type: str, data: TrainData) -> None:
        """Stores a train type's braking models, and its other data that no driver enters."""
        self._equipment.state.data.programmed[train_type] = data

    def attach_display(self, send: Send) -> Link:
        link = Link(send, self._queue_from_display)
        self._links.append(link)
        return link

    def read_balise(self, telegram: bytes, odometer: float) -> None:
        self._arrivals.append(partial(self._from_balise, telegram, odometer))

    def called_rbc(self, terminal: int = 0) -> int | None:
        """NID_C and NID_RBC, in 24 bits, of the RBC that `Radio.connect` is to reach, if known."""
        return self._equipment.sessions[terminal].identity

    def radio_connected(self, is_up: bool, terminal: int = 0) -> None:
        self._arrivals.append(partial(self._equipment.sessions[terminal].on_connection, is_up))

    def receive_radio(self, message: bytes, terminal: int = 0) -> None:
        session = self._equipment.sessions[terminal]
        self._arrivals.append(partial(self._equipment.receive_radio, session, message))

    def cycle(self, inputs: TrainInputs) -> TrainOutputs:
        equipment, now = self._equipment, self._clock.now()
        equipment.state.sense(now, self._orientation.oriented(inputs))
        for _ in range(len(self._arrivals)):  # What arrives meanwhile waits for the next cycle.
            self._arrivals.popleft()()
        self.channels.review()
        self._stm_routes.review()
        outputs = equipment.review()
        view = self.view = self._presenter.view(outputs)
        equipment.journal.follow(view, outputs)
        if self.tells_time:
            time = self._clock.local_time()
            view.items[items.TIME_OF_DAY] = 3600 * time.hour + 60 * time.minute + time.second
        if self.channels.active is not None:
            view.items[items.ACTIVE_CHANNEL] = self.channels.active
        self._links = [link for link in self._links if link.is_open]
        for link in tuple(self._links):
            link.update(view, now)
        return outputs

    def _from_balise(self, telegram: bytes, odometer: float) -> None:
        self._equipment.recorder.write(Nid.TELEGRAM, data=telegram)
        location = self._orientation.along(odometer) + self._equipment.state.correction
        self._equipment.balises.read(telegram, location)

    def _queue_from_display(self, link: Link, message: Entry | Answer) -> None:
        self._arrivals.append(partial(self._from_display, link, message))

    def _from_display(self, link: Link, message: Entry | Answer) -> None:
        if isinstance(message, Answer):
            self.answers += 1
            self._driver.acknowledge(message)
            return
        self.channels.take(message, link)
        self._stm_routes.take(message, link)
        self._equipment.journal.take_report(message, link)
        train = self.train_data
        self._driver.take(message)
        is_validated = self.train_data is not None and self.train_data is not train
        self._equipment.stms.data.take_entry(message, link, validates_train=is_validated)
