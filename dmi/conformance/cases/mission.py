"""Steps with the real on-board: a mission under way, and an STM that obeys its orders."""

from dmi.codec.evc import Field
from dmi.codec.evc_items import Wire
from dmi.conformance.bench.train import Train
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.spec import air_gap, wire
from dmi.conformance.spec.requests import State
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial
from dmi.etcs import Command, Level, Mode, items

WITH_ONBOARD = "Played against the real on-board."
# Each differs from its default in A.3.2, so an on-board that falls back on the defaults fails.
NATIONAL_SPEEDS = {Mode.SH: 40, Mode.OS: 50, Mode.SR: 60, Mode.LS: 90}
BORDER = 3000  # Metres. An announcement comes far enough ahead to need no braking.
_TRAIN_LENGTH = 200


def under_way(t: Trial, level: Level = Level.L1, mode: Mode = Mode.SR) -> Train:
    """The train stands in that mode, with national values stored, as the display is connected."""
    t.step, train = f"reaching level {level} and {mode}", Train(t.bench)
    train.pass_balises(air_gap.national_values(**NATIONAL_SPEEDS))
    train.enter(Field(Wire.DRIVER_NUMBER, 1234), items.LEVEL_SELECTED.of(level))
    if level in (Level.L2, Level.L3):
        train.enter(items.RBC_ID.of(air_gap.COUNTRY << 14 | air_gap.RBC))
        train.settle()
    train.enter(items.TRAIN_LENGTH.of(_TRAIN_LENGTH), items.RUNNING_NUMBER.of(571))
    train.enter(Field(Wire.COMMAND, Command.START))
    train.enter(Field(Wire.ACK, items.MODE.name))
    if mode is Mode.SH:
        train.enter(Field(Wire.COMMAND, Command.SHUNTING))
    elif mode in (Mode.FS, Mode.LS, Mode.OS):
        profile = "" if mode is Mode.FS else air_gap.mode_profile(mode)
        authorise(train, level, air_gap.description(), profile)
        train.enter(Field(Wire.ACK, items.MODE.name))
        train.skip_to(_TRAIN_LENGTH + 1)
    train.connect_display()
    t.step = ""
    return train


def end(t: Trial, train: Train) -> None:
    """The display keeps an STM that has left for 2 s, and would tell the next on-board of it."""
    train.switch_off()
    t.wait(2)


def authorise(train: Train, level: Level, *packets: wire.Bits) -> list[bytes]:
    """By balise or by radio, as the level has it. Returns what was sent."""
    if level is Level.L1:
        return train.pass_balises(air_gap.authority(level), *packets)
    return [train.receive_radio(3, air_gap.authority(level), *packets)]


def expect_orders(stm: Stm, *states: State) -> None:
    """All state orders since the last look."""
    orders = [int(reply.body, 2) for reply in stm.replies() if reply.nid == wire.STATE_ORDER]
    names = {state.value: state.name for state in State}
    seen = [names.get(order, order) for order in orders]
    expect_equal(f"orders to {stm.config.name}", seen, [state.name for state in states])


def obey(train: Train, stm: Stm, state: State) -> None:
    expect_orders(stm, state)
    stm.report(state)
    train.settle()


def power_up(train: Train, stm: Stm) -> Stm:
    """Takes the STM to cold standby, by the transitions A1, A2 and A4a."""
    stm.report(State.PO)
    for state in (State.CO, State.CS):
        stm.send(wire.packet(wire.STATE_REQUEST, (state, 4)))
        train.settle()
        obey(train, stm, state)
    return stm


def announce(t: Trial, train: Train, stm: Stm) -> None:
    """Announces the STM's level, and the driver acknowledges. All is quiet again after 1.5 s."""
    distance = round(BORDER - train.front)
    train.pass_balises(air_gap.level_order(stm.nid, distance, acknowledgement=distance))
    t.wait(0.8)  # DMI 5.4.1.9: a second after the request before it.
    t.acknowledge("C1")
    t.wait(0.5)


def cross_border(train: Train) -> None:
    train.skip_to(BORDER + 1)


def in_charge(t: Trial, name: str) -> tuple[Train, Stm]:
    """Runs a mission until that STM is active, in mode SN."""
    train = under_way(t)
    stm = power_up(train, t.connect(name))
    announce(t, train, stm)
    obey(train, stm, State.HS)
    cross_border(train)
    obey(train, stm, State.DA)
    expect_orders(stm)
    return train, stm


def expect_brakes(train: Train, brakes: str) -> None:
    expect_equal("the brake commands", train.brakes, brakes)
