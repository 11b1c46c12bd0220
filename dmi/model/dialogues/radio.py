"""The Radio data window and its children (11.2.5; table 49 S3 to S5, table 50 S5)."""

from collections.abc import Callable
from functools import partial

from attrs import frozen

from dmi.etcs import Command, Keys, MenuButton, Mode, RadioType, SystemStatus, items
from dmi.model.buttons import Kind
from dmi.model.data import DATA, NO_YES
from dmi.model.dialogues.dialogue import Dialogue, Option, Step
from dmi.model.phrases import phrase
from dmi.model.windows.base import Window
from dmi.model.windows.form import Form, Input, choices, names

TITLE = phrase("Radio data")
_FAILURES = {
    RadioType.GSM_R: SystemStatus.GSMR_REGISTRATION_FAILED,
    RadioType.FRMCS: SystemStatus.FRMCS_REGISTRATION_FAILED,
}
_PHONE_NUMBER = Input(  # NID_RADIO has 16 digits.
    "rbc_phone", Keys.NUMERIC, DATA["rbc_phone"].label, longest=16, keeps_leading_zeros=True
)


@frozen
class RadioDialogue:
    _dialogue: Dialogue
    _main: Callable[[], Window]  # Makes the Main window.
    _finish: Step  # Shows that window, which ends a start-up.

    def open(self) -> None:
        dialogue = self._dialogue
        window = dialogue.menu(TITLE, self._options, waits=True)
        window.closable = not dialogue.starting_up
        # Only the start-up asks whether a menu is still allowed.
        window.allowed = lambda: dialogue.facts.in_level_2 and dialogue.facts.mode(Mode.SB)
        dialogue.stack.show_only(self._main(), window)

    def call_rbc(self) -> None:
        """A31 and S8: the hour glass runs until the session is open or has failed."""
        dialogue = self._dialogue
        has_answered = dialogue.next_answer(items.RADIO_CONNECTION)
        dialogue.stack.show_only(self._main())
        dialogue.stack.wait(lambda: dialogue.facts.session or has_answered(), self._finish)

    def await_registration(self) -> None:
        """Start-up D7, S4, A42, D9"""
        dialogue, facts = self._dialogue, self._dialogue.facts

        def go_on() -> None:
            if facts.registered == facts.radios:
                self.call_rbc()
            elif facts.has_one_of_two_radios:
                self._ask_for_one_radio().closable = False
            else:
                self._report_failures()
                self._finish()

        dialogue.stack.show_only(self._main())
        dialogue.stack.wait(lambda: facts.registered == facts.radios, go_on)

    def _options(self) -> list[Option | None]:
        call_last = partial(self._ask, Command.CONTACT_LAST_RBC)
        call_short = partial(self._ask, Command.USE_SHORT_NUMBER)
        network = DATA["radio_network"].label
        return [
            Option(MenuButton.CONTACT_LAST_RBC, phrase("Contact last RBC"), call_last),
            Option(MenuButton.USE_SHORT_NUMBER, phrase("Use short number"), call_short),
            Option(MenuButton.RBC_DATA, phrase("Enter RBC data"), self._enter_rbc_data),
            None,
            Option(MenuButton.RADIO_TYPE, DATA["radio_type"].label, self._enter_type),
            Option(MenuButton.RADIO_NETWORK, network, self._await_networks, Kind.DELAY),
            Option(MenuButton.ONE_RADIO_SYSTEM, DATA["one_radio"].label, self._offer_one_radio),
        ]

    def _ask(self, request: Command) -> None:
        mission = self._dialogue.mission
        if request is Command.CONTACT_LAST_RBC:
            known = mission.values.keys() & {"rbc_id", "rbc_phone"}
            mission.store({key: mission.values[key] for key in known})
        self._dialogue.outbox.send(request)
        self.call_rbc()

    def _enter_rbc_data(self) -> None:
        dialogue = self._dialogue

        def done(values: dict[str, str]) -> None:
            dialogue.commit(values)
            self.call_rbc()

        inputs = [dialogue.input_for("rbc_id")]
        if RadioType.GSM_R in dialogue.facts.radios:  # 11.3.5.4
            inputs.append(_PHONE_NUMBER)
        title, question = phrase("RBC data"), phrase("RBC data entry complete?")
        form = Form(title, inputs, done, dialogue.mission.values, question, has_echoes=False)
        dialogue.enter(MenuButton.RBC_DATA, form)

    def _enter_type(self) -> None:
        dialogue = self._dialogue

        def done(name: str) -> None:
            dialogue.commit({"radio_type": name})
            unregistered = dialogue.facts.installed - dialogue.facts.registered
            if name != RadioType.GSM_R and RadioType.FRMCS in unregistered:
                self._fail(RadioType.FRMCS)

        field = Input("type", Keys.DEDICATED, choices=names(map(str, RadioType)))  # Table 43b
        title = DATA["radio_type"].label
        dialogue.ask(MenuButton.RADIO_TYPE, title, field, dialogue.facts.radio_type, done)

    def _await_networks(self) -> None:
        """An EVC that has ever sent a list is asked for a fresh one; otherwise ours serves."""
        dialogue = self._dialogue
        dialogue.outbox.send(Command.RADIO_NETWORKS)
        if dialogue.state.was_sent(items.RADIO_NETWORKS):
            dialogue.await_item(items.RADIO_NETWORKS, lambda sent: self._enter_network(sent or ()))
        else:
            self._enter_network(dialogue.onboard.radio_networks)

    def _enter_network(self, networks: tuple[str, ...]) -> None:
        dialogue = self._dialogue

        def await_registration() -> None:
            if dialogue.state.was_sent(items.GSMR_REGISTERED):
                dialogue.await_item(items.GSMR_REGISTERED, check)

        def check(is_registered: bool | None) -> None:
            """Our choice: S3-2-3 has no other way out, and in start-up [Close] is disabled."""
            if not is_registered:
                self._fail(RadioType.GSM_R)

        if networks:
            field = Input("radio_network", Keys.DEDICATED, choices=names(networks))
            dialogue.ask_for(MenuButton.RADIO_NETWORK, field, await_registration)
        else:
            self._fail(RadioType.GSM_R)

    def _fail(self, system: RadioType) -> None:
        """With a second radio system the driver can go on here (D9, D10)."""
        self._dialogue.system_status.start(_FAILURES[system])
        if len(self._dialogue.facts.radios) < 2:
            self._finish()

    def _report_failures(self) -> None:
        for system in sorted(self._dialogue.facts.radios - self._dialogue.facts.registered):
            self._dialogue.system_status.start(_FAILURES[system])

    def _offer_one_radio(self) -> None:
        self._ask_for_one_radio().closable = not self._dialogue.starting_up

    def _ask_for_one_radio(self) -> Window:
        dialogue = self._dialogue

        def done(answer: str) -> None:
            dialogue.commit({"one_radio": answer})
            if answer == "yes":  # Table 68
                dialogue.system_status.end(lambda key: key.code in _FAILURES.values())
            if answer == "no":
                self._finish()
            elif dialogue.starting_up and dialogue.mission.is_valid("rbc_id"):
                self.call_rbc()
            else:
                self.open()

        self._report_failures()
        field = Input("answer", Keys.NO_YES, choices=choices(NO_YES))
        return dialogue.ask(MenuButton.ONE_RADIO_SYSTEM, DATA["one_radio"].label, field, "", done)
