"""A declaration becomes a typed Qt property or signal. No QML engine takes part."""

from PySide6.QtTest import QSignalSpy

from dmi.viewmodels.base import ViewModel, signal, value
from dmi.viewmodels.rows import Rows, rows


class HornViewModel(ViewModel):
    pitch: float = value(440, "In Hz")
    tones: list[str] = value(["low"], "The tones fitted")
    blasts: Rows = rows("The last blasts", "start", "seconds")
    sounded = signal("The driver sounded it", tone=str, seconds=float)


def test_qt_sees_the_declared_types():
    meta = HornViewModel.staticMetaObject
    pitch, tones, blasts = (
        meta.property(meta.indexOfProperty(name)) for name in ("pitch", "tones", "blasts")
    )
    assert (pitch.typeName(), pitch.notifySignal().name()) == ("double", b"pitchChanged")
    assert tones.typeName() == "QStringList"
    assert blasts.isConstant()
    sounded = meta.method(meta.indexOfSignal("sounded(QString,double)"))
    assert sounded.parameterNames() == [b"tone", b"seconds"]


def test_a_property_notifies_only_when_it_changes():
    horn, heard = HornViewModel(), []
    horn.pitchChanged.connect(lambda: heard.append(horn.property("pitch")))
    for pitch in (440, 660, 660, 440):
        horn.pitch = pitch
    assert heard == [660, 440]


def test_two_view_models_share_nothing():
    first, second = HornViewModel(), HornViewModel()
    first.pitch = 660
    first.blasts.show([{"start": 0, "seconds": 1}])
    assert (second.pitch, second.blasts.rowCount()) == (440, 0)


def test_rows_change_in_place_and_name_only_the_roles_that_differ():
    blasts, changes = Rows("start", "seconds"), []
    blasts.show([{"start": 0, "seconds": 1}, {"start": 5, "seconds": 1}])
    inserted, removed = QSignalSpy(blasts.rowsInserted), QSignalSpy(blasts.rowsRemoved)
    blasts.dataChanged.connect(
        lambda first, last, roles: changes.extend(
            (first.row(), blasts.roleNames()[role], blasts.data(first, role)) for role in roles
        )
    )
    blasts.show([{"start": 0, "seconds": 1}, {"start": 5, "seconds": 2}])
    assert changes == [(1, b"seconds", 2)]
    assert (inserted.count(), removed.count()) == (0, 0)
    blasts.show([{"start": 0, "seconds": 1}])
    assert (blasts.rowCount(), removed.count()) == (1, 1)
