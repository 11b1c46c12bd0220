"""The commands, their flags and their exit statuses."""

import re
import signal

import pytest

from support.command import Command
from support.promises import released_lines

RELEASED = [line.split(": ", 1) for line in released_lines("commands.txt")]


def offered_by(help_text):
    """A command's arguments and options, in the words of released/commands.txt."""
    usage = " ".join(help_text.split("\n\n")[0].split()).partition("[OPTIONS]")[2]
    offered = {"exists"}
    for place, word in enumerate([] if "COMMAND" in usage else usage.split(), 1):
        need = "optional" if word.startswith("[") else "required"
        offered.add(f"argument {place}, {need}{', repeatable' * word.endswith('...')}")
    options = help_text.partition("\nOptions:\n")[2].partition("\n\n")[0]
    for entry in re.split(r"^  (?=-)", options, flags=re.M)[1:]:
        heading, _, description = " ".join(entry.splitlines()).partition("  ")
        words, description = heading.replace(",", " ").split(), " ".join(description.split())
        flags = [word for word in words if word.startswith("-")]
        kind = "switch" if words[-1] in flags else "takes a value"
        notes = re.findall(r"\[(default: .+|required)\]", description)
        for flag in flags:
            offered |= {f"{flag} {kind}", *(f"{flag} {note}" for note in notes)}
        if "required" not in notes:
            offered |= {f"{flag} may be left out" for flag in flags}
    return offered


def test_every_command_keeps_its_arguments_flags_and_defaults(tmp_path):
    with Command(tmp_path) as dmi:
        commands = dict.fromkeys(command for command, _ in RELEASED)
        started = {command: dmi.start(*command.split()[1:], "--help") for command in commands}
        offered = {command: offered_by(run.wait().output()) for command, run in started.items()}
    assert [line for line in RELEASED if line[1] not in offered[line[0]]] == []


@pytest.mark.parametrize(
    ("call", "status", "cause"),
    [
        ("--dial 205", 2, "--dial"),
        ("snapshot missing.txt -o a.png", 2, "missing.txt"),
        ("evc --line stored/keys.toml --listen 0", 2, "keys.toml"),
        ("report stored/scenario.rec -o stored/keys.toml", 1, "keys.toml"),
    ],
)
def test_a_failure_is_one_line_with_its_status(dmi, call, status, cause):
    assert cause in dmi.run(*call.split()).complaint(status)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_command_that_runs_until_it_is_stopped_ends_with_0(dmi, number):
    running = dmi.start("evc", "tour", "--listen", 0)
    running.expect("127.0.0.1:")
    assert running.stop(number).status == 0
