"""The on-board with real displays, and the test in the place of train, track and RBC."""

from attrs import evolve

from dmi.clock import ManualClock
from dmi.codec import balise, jru, radio
from dmi.codec.evc import General, Profile, Reader, encode, general
from dmi.codec.evc_typed import wire_field
from dmi.codec.packets import to_train
from dmi.etcs import items
from dmi.evc.onboard import Evc
from dmi.evc.ports import CYCLE, TrainInputs
from support import trackside
from support.rig import Rig

TRAIN = {"TrainCat": "PASS3", "TrainLength": 200, "BrakePrcnt": 150.0, "Vmax": 160.0}
TRAIN |= {"ALC": "C2", "Airtight": True, "LoadG": "GB"}
NTC = 33


class Cab(Rig):
    """A display on the on-board's wire. `heard` has every message that it was sent."""

    def __init__(self, evc, **options):
        super().__init__(**options)
        self.heard = []
        self.profiles = {}
        self.is_stalled = False
        self._unread = bytearray()
        self.peer = evc.attach_display(self._unread.extend)

    def __getitem__(self, item):
        """As the display holds it, spelt as on the wire."""
        if (item := items.BY_NAME[item]) is items.LEVEL_ANNOUNCED:
            return self.display.driver.announced_level
        return wire_field(item.of(self.display.state.said.get(item))).value

    @property
    def requests(self):
        return [request.subject for request in self.display.requests.waiting]

    @property
    def symbols(self):
        return [symbol for symbol in self.display.track_conditions.places if symbol]

    def fields(self):
        """The names and values heard since the last call."""
        heard, self.heard = self.heard, []
        return [
            (field.name, field.value)
            for one in heard
            if isinstance(one, General)
            for field in one.fields
        ]

    def enter(self, **items):
        self.sent += encode(general(**items))

    def speak(self):
        data = bytes(self.sent)
        self.sent.clear()
        self.peer.receive(data)

    def listen(self):
        if not self.is_stalled:
            data = bytes(self._unread)
            self._unread.clear()
            messages = list(Reader().feed(data))
            self.heard += messages
            self.profiles |= {
                message.name: message.points for message in messages if isinstance(message, Profile)
            }
            self.session.receive(data)
        self.advance(CYCLE)


class Air:
    """A radio with an RBC that does the formalities, but for the messages in `ignores`."""

    def __init__(self, bench, terminal=0):
        self.heard = []
        self.ignores = set()
        self.calls = 0
        self.version = 32
        self.has_coverage = True
        self.is_connected = False
        self.stamp = 0
        self._bench, self._terminal = bench, terminal

    def connect(self):
        self.calls += 1
        self.is_connected = self.has_coverage
        self._bench.evc.radio_connected(self.has_coverage, self._terminal)

    def disconnect(self):
        self.is_connected = False

    def send(self, data):
        self.heard.append(message := radio.decode(data, self.version))
        answers = {
            155: (32, {"M_VERSION": self.version}),
            157: (41, {}),
            156: (39, {}),
            129: (8, {}),
            **({159: (38, {})} if self.version >= 35 else {}),  # From version 2.3.
        }
        if message["NID_MESSAGE"] in answers.keys() - self.ignores:
            nid, values = answers[message["NID_MESSAGE"]]
            self.say(nid, **values)

    def say(self, nid, *packets, **values):
        bench = self._bench
        self.stamp = max(round(bench.clock.now() * 100), self.stamp + 1)
        header = {"NID_MESSAGE": nid, "T_TRAIN": self.stamp, "M_ACK": 0}
        header |= {"NID_LRBG": bench.last_group, "answers": {"T_TRAIN": 0}, "Q_SCALE": 1}
        data = radio.encode(header | values | {"packets": list(packets)}, self.version)
        bench.evc.receive_radio(data, self._terminal)

    def numbers(self):
        """Of the messages since the last call, but for position reports."""
        heard, self.heard = self.heard, []
        return [message["NID_MESSAGE"] for message in heard if message["NID_MESSAGE"] != 136]


