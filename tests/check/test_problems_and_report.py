"""Mistakes are shown and never end the screen, and the report is saved."""

import socket

import pytest

from support.command import PATIENCE
from support.commissioning import visible_items
from support.systems import needs_systemd


@pytest.mark.parametrize(
    ("line", "named"),
    [
        ("dail = 180", "unknown key 'dail'"),
        ("dial = 7", "'7' is not a multiple"),
        ("keys_profile = 'absent.toml'", "absent.toml"),
        ("stm_config = 'absent'", "absent"),
        ("translations = 'Broken.qml'", "Broken.qml: syntax error"),
        ("languages = 'de,xx'", "'xx' is not one of"),
        ("line = 'absent.toml'", "absent.toml"),
        ("scenario = 'absent.txt'", "absent.txt"),
        ("scenario = 'tour'\nline = 'demo'", "exclude each other"),
        ("layout = 'Broken.qml'", "Broken.qml, line 2"),
        ("can = 'nonesuch:0'", "unknown CAN interface"),
        ("can_to_evc = '0x100'", "both use the identifier"),
        ("theme = 'dya'", "did you mean day?"),
        ("theme = 'mine'", "theme.toml, line 1: unknown key"),
        ("onboard = 3", "a table is expected"),
    ],
)
def test_a_mistake_is_shown_and_the_rest_of_the_file_holds(open_check, tmp_path, line, named):
    (tmp_path / "Broken.qml").write_text("import QtQuick\nNonesuch {}\n")
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "theme.toml").write_text("fnot = 1")
    check = open_check(f"{line}\nsize = '640x480'")
    assert check.title == "Problems" and named in check.text
    assert check.window.width() == 640
    assert "dmi.toml, line " in check.text or "Broken.qml" in line or "mine" in line
    assert named in check.report()


def test_a_port_in_use_is_a_problem(open_check):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        check = open_check(f"stm_listen = {taken.getsockname()[1]}")
    assert "dmi.toml, line 1: stm_listen: cannot listen on" in check.text


def test_a_flag_wins_over_the_file(open_check):
    check = open_check("size = '640x480'", size=(1000, 750))
    assert (check.title, check.window.width()) == ("Commissioning", 1000)


def test_a_mistake_that_the_caller_has_named_is_shown_once(open_check):
    (line,) = (line for line in open_check("dial = 7").text.splitlines() if "dial" in line)
    check = open_check("dial = 7", [line[line.index("dmi.toml") :]])
    assert check.text.count("dial") == 1


def test_every_line_of_many_problems_can_be_read_whole(open_check):
    problems = [f"dmi.toml, line {n}: <b>{'long ' * 30}{'x' * 120}</b>" for n in range(8)]
    check, read = open_check(None, problems), set()
    check.wait_for("More")
    for _ in range(4):
        check.window.grabWindow()
        for item in visible_items(check.window):
            if item["text"] in problems:
                assert not item["spills"]
                (_, top, _, height), (first, last) = item["box"], item["clip"]
                edges = {"top": top, "bottom": top + height}
                read |= {(item["text"], edge) for edge, y in edges.items() if first <= y <= last}
        check.tap("More")
    assert len(read) == 2 * len(problems)


def test_earlier_reports_are_kept(check, tmp_path):
    (tmp_path / "dmi-report.txt").write_text("first")
    second = check.report()
    check.advance(60)
    assert check.report() != second
    assert (tmp_path / "dmi-report-1.txt").read_text() == "first"
    assert (tmp_path / "dmi-report-2.txt").read_text(encoding="utf-8") == second


def test_a_failed_save_is_said(open_check, tmp_path):
    (tmp_path / "file").touch()
    check = open_check(output=tmp_path / "file" / "folder")
    check.tap("Save the report")
    assert "dmi-report.txt could not be saved: " in check.text


@needs_systemd
def test_the_command_outlives_a_broken_file_and_feeds_the_watchdog(dmi, desktop):
    dmi.write("dmi.toml", "evc = = 1")
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind(path := str(dmi.folder / "notify"))
        systemd.settimeout(PATIENCE)
        options = ("--config", "dmi.toml", "--fullscreen", "-o", "out", "--problem", "told so")
        environment = {"DISPLAY": desktop.name, "NOTIFY_SOCKET": path, "WATCHDOG_USEC": "300000"}
        running = dmi.start("check", *options, **environment)
        assert [systemd.recv(64) for _ in range(3)] == [b"READY=1", *[b"WATCHDOG=1"] * 2]
        desktop.wait_until(lambda image: image.getpixel((17, 516)) == (223, 223, 0))
        desktop.click((400, 516))
        desktop.click((660, 516))
        assert running.wait().output() == ""
    report = (dmi.folder / "out" / "dmi-report.txt").read_text()
    assert "told so" in report and "dmi.toml" in report
