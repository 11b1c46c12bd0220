"""How a view-model declares its properties and signals: one line each, in the class's body."""

from collections.abc import Callable, Mapping
from inspect import get_annotations
from types import MappingProxyType
from typing import Any, ClassVar, TypeVar, cast, get_args, get_origin

from attrs import evolve, frozen
from PySide6.QtCore import Property, QObject, Signal
from PySide6.QtQml import ListProperty

T = TypeVar("T")

# Any other type crosses to QML as a variant.
_QT_TYPES: dict[object, Any] = {
    **{plain: plain for plain in (bool, int, float, str)},
    list[str]: "QStringList",
    QObject | None: QObject,
}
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
        for name, member in cls.members.items():
            if (arguments := member.arguments) is not None:
                setattr(
                    cls,
                    name,
                    Signal(*map(_signal_type, arguments.values()), arguments=[*arguments]),
                )
            elif member.make and member.is_constant:
                setattr(cls, name, _constant_property(name, member.annotation))
            else:
                setattr(cls, f"{name}Changed", changed := Signal())
                setattr(cls, name, _notifying_property(name, member, changed))

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        values = vars(self)
        for name, member in self.members.items():
            if member.make:
                made = values[name] = member.make()
                for child in made if isinstance(made, list) else [made]:
                    child.setParent(self)
                    child.setObjectName(child.objectName() or name)
            elif member.arguments is None:
                values[name] = member.default

    @classmethod
    def qml_name(cls) -> str:
        return cls.__name__.removesuffix("ViewModel")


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


def _constant_property(name: str, annotation: Any) -> object:
    if get_origin(annotation) is not list:
        return Property(QObject, lambda model: vars(model)[name], constant=True)
    # With a plain list, a Repeater's delegates would not follow the objects' properties.
    options: dict[str, Any] = {
        "constant": True,
        "count": lambda model: len(vars(model)[name]),
        "at": lambda model, index: vars(model)[name][index],
    }
    _KEPT_ALIVE.append(options)
    return ListProperty(get_args(annotation)[0], **options)
