"""What the EVC sends. A new scene is a function of time and a line in SCENES."""

from collections.abc import Callable, Iterator

from attrs import frozen

from dmi.codec.evc import General, Profile, general

TRACK = (
    Profile("SpeedProfile", ((1200, 160.0), (2200, 60.0), (3000, 120.0), (4500, 80.0))),
    Profile("GradientProfile", ((400, 5.0), (1500, -12.0), (2600, 0.0), (4500, 8.0))),
    Profile("TrackCondProfile", ((500, "PL24"), (900, "PL02"), (1500, "PL06"), (2500, "PL10"))),
)
CAB = general(Mode="FS", ETCSLevel="2", RadioConn="Up", TrackCond="TC03", TextMsg="Wet rails")


@frozen
class Scene:
    name: str
    message_at: Callable[[float], General]
    cpu_goal: float | None = None  # As a multiple of the baseline's, or of the usual input's.
    hertz: float = 10
    density: int = 0  # If not 0, every tenth message brings new `profiles` of that density.


def braking(seconds: float, *, over_speed: bool = False, rate: float = 3) -> General:
    """From 150 km/h to a target of 60, with pointer, gauge, bar and planning area all moving.

    The `rate` is in km/h a second. At the target, the braking starts again.
    """
    seconds %= (150 - 60) / rate
    speed = 150 - rate * seconds
    run = (150 + speed) / 2 / 3.6 * seconds
    permitted = speed + (-3 if over_speed else 6)
    return general(
        Vtrain=speed,
        Vperm=permitted,
        VSBI=permitted + 10,
        Vtarget=60.0,
        Dtarget=900 - run,
        Dstart=300 + run,
        Supervision1="TSM",
        Supervision2="OvS" if over_speed else "IndS",
    )


def braking_hard(seconds: float) -> General:
    """The pointer's tip moves 33 pixels a second, which is over 50 steps of half a pixel."""
    return braking(seconds, rate=9)


def speeding(seconds: float) -> General:
    return braking(seconds, over_speed=True)


def warned(seconds: float) -> General:
    fields = {field.name: field.value for field in speeding(seconds).fields}
    return general(**fields | {"Supervision2": "WaS"})


def profiles(density: int, edition: int) -> Iterator[Profile]:
    """TRACK so many times over in the same distance, so that it is all in sight.

    Editions differ in every position, so that none is skipped as known.
    """
    for profile in TRACK:
        length = profile.points[-1][0]
        points = (
            ((repeat * length + position) // density + edition % 50, value)
            for repeat in range(density)
            for position, value in profile.points
        )
        yield Profile(profile.name, tuple(points))


def standstill(seconds: float) -> General:
    return general(
        Vtrain=0.0,
        Vperm=160.0,
        VSBI=170.0,
        Vtarget=None,
        Dtarget=None,
        Dstart=300.0,
        Supervision1="CSM",
        Supervision2="NoS",
    )


def national_standstill(seconds: float) -> General:
    return general(Mode="SN", ETCSLevel="NTC", Vtrain=0.0)


FLASHING = Scene("with 48 flashing objects", national_standstill, cpu_goal=1)
MOVING = Scene("moving", braking, cpu_goal=2)
BRAKING_HARD = Scene("braking hard", braking_hard)
SCENES = (MOVING, Scene("at standstill", standstill, cpu_goal=0.2))
USUAL = Scene("with the usual input", braking, cpu_goal=1, density=1)
FAST = Scene("at ten times the rate", braking, cpu_goal=10, hertz=100, density=1)
DENSE = Scene("with ten times the points", braking, cpu_goal=10, density=10)
