"""The `dmi` command. A module for each subcommand parses its options and prints its results.

The work itself is done in the packages below, starting from `dmi.app`. Only the subcommand that
runs is imported. Any JobError ends here, as one line on standard error and an exit status.
"""

import errno
import gc
import importlib
import io
import os
import sys

import click

from dmi import quick_start, stopping
from dmi.cli.log import one_line, start_log
from dmi.errors import InputError, JobError, log_unexpected, quoted, suggest

_COMMANDS = {
    "run": "Show the display.",
    "evc": "Be the EVC of each display that connects.",
    "snapshot": "Write a picture of the display during a scenario.",
    "replay": "Play a recording made with --record.",
    "report": "Write a recording's speeds and reaction times as HTML and CSV.",
    "instructor": "Watch and teach a class of cabs.",
    "simulate": "Ride a line without a screen, and write its report.",
    "class-key": "Make the key that admits an instructor's station to its cabs.",
    "export": "Write a line's telegrams and radio messages as a track file.",
    "design": "Work on layouts.",
    "translate": "Write a file to start your own translation from.",
    "decode": "Print the messages in hex digits or in a file.",
    "keys": "Stand in for the AP9's keyboard, or watch a real one.",
    "check": "Test a panel's touch, colours, sound, keys and links.",
    "panel": "What the panel's image runs.",
    "ls06": "Run the example STM, a Czech cab signal.",
    "conformance": "Play the conformance test cases, and write an HTML report.",
}
# These may run until they are stopped, so each calls `stopping.begin` itself. The rest are jobs.
_MAY_BE_SERVICES = (
    "run",
    "evc",
    "replay",
    "design",
    "keys",
    "check",
    "panel",
    "ls06",
    "instructor",
)
# The start makes many objects and little garbage, so the default of 700 would only waste time.
_OBJECTS_PER_COLLECTION = 500_000


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):  # Click's own would import every one of them.
            formatter.write_dl(list(_COMMANDS.items()))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        if cmd_name not in _MAY_BE_SERVICES:
            stopping.begin(is_job=True)
        if cmd_name in ("run", "panel"):
            quick_start.cache_generated_code()
        else:
            quick_start.end()
        module = importlib.import_module(f"dmi.cli.{cmd_name.replace('-', '_')}")
        command: click.Command = module.command
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if not args or (args[0].startswith("-") and args[0] not in ("-h", "--help", "--version")):
            args = ["run", *args]
        elif not args[0].startswith("-") and args[0] not in _COMMANDS:
            raise InputError(f"unknown command {quoted(args[0])}; {suggest(args[0], _COMMANDS)}")
        return super().parse_args(ctx, args)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="etcs-dmi")
def _dmi() -> None:
    """An ETCS Driver Machine Interface for simulators. Without a command, `run` is meant."""


def main() -> None:
    stopping.listen()
    gc.set_threshold(_OBJECTS_PER_COLLECTION)
    start_log()
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # Not every terminal has every letter.
        if sys.platform == "win32" and "PYTHONIOENCODING" not in os.environ:
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")  # Into a file too.
    try:
        status = _invoke()
    except KeyboardInterrupt:  # Only a service is stopped this way.
        status = 0
    except OSError as error:
        _drop_output()
        status = 0 if _has_reader_left(error) else _complain(str(error), 1)
    except Exception as error:
        log_unexpected(error)
        status = 1
    stopping.finish(status)
    gc.collect()
    sys.exit(status)


def _invoke() -> int:
    try:
        with _dmi.make_context("dmi", sys.argv[1:]) as context:
            _dmi.invoke(context)
    except click.exceptions.Exit as done:
        return done.exit_code
    except click.NoSuchOption as error:
        return _complain(_unknown_option(error), error.exit_code)
    except click.ClickException as error:
        return _complain(error.format_message(), error.exit_code)
    except JobError as error:
        return _complain(str(error), error.exit_status)
    except MemoryError:
        pass  # What took it is freed once this block is left.
    except ImportError as error:
        return _complain(f"a library is missing, which tools/run installs: {error}", 1)
    else:
        return 0
    return _complain("there is not enough memory", 1)


def _unknown_option(error: click.NoSuchOption) -> str:
    """Click's own suggestions count the dashes as likeness, and so offer far-off names."""
    options = error.ctx.command.get_params(error.ctx) if error.ctx else []
    flags = (flag for option in options for flag in (*option.opts, *option.secondary_opts))
    hint = suggest(error.option_name, (flag for flag in flags if flag.startswith("--")))
    return f"No such option {quoted(error.option_name)}; {hint}"


def _has_reader_left(error: OSError) -> bool:
    """Windows calls a pipe without a reader an invalid argument."""
    is_invalid = error.errno == errno.EINVAL and not error.filename
    return isinstance(error, BrokenPipeError) or (sys.platform == "win32" and is_invalid)


def _drop_output() -> None:
    """Python would try again to write it on its way out, and print that failure too."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _complain(message: str, status: int) -> int:
    click.echo(f"dmi: {one_line(' '.join(message.split()))}", err=True)
    return status
