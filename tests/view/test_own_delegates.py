"""A designer's delegates come and go without a warning."""

import pytest

from support.driver import MAIN, TRAIN_DATA
from support.own_layout import write_layout

FIELDS = """TouchDisplay {
    Repeater {
        model: Dialogue.fields

        Item {
            id: field

            required property int index

            y: 50 * index
            width: 50
            height: 50

            Block { anchors.fill: parent; color: Buttons.fieldData[field.index].pressed ? "#bf0002" : "white" }
            TouchSurface { button: Buttons.fieldData[field.index] }
            Repeater { model: 1; PushButton { button: Buttons.fieldLabels[field.index] } }
        }
    }
}"""  # noqa: E501


@pytest.mark.parametrize("bound", [True, False])
def test_delegates_of_input_fields_take_their_buttons_by_index(
    tmp_path, open_screen, caplog, bound
):
    """Closing the screen, with a field in sight, is checked for warnings as well."""
    screen = open_screen(file=write_layout(tmp_path, FIELDS, bound=bound))
    screen.send(Mode="FS", ETCSLevel="1", Vtrain=0)
    screen.tap(f"F{MAIN}")
    for button, field_count in ((f"key{TRAIN_DATA}", None), ("close", 0), ("key2", 1)):
        screen.press_button(button)
        shown = [screen.colour((45, 50 * row + 45)) for row in range(4)].count("white")
        assert shown > 0 if field_count is None else shown == field_count
    screen.press_button("key1")
    screen.put((25, 25))
    assert screen.colour((45, 45)) == "red"
    screen.lift()
    assert caplog.messages == []
