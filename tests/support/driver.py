"""A driver who works the sub-level windows, by finger or by keys, as chapters 10 and 11 say.

One script serves both. It knows the specification's places and looks only at the screen.
"""

from support.sub_window import SubWindow

DELAY = 2  # 5.3.2.6.6
MAIN, OVERRIDE, DATA_VIEW, SPECIAL, SETTINGS = range(1, 6)  # Table 18
# Table 33
START, DRIVER_ID, TRAIN_DATA, _, LEVEL, RUNNING_NUMBER = range(1, 7)
SHUNTING, NON_LEADING, MAINTAIN_SHUNTING, RADIO_DATA = range(7, 11)
_ALPHANUMERIC = ("0", "1", "2abc", "3def", "4ghi", "5jkl", "6mno", "7pqrs", "8tuv", "9wxyz")


class Driver:
    def __init__(self, screen):
        self.screen = screen
        self.sees = SubWindow(screen)

    def type(self, digits):
        for digit in digits:
            self.digit(int(digit))

    def spell(self, text):
        """By multi-tap, with a pause after each character."""
        for character in text:
            keys = next(group for group in _ALPHANUMERIC if character in group)
            self.type(keys[0] * (keys.index(character) + 1))
            self.screen.advance(2)

    def choose(self, number, of=0):
        """On a dedicated keyboard that has `of` choices, which matters if they need [More]."""
        presses, place = divmod(number - 1, self.keys - 1) if of > self.keys else (0, number - 1)
        for _ in range(presses):
            self.key(self.keys)
        self.key(place + 1)

    def fill(self, *values):
        """Accepts each: digits, a choice, (choice, of), or False and True for No and Yes."""
        for value in values:
            if isinstance(value, bool):
                self.key(8 if value else 7)
            elif isinstance(value, str):
                self.type(value)
            else:
                self.choose(*value) if isinstance(value, tuple) else self.choose(value)
            self.enter()


class Finger(Driver):
    keys = 12

    def open(self, window):
        self.screen.tap(f"F{window}")

    def select(self, number, hold=0):
        self.screen.tap(self.sees.menu_button(number), hold)

    def key(self, number, hold=0):
        self.screen.tap(self.sees.key(number), hold)

    def digit(self, digit, hold=0):
        self.key(digit or 11, hold)

    def delete(self, hold=0):
        self.key(10, hold)

    def enter(self, hold=0):
        self.screen.tap(self.sees.data_part(self.sees.selected_row()), hold)

    def go_to(self, row):
        self.screen.tap(self.sees.field(row).at(20, 25))

    def complete(self, hold=0):
        self.screen.tap(self.sees.yes, hold)

    def close(self):
        self._bottom_row(0)

    def previous(self):
        self._bottom_row(82)

    def next(self):
        self._bottom_row(164)

    def switch(self):
        self._bottom_row(246, 60)

    def start_up_running_number(self):
        self._bottom_row(142)

    def start_up_settings(self):
        self._bottom_row(224)

    def acknowledge(self, hold=0):
        """A mode or a level."""
        self.screen.tap("C1", hold)

    def _bottom_row(self, x, width=82):
        self.screen.tap(self.sees.half.part(x, 400, width, 50))


class Keys(Driver):
    """`keyboard` is a Panel, or the Screen for the computer's keys."""

    keys = 10

    def __init__(self, screen, keyboard):
        super().__init__(screen)
        self.press = keyboard.key

    def key(self, number, hold=0):
        self.press(f"F{number}", hold)

    open = select = key

    def digit(self, digit, hold=0):
        self.key(digit or 10, hold)

    def delete(self, hold=0):
        self.press("H2", hold)

    def enter(self, hold=0):
        self.press("H7", hold)

    def go_to(self, row):
        rows = row - self.sees.selected_row()
        for _ in range(abs(rows)):
            self.press("H6" if rows > 0 else "H5")

    def complete(self, hold=0):
        self._scroll_to("F3", hold)

    def switch(self):
        self._scroll_to("F9")

    def close(self):
        self.press("H3")

    previous = close

    def next(self):
        self.press("H4")

    def start_up_running_number(self):
        self.press("H5")

    def start_up_settings(self):
        self.press("H6")

    acknowledge = enter

    def _scroll_to(self, key, hold=0):
        """Upwards, until no field is selected and the key has a label. It gives up if none has."""
        for _ in range(10):
            if self.sees.selected_row() is None and not self.screen.picture().is_empty(key):
                self.press(key, hold)
                return
            self.press("H5")
