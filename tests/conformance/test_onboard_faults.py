"""The cases with the real on-board can fail: each planted fault is found, at the right step."""

import pytest
from attrs import evolve

from dmi.codec import jru
from dmi.conformance.cases import built_in_cases
from dmi.conformance.report import write_report
from dmi.conformance.runner import play
from dmi.evc.onboard import levels, link, stm_control, stm_orders
from dmi.evc.onboard.equipment import Equipment
from dmi.evc.onboard.mode_profile import ModeProfile
from dmi.evc.onboard.national import National
from dmi.evc.onboard.recorder import JuridicalRecorder
from dmi.evc.onboard.session import Session
from dmi.evc.onboard.staff_responsible import Override, StaffResponsible
from dmi.model.default_window import DefaultWindow

TRACKSIDE, DRIVER = "trackside's speed limit", "driver's speed limit"


def wrap(owner, name, wrapper):
    """`wrapper` gets the original first."""
    original = getattr(owner, name)
    return owner, name, lambda *args, **values: wrapper(original, *args, **values)


def unrecorded(nid):
    def write(old, recorder, written, **values):
        return written == nid or old(recorder, written, **values)

    return wrap(JuridicalRecorder, "write", write)


def with_symbols_shifted(old, recorder, nid, **values):
    if nid == jru.Nid.SYMBOLS:
        values = {"DMI_SYMB_STATUS": values["DMI_SYMB_STATUS"] >> 1}
    return old(recorder, nid, **values)


def sent(**changes):
    """The display is told otherwise than the recorder."""

    def change(old, connection, items):
        told = {key: changes.get(key.name, lambda v: v)(v) for key, v in items.items()}
        return old(connection, told)

    return wrap(link.Link, "_changed_items", change)


def profile_speed(choose):
    def speed(old, profile, mode, area):
        return choose(old(profile, mode, area), old(profile, mode, None))

    return wrap(ModeProfile, "speed", speed)


def outputs(**changes):
    return wrap(Equipment, "_outputs", lambda old, equipment: evolve(old(equipment), **changes))


def service_brake_codes(codes):
    return stm_control, "_BRAKE_COMMANDS", stm_control._BRAKE_COMMANDS | {"M_BISB_CMD": codes}


def without_order(state):
    return stm_orders, "_ORDERS", [row for row in stm_orders._ORDERS if row[1].name != state]


# The patch, words of the case's title, words of the run's variant, and the complaint.
FAULTS = {
    "default values": ((National, "take", lambda *_: None), DRIVER, "L1", "starting conditions"),
    "the lower limit": (profile_speed(min), TRACKSIDE, "L2 OS 65", "step 7: the gauge"),
    "the higher limit": (profile_speed(max), TRACKSIDE, "L3 SH 25", "step 7: the gauge"),
    "the lower limit in LS": (profile_speed(min), TRACKSIDE, "L1 LS 105", "step 8: message 20"),
    "no radio record": (unrecorded(jru.Nid.FROM_RBC), TRACKSIDE, "L2 LS 75", "step 2: message 9"),
    "no balise record": (unrecorded(jru.Nid.TELEGRAM), TRACKSIDE, "L1 OS 35", "step 4: message 6"),
    "SR speed ignored": ((StaffResponsible, "set_speed", lambda *_: 0), DRIVER, "L2", "step 2: V_"),
    "no action record": (unrecorded(jru.Nid.DRIVER_ACTION), DRIVER, "L1", "step 4: message 11"),
    "a dead toggle": (
        (DefaultWindow, "_toggle", lambda *_: None),
        DRIVER,
        "L3",
        "step 4: message 11",
    ),
    "hook misplaced": (sent(Vperm=lambda kmh: kmh and kmh + 2), DRIVER, "L1", "step 5: the gauge"),
    "no red": (sent(Supervision2=lambda _: "NoS"), DRIVER, "L1", "step 8: the pointer"),
    "no brake": (outputs(service_brake=False), TRACKSIDE, "L1 SH 55", "step 12: the brake"),
    "no brake record": (unrecorded(jru.Nid.SERVICE_BRAKE), DRIVER, "L1", "step 11: message 4"),
    "no ST01": (sent(Brake=lambda _: False), TRACKSIDE, "L3 LS 105", "step 14: C9"),
    "wrong symbol bit": (
        wrap(JuridicalRecorder, "write", with_symbols_shifted),
        *(DRIVER, "L1", "step 13: bit 38"),
    ),
    "no A6": (without_order("HS"), "At a level transition", "", "expected ['HS'], but got []"),
    "no B6": (without_order("HS"), "mission, for an STM with a", "", "expected ['HS'], but got []"),
    "no A9": (without_order("DA"), "the level, for an STM with a", "", "expected ['DA']"),
    "no C4a": (
        (stm_orders.Situation, "is_needed_soon", True),
        *("Another NTC", "", "expected ['CS'], but got []"),
    ),
    "C16 late": ((stm_control, "seconds_to_obey", lambda _: 10.5), "HS within", "", "['FA'], but"),
    "D16 early": ((stm_control, "seconds_to_obey", lambda _: 4.5), "DA within", "", "got ['FA']"),
    "no A17": ((stm_control.StmControl, "_fail", lambda *_, **__: 0), "its failure", "", "line 1"),
    "late brake": ((levels, "ACKNOWLEDGEMENT_SECONDS", 5.5), "C1 asks", "", "expected service"),
    "endless override": ((Override, "review", lambda _: None), "C7 shows", "", "packets for"),
    "STM cannot brake": (service_brake_codes({2: False}), "STM brakes", "", "expected service"),
    "M_BISB_CMD 0 ignored": (
        service_brake_codes({1: True, 2: False}),
        "STM brakes",
        "",
        "expected service",
    ),
    "radio never lost": ((Session, "indication", "NoConnection"), "E1 shows", "", "show ST04"),
}


def play_one(installed, title, variant):
    case = next(case for case in built_in_cases() if title in case.title)
    run = next(run for run in case.runs if variant in run.variant)
    return play(evolve(case, runs=(run,)), installed)


@pytest.mark.parametrize("name", FAULTS)
def test_the_fault_is_found(name, installed, monkeypatch):
    """That every case passes without it is shown by the test of the command."""
    patch, title, variant, complaint = FAULTS[name]
    monkeypatch.setattr(*patch)
    assert complaint in play_one(installed, title, variant).outcomes[0].failure


def test_the_report_ends_a_run_at_its_failed_step(installed, monkeypatch, tmp_path):
    monkeypatch.setattr(*outputs(service_brake=False))
    page = write_report([play_one(installed, TRACKSIDE, "L1 LS")], tmp_path).read_text("utf-8")
    rows = page.split("<details open>")[1].split("</table>")[0].splitlines()[1:]
    verdicts = [row.rsplit("<td>")[-1].split(">")[-2:][0].removesuffix("</span") for row in rows]
    skipped = ["does not apply"] * 2
    assert verdicts == [*skipped, "passed", "passed", *skipped, *["passed"] * 5, "failed"]
    assert "ERA's cases: 0 of 1" in page
