"""The Override and Special windows (11.7.5, 11.7.6)."""

from functools import partial

from dmi.etcs import Command, Keys, MenuButton, items
from dmi.model.buttons import Kind
from dmi.model.data import SR_DATA
from dmi.model.dialogues.dialogue import Dialogue, Option
from dmi.model.phrases import phrase
from dmi.model.windows.form import Form, Input, choices

_ADHESION = phrase("Adhesion")
_SR_DATA = phrase("SR speed / distance")
_RAILS = {"dry": phrase("Non slippery rail"), "slippery": phrase("Slippery rail")}  # Table 43


def open_override(dialogue: Dialogue) -> None:
    option = Option(MenuButton.OVERRIDE, phrase("EOA"), partial(dialogue.command, Command.OVERRIDE))
    dialogue.stack.push(dialogue.menu(phrase("Override"), lambda: [option]))


def open_special(dialogue: Dialogue) -> None:
    def options() -> list[Option]:
        """Table 35"""
        if dialogue.state[items.BMM_INHIBITED]:
            label, request = phrase("Revoke BMM reaction inhibition"), Command.REVOKE_BMM_INHIBITION
        else:
            label, request = phrase("BMM reaction inhibition"), Command.BMM_INHIBITION
        confirm = partial(dialogue.command, Command.TRAIN_INTEGRITY)
        return [
            Option(MenuButton.ADHESION, _ADHESION, partial(_enter_adhesion, dialogue)),
            Option(MenuButton.SR_DATA, _SR_DATA, partial(_enter_sr_data, dialogue)),
            Option(MenuButton.TRAIN_INTEGRITY, phrase("Train integrity"), confirm, Kind.DELAY),
            Option(MenuButton.BMM_INHIBITION, label, partial(dialogue.command, request)),
        ]

    dialogue.stack.push(dialogue.menu(phrase("Special"), options))


def _enter_adhesion(dialogue: Dialogue) -> None:
    def done(rail: str) -> None:
        dialogue.outbox.send_values(items.SLIPPERY_RAIL_SELECTED.of(rail == "slippery"))

    field = Input("rail", Keys.DEDICATED, choices=choices(_RAILS))
    proposed = "slippery" if dialogue.state[items.SLIPPERY_RAIL] else "dry"
    dialogue.ask(MenuButton.ADHESION, _ADHESION, field, proposed, done)


def _enter_sr_data(dialogue: Dialogue) -> None:
    def done(values: dict[str, str]) -> None:
        dialogue.stack.pop()
        dialogue.commit({key: values[key] for key in SR_DATA})

    stored = dialogue.mission.values
    # Table 53 S3: a distance that is infinite, or too long to enter, is proposed as the longest.
    proposed = {
        key: f"{min(float(stored[key]), SR_DATA[key].high):g}" for key in SR_DATA if key in stored
    }
    inputs = [dialogue.input_for(key) for key in SR_DATA]
    question, checks = phrase("SR speed / distance entry complete?"), dialogue.onboard.cross_checks
    form = Form(_SR_DATA, inputs, done, proposed, question, cross_checks=checks)
    dialogue.enter(MenuButton.SR_DATA, form)
