"""The Main window's buttons for Supervised Manoeuvre, and their dialogue (11.7.8)."""

from functools import partial

from dmi.etcs import Command, MenuButton, Mode, SystemStatus, items
from dmi.model.buttons import Kind
from dmi.model.dialogues.dialogue import Dialogue, Option
from dmi.model.phrases import phrase


def options(dialogue: Dialogue) -> list[Option]:
    """Buttons 11 and 12 of table 33.

    Our choice: on soft keys they push Radio data behind [More], so only an EVC that knows of
    Supervised Manoeuvre gets them there.
    """
    state = dialogue.state
    is_known = state.was_sent(items.SAFE_CONSIST_LENGTH) or state.mode is Mode.SM
    if dialogue.host.technology.has_soft_key_windows and not is_known:
        return []
    if dialogue.facts.is_manoeuvring:
        button, label = MenuButton.CONTINUE_SM, phrase("Continue in SM")
    else:
        button, label = MenuButton.INITIATE_SM, phrase("Initiate SM")
    leave = partial(dialogue.command, Command.EXIT_SM)
    return [
        Option(button, label, partial(_ask_rbc, dialogue, Command(button)), Kind.DELAY),
        Option(MenuButton.EXIT_SM, phrase("Exit SM"), leave, Kind.DELAY),
    ]


def _ask_rbc(dialogue: Dialogue, request: Command) -> None:
    """Table 54a, S1. Only an authorisation leads on to the default window."""
    state, mode_before = dialogue.state, dialogue.state.mode

    def is_refused() -> bool:
        return dialogue.system_status.shows(SystemStatus.SM_REFUSED, SystemStatus.SM_REQUEST_FAILED)

    def is_authorised() -> bool:
        """In SM the mode stays, and so may the direction. That it is sent again is the sign."""
        is_new = mode_before is not Mode.SM or (
            state.is_known(items.SM_DIRECTION)
            and items.SM_DIRECTION not in dialogue.driver.outdated
        )
        return state.mode is Mode.SM and is_new

    def is_over() -> bool:
        is_overtaken = state.mode != mode_before or not dialogue.facts.session
        return is_refused() or is_authorised() or is_overtaken

    def go_on() -> None:
        if is_authorised() and not is_refused():
            dialogue.stack.show_only()

    dialogue.driver.outdated.add(items.SM_DIRECTION)
    dialogue.outbox.send(request)
    dialogue.stack.wait(is_over, go_on)