class Bench:
    """The train does as the test says, whatever the brakes."""

    def __init__(self, front=0.0, terminals=1):
        self.clock = ManualClock()
        self.air = Air(self)
        self.second_air = Air(self, 1) if terminals == 2 else None
        self.recording = bytearray()
        systems = {NTC: "LS", 20: "PZB"}
        self.evc = Evc(self.clock, self.air, self.recording.extend, systems, self.second_air)
        self.inputs = TrainInputs(front, 0.0, 0.0, direction=1, cab_active=True)
        self.last_group = 2**24 - 1
        self.version = 32  # Of the balises.
        self.cabs = []
        self.watchers = []  # Called after each cycle.
        self._groups = self._read = 0
        self.cab = self.add_cab()

    @property
    def front(self):
        return self.inputs.odometer

    @property
    def mode(self):
        return self.cab["Mode"]

    @property
    def brakes(self):
        names = {"service": self.outputs.service_brake, "emergency": self.outputs.emergency_brake}
        return " ".join(name for name, is_on in names.items() if is_on)

    def add_cab(self, **options):
        self.cabs.append(Cab(self.evc, **options))
        self.cycle()
        return self.cabs[-1]

    def cycle(self):
        self.clock.advance(CYCLE)
        self.inputs = evolve(self.inputs, odometer=self.front + self.inputs.speed * CYCLE)
        for cab in self.cabs:
            cab.speak()
        self.outputs = self.evc.cycle(self.inputs)
        for cab in self.cabs:
            cab.listen()
        for watch in self.watchers:
            watch()

    def wait(self, seconds):
        for _ in range(round(seconds / CYCLE)):
            self.cycle()

    def set(self, kmh=None, **inputs):
        speed = {} if kmh is None else {"speed": kmh / 3.6}
        self.inputs = evolve(self.inputs, **speed, **inputs)
        self.cycle()

    def drive(self, to, kmh):
        """Cycle by cycle, until the front has just passed `to`."""
        self.set(kmh)
        while (to - self.front) * kmh > 0:
            self.cycle()

    def jump(self, to, kmh=None):
        """Where nothing on the way matters."""
        speed = self.inputs.speed if kmh is None else kmh / 3.6
        self.set(speed=speed, odometer=to - speed * CYCLE)

    def enter(self, **items):
        self.cab.enter(**items)
        self.cycle()

    def acknowledge(self, cab=None):
        """As a driver does: when the request shows."""
        requests = (cab or self.cab).display.requests
        assert requests.waiting
        for _ in range(15):
            if not requests.shown:
                self.cycle()
        assert requests.shown
        (cab or self.cab).display.input.activate("ack")
        self.cycle()

    def telegrams(self, *packets, **header):
        """Of a new group of at least two balises."""
        shares, header = [[], []], {"M_VERSION": self.version} | header
        for packet in packets:
            if sum(map(to_train(header["M_VERSION"]).size, (*shares[-1], packet))) > balise.ROOM:
                shares.append([])
            shares[-1].append(packet)
        self._groups += 1
        self.last_group = trackside.COUNTRY << 14 | self._groups
        values = {"N_TOTAL": len(shares) - 1, "M_DUP": 0, "M_MCOUNT": 255, "Q_LINK": 1}
        values |= {"NID_C": trackside.COUNTRY, "NID_BG": self._groups} | header
        return [
            balise.encode(values | {"N_PIG": n, "packets": packet})
            for n, packet in enumerate(shares)
        ]

    def balise(self, *packets, at=None, **header):
        """A group, whose reference lies at the front unless `at` is given."""
        for telegram in self.telegrams(*packets, **header):
            self.evc.read_balise(telegram, self.front if at is None else at)
        self.cycle()

    def rbc(self, nid, *packets, **values):
        self.air.say(nid, *packets, **values)
        self.cycle()

    def records(self, *nids):
        """Those of these kinds among the records since the last call."""
        data, self._read = bytes(self.recording[self._read :]), len(self.recording)
        return [record for record in jru.read(data) if record["NID_MESSAGE"] in nids]

    def enter_data(self, level="1", **train):
        self.enter(DriverID=1234)
        self.enter(LevelSelected=level, **({"NTCSelected": NTC} if level == "NTC" else {}))
        if level in "23":
            self.enter(RBCID=trackside.COUNTRY << 14 | 1)
            self.wait(0.3)
        self.enter(**TRAIN | train)
        self.enter(TrainNo=571)

    def start(self, level="1", **train):
        """The start of mission, to SR, UN or SN."""
        self.enter_data(level, **train)
        self.enter(GenCommand="Start")
        if level in "23":
            self.rbc(2, D_SR=trackside.ENDLESS)
        self.acknowledge()
        return self

    def authorise(self, *extra, length=20000, steps=(), **options):
        """By balise or by radio, as the level has it, and counted from the front."""
        by_radio = self.cab["ETCSLevel"] in ("2", "3")
        packets = [*trackside.route(length, *steps, radio=by_radio, **options), *extra]
        if by_radio:
            self.balise()
            self.rbc(3, *packets)
        else:
            self.balise(*packets)
        return self


def running(level="1", *extra, **options):
    """In FS, or in the mode of a profile, with the front at 0."""
    return Bench().start(level).authorise(*extra, **options)
