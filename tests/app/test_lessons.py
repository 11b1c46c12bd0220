"""In each shipped lesson a driver who follows the briefing passes, and a typical mistake fails."""

import pytest

from dmi.app.lessons.demonstrator import Demonstrator
from dmi.app.lessons.explainer import Explainer
from dmi.errors import InputError
from dmi.etcs import Command, Level, Mode, items
from dmi.evc.world.line_file import load_line, shipped_lessons
from support.journey import SHORT_LINE, cab
from support.trainee import Trainee


def carefully(trainee):
    return None


def at_full_power(trainee):
    return 1 if trainee.view.mode is Mode.FS else None


def braking_only_when_warned(trainee):
    if trainee.front > 900 and trainee.view[items.SUPERVISION_STATUS] != "WaS":
        return 0
    return None


def obeying_the_symbols(trainee):
    desk, front = trainee.desk, trainee.front
    if desk.main_switch == (750 < front < 1000):
        desk.set_main_switch(not desk.main_switch)
    if desk.pantograph == (1500 < front < 1820):
        desk.set_pantograph(not desk.pantograph)
    if 2190 < front < 2230:
        desk.sound_horn()


def without_acknowledging(trainee):
    trainee.answers_requests = trainee.front < 300
    return 0 if trainee.view.requests and trainee.front > 300 else None


def overriding_at_the_signal(trainee):
    if 560 < trainee.front < 700 and trainee.stood_for > 3:
        trainee.override()
    return creeping(trainee) if trainee.view[items.OVERRIDE_ACTIVE] else None


def creeping(trainee):
    if trainee.front > 560 and trainee.kmh < 18:  # Under the release speed.
        return 0.3 if trainee.kmh < 15 else -0.1
    return None


def starting_again(trainee):
    if trainee.view.mode is Mode.PT and trainee.stood_for % 3 < 0.1:
        trainee.view.request(Command.START)


def overriding_when_held(trainee):
    if trainee.front > 300 and trainee.stood_for > 5:
        trainee.override()


def waiting_for_an_authority(trainee):
    view = trainee.view
    planned_to = view.speeds[-1][0] if view.speeds else 0
    is_held = view.mode is Mode.FS and planned_to < trainee.front + 5
    return -1 if is_held or view[items.BRAKE] else None


def at_full_power_when_held(trainee):
    return 1 if trainee.front > 600 and not trainee.kmh else None


def setting_back_to(place):
    def habit(trainee):
        desk = trainee.desk
        if desk.direction == 1:
            if trainee.view[items.REVERSING_PERMITTED] and trainee.stood_for > 2:
                desk.set_direction(-1)
            return -1 if trainee.front > 570 else None
        if trainee.view.mode is Mode.RV and trainee.front > place:
            return 0.5 if trainee.kmh > -24 else 0
        if trainee.view.mode is Mode.RV and trainee.stood_for > 2:
            desk.set_cab(False)
        return -1

    return habit


# The right way, the mistake, and the criterion that catches it.
HABITS = {
    "display": (carefully, at_full_power, "interventions"),
    "braking": (carefully, braking_only_when_warned, "warnings"),
    "conditions": (obeying_the_symbols, carefully, "conditions_missed"),
    "levels": (carefully, without_acknowledging, "reaction_seconds"),
    "on-sight": (carefully, without_acknowledging, "interventions"),
    "override": (overriding_at_the_signal, creeping, "trips"),
    "trip": (starting_again, overriding_when_held, "overrides"),
    "radio": (waiting_for_an_authority, at_full_power_when_held, "trips"),
    "reversing": (setting_back_to(420), setting_back_to(0), "interventions"),
}


def test_every_lesson_is_tested():
    assert set(shipped_lessons()) == {*HABITS, "start"}


@pytest.mark.parametrize("lesson", HABITS)
def test_a_driver_who_follows_the_briefing_passes(lesson):
    trainee = Trainee(lesson)
    trainee.drive(HABITS[lesson][0])
    assert (trainee.failed, trainee.marker.verdict()) == ([], "pass")


@pytest.mark.parametrize("lesson", HABITS)
def test_a_typical_mistake_fails(lesson):
    trainee, (_, mistake, criterion) = Trainee(lesson), HABITS[lesson]
    trainee.drive(mistake, until=lambda: not trainee.simulation.cycles % 10 and trainee.failed)
    assert criterion in trainee.failed


@pytest.mark.parametrize(
    ("train", "failed"), [("Regional", []), ("Intercity", ["correct_train_data"])]
)
def test_the_start_of_mission_needs_the_right_train_and_explains_each_window(train, failed):
    trainee = Trainee("start", cab())
    explainer, read = Explainer(trainee.display, trainee.simulation), []

    def reading(trainee):
        explainer.follow(trainee.clock.now())
        if explainer.shown and explainer.shown not in read:
            read.append(explainer.shown)

    values = {"driver_id": "4711", "level": Level.L1, "running_number": "571", "valid": "yes"}
    Demonstrator(trainee.display, values | {"train_type": train}, lambda by_person: None)
    trainee.answers_requests = False
    trainee.drive(reading)
    assert trainee.failed == failed
    assert tuple(read) == trainee.simulation.layout.line.explanations


def test_the_first_lesson_explains_the_colours_in_turn():
    trainee = Trainee("display", cab())
    explainer, cues = Explainer(trainee.display, trainee.simulation), []

    def speeding(trainee):
        explainer.follow(trainee.clock.now())
        cues.extend(explainer.shown.when if explainer.shown else ())
        return at_full_power(trainee)

    trainee.drive(speeding, until=lambda: "red" in cues, seconds=60)
    assert cues.index("MO09") < cues.index("MO11") < cues.index("orange") < cues.index("red")


def test_a_misspelt_cue_is_named(tmp_path):
    path = tmp_path / "lesson.toml"
    path.write_text(SHORT_LINE + 'explanations = [{ when = ["yelow"], text = "Brake" }]\n')
    with pytest.raises(InputError, match=r"line 4.*yelow.*did you mean yellow"):
        load_line(str(path))
