"""Plays an official case: its own bytes go to the display, and its listed fields to the judge."""

from functools import partial

from dmi.conformance.case import Author, Case, Run
from dmi.conformance.official.vectors import Step, Vector
from dmi.conformance.spec.requests import Object
from dmi.conformance.spec.requirements import clauses
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial

_ALWAYS = clauses(dmi="9.3.4.1 9.3.5.1 9.3.5.2", stm="13.4.3.2 13.4.4.1")
_IDENTITY = "13.4.1.1 13.4.1.2 13.4.1.3 13.4.1.4 13.4.1.9 13.4.1.10 13.4.1.11"
_EVENTS = "13.4.4.2 13.4.4.3 13.4.4.4"
# By the diagram that a case follows.
_CLAUSES = {
    "7c2": clauses(stm=f"{_IDENTITY} 13.4.3.3"),
    "7c3": clauses(stm=f"{_IDENTITY} {_EVENTS}"),
    "7c4": clauses(stm=_EVENTS),
    "7c5": clauses(stm="13.4.1.1 13.4.1.2 13.4.1.5 13.4.1.6 13.4.3.3"),
    "7c6": clauses(dmi="9.3.1.2", stm="13.4.3.4"),
    "7c7": clauses(dmi="9.3.2.1 9.3.2.2 9.3.2.3", stm="13.4.3.4 13.4.3.5 13.5.1.1.8 15.1.1.3"),
    "7c8": clauses(dmi="9.3.4.2.1 9.3.4.2.2 9.3.4.2.3 9.3.4.4 9.3.4.5 9.4.1.3", stm="15.1.1.1"),
}


def official_case(vector: Vector) -> Case:
    runs = tuple(
        Run(technology, partial(_play, vector, name), name) for technology, name in vector.runs()
    )
    covered = tuple(sorted(_ALWAYS + _CLAUSES[vector.name[:3]]))
    steps = len(vector.steps)
    return Case(vector.name, vector.topic, "7c", covered, runs, author=Author.UNISIG, steps=steps)


def _play(vector: Vector, configuration: str, trial: Trial) -> None:
    stm, most = trial.activate(configuration), 0
    trial.step = ""
    if vector.is_procedure:
        trial.show(stm, Object("button", 1, 1, "BUT1"))
        trial.click_and_press(stm, 1, 1)
    for step in vector.steps:
        trial.step = f"step {step.number}"
        if step.message:
            _request(trial, stm, step)
        else:
            trial.click_and_press(stm, step.buttons[0].id, step.buttons[0].position)
        if len(stm.board.objects) >= most:
            most = len(stm.board.objects)
            trial.keep_picture()
    trial.expect_events(stm)


def _request(trial: Trial, stm: Stm, step: Step) -> None:
    """The document leaves NID_STM open, so that byte alone is changed."""
    stm.channel.send(bytes([stm.nid]) + step.message[1:])
    stm.board.take(step.buttons)
    trial.expect_objects(stm, alone=True)
    if any(button.attribute.flashing for button in stm.board.objects):
        trial.expect_flashing(stm)
