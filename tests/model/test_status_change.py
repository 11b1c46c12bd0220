"""A change of the supervision status skips the review, but nothing that depends on it."""

import pytest

from dmi.model.publisher import Change


@pytest.mark.parametrize(
    ("status", "colour", "is_reviewed"),
    [("OvS", "orange", False), ("WaS", "orange", False), ("IntS", "red", True)],
)
def test_it_is_shown_at_once_and_no_seek_skips_it(rig, status, colour, is_reviewed):
    rig.send(Mode="FS", Supervision1="CSM", Supervision2="NoS", Vtrain=103, Vperm=100, VSBI=106)
    changes, kinds = [], []
    rig.display.observers.append(changes.append)
    rig.display.journal.listener = lambda kind, words: kinds.append(kind)
    rig.send(Supervision2=status)
    assert rig.display.supervision.pointer_colour == colour  # Table 8
    assert kinds == ["evc"]
    assert [Change.REST in change for change in changes] == [is_reviewed]
    assert rig.display.state.braking == is_reviewed
