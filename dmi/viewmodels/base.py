"""How a view-model declares its properties and signals: one line each, in the class's body."""

import logging
from collections.abc import Callable, Mapping
from functools import partial
from inspect import get_annotations
from types import MappingProxyType
from typing import Any, ClassVar, TypeVar, cast, get_args, get_origin

from attrs import evolve, frozen
from PySide6.QtCore import Property, QObject, Signal
from PySide6.QtQml import ListProperty

log = logging.getLogger(__name__)

T = TypeVar("T")

# Any other type crosses to QML as a variant.
_QT_TYPES: dict[object, Any] = {
    **{plain: plain for plain in (bool, int, float, str)},
    list[str]: "QStringList",
    QObject | None: QObject,
}
_warned_of: set[str] = set()
_KEPT_ALIVE: list[object] = []  # PySide 6.8 keeps no reference to a ListProperty's functions.


@frozen
class Member:
    """A declaration. A signal has `arguments`, a part has `make`, and a value has neither."""

    doc: str
    default: object = None
    make: Callable[[], Any] | None = None
    arguments: Mapping[str, type] | None = None
    is_constant: bool = True  # Of a part.
    annotation: Any = None
    read: Callable[[Any], object] | None = None
    successor: str = ""  # Of a retired name, which is otherwise declared as that one is.


def value(default: T, doc: str) -> T:
    """A property of the annotated type. It emits `<name>Changed` when it gets another value."""
    return cast(T, Member(doc, default))


def computed(default: T, read: Callable[[Any], object], doc: str) -> T:
    """A property that `read` works out when QML asks. The view-model emits `<name>Changed`."""
    return cast(T, Member(doc, default, read=read))


def part(make: Callable[[], T], doc: str, *, is_constant: bool = True) -> T:
    """A property that holds a QObject, or a constant list of them, which the view-model owns."""
    return cast(T, Member(doc, make=make, is_constant=is_constant))


def signal(doc: str, /, **arguments: type) -> Signal:
    """A signal that QML emits, with the names and types of its arguments."""
    return cast(Signal, Member(doc, arguments=arguments))


def retired(successor: str) -> Any:
    """An old name of a property or signal. It keeps working, with one warning at its first use."""
    return Member(f"Retired; use `{successor}`", successor=successor)


class ViewModel(QObject):
    """Turns the declarations of a subclass into Qt's properties and signals."""

    members: ClassVar[Mapping[str, Member]] = MappingProxyType({})

    def __init_subclass__(cls) -> None:
        annotations = get_annotations(cls)
        cls.members = {
            name: evolve(member, annotation=annotations.get(name))
            for name, member in vars(cls).items()
            if isinstance(member, Member)
        }
        cls.members = {
            name: evolve(cls.members[old.successor], doc=old.doc, successor=old.successor)
            if old.successor
            else old
            for name, old in cls.members.items()
        }
        for name, member in sorted(cls.members.items(), key=lambda pair: bool(pair[1].successor)):
            if (arguments := member.arguments) is not None:
                setattr(
                    cls,
                    name,
                    Signal(*map(_signal_type, arguments.values()), arguments=[*arguments]),
                )
            elif member.successor:
                setattr(cls, name, _retired_property(cls, name, member))
            elif member.make and member.is_constant:
                setattr(cls, name, _constant_property(_reader(name), member.annotation))
            else:
                setattr(cls, f"{name}Changed", changed := Signal())
                setattr(cls, name, _notifying_property(name, member, changed))

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        values = vars(self)
        for name, member in self.members.items():
            if member.successor:
                if member.arguments is not None:
                    getattr(self, name).connect(partial(self.warn_retired, name))
                    getattr(self, name).connect(getattr(self, member.successor))
            elif member.make:
                made = values[name] = member.make()
                for child in made if isinstance(made, list) else [made]:
                    child.setParent(self)
                    child.setObjectName(child.objectName() or name)
            elif member.arguments is None:
                values[name] = member.default

    @classmethod
    def qml_name(cls) -> str:
        return cls.__name__.removesuffix("ViewModel")

    def warn_retired(self, name: str, *_: object) -> None:
        """It is logged past the engine, whose warnings count as mistakes in the layout."""
        old = f"{self.qml_name()}.{name}"
        if old not in _warned_of:
            _warned_of.add(old)
            log.warning(
                "%s is retired; use %s.%s", old, self.qml_name(), self.members[name].successor
            )


def _signal_type(kind: type) -> Any:
    return "QVariant" if kind is object else kind


def _notifying_property(name: str, member: Member, changed: Signal) -> Property:
    signal_name = f"{name}Changed"

    def write(model: ViewModel, new: object) -> None:
        values = vars(model)
        if values[name] != new:
            values[name] = new
            getattr(model, signal_name).emit()

    qt_type = QObject if member.make else _QT_TYPES.get(member.annotation, "QVariant")
    if member.read:
        return Property(qt_type, member.read, notify=changed)
    return Property(qt_type, lambda model: vars(model)[name], write, notify=changed)


def _retired_property(owner: type[ViewModel], name: str, member: Member) -> object:
    def read(model: ViewModel) -> Any:
        model.warn_retired(name)
        return member.read(model) if member.read else vars(model)[member.successor]

    if member.make and member.is_constant:
        return _constant_property(read, member.annotation)
    qt_type = QObject if member.make else _QT_TYPES.get(member.annotation, "QVariant")
    return Property(qt_type, read, notify=vars(owner)[f"{member.successor}Changed"])


def _reader(name: str) -> Callable[[ViewModel], Any]:
    return lambda model: vars(model)[name]


def _constant_property(read: Callable[[ViewModel], Any], annotation: Any) -> object:
    if get_origin(annotation) is not list:
        return Property(QObject, read, constant=True)
    # With a plain list, a Repeater's delegates would not follow the objects' properties.
    options: dict[str, Any] = {
        "constant": True,
        "count": lambda model: len(read(model)),
        "at": lambda model, index: read(model)[index],
    }
    _KEPT_ALIVE.append(options)
    return ListProperty(get_args(annotation)[0], **options)
