"""The line of a mistake in the --config file, which here ends with `#!`, or in a file it names."""

import socket

import pytest

from dmi import resources

SHOWN = {"QT_QPA_PLATFORM": "offscreen"}


def complaint_about(dmi, text, *flags, status=2):
    config = dmi.write("boot/dmi.toml", f"mute = true\n{text}\n")
    return dmi.run("--config", config, *flags, **SHOWN).complaint(status).replace("\\", "/")


@pytest.mark.parametrize(
    ("text", "status", "cause"),
    [
        ("Link-Timeout = 0 #!", 2, "link_timeout: 0 is outside"),
        ("can_option = [\n'a=1',\n'b', #!\n]", 2, "can_option[1]: "),
        ("scenario = 'tour'\nmanual = true #!", 2, "--scenario and --manual exclude each other"),
        ("can_to_evc = 0x100 #!\ndial = 140", 2, "both use the identifier 0x100"),
        ("can = 'vrtual:x' #!", 2, "did you mean virtual?"),
        ("scenario = 'toor' #!", 2, "did you mean tour?"),
        ("line = 'gone.toml' #!", 2, "line: boot/gone.toml: No such file"),
        ("keys_profile = 'gone.toml' #!", 2, "keys_profile: boot/gone.toml: No such file"),
        (f"stm_config = [\n'{resources.STM_CONFIGS}',\n'gone', #!\n]", 2, "stm_config[1]: "),
        ("record = 'gone/run.rec' #!", 1, "record: boot/gone/run.rec: No such file"),
        ("[onboard]\nmodifiable = [\n'length',\n'Spead', #!\n]", 2, "unknown key 'spead'"),
        ("[onboard.ranges.max_speed]\n[onboard.ranges.length]\nresolution = 0.5 #!", 2, "0.5"),
        (
            "[[onboard.cross_checks]]\nkind = 'technical'\nrequire.length.max = 5\n"
            "when.category.one_of = [\n'FG1',\n'FG9', #!\n]",
            2,
            "'FG9' is not one of",
        ),
    ],
)
def test_the_file_and_the_line_are_named(dmi, text, status, cause):
    (line,) = (n for n, words in enumerate(text.split("\n"), 2) if words.endswith("#!"))
    complaint = complaint_about(dmi, text, status=status)
    assert complaint.startswith(f"boot/dmi.toml, line {line}: ")
    assert cause in complaint


def test_a_train_type_is_found_by_its_name(dmi):
    train = (
        "[[onboard.train_types]]\nname = '{}'\ncategory = 'FG1'\nlength = 100\nmax_speed = {}\n"
        "brake_percentage = 70\naxle_load = 'A'\nairtight = false\nloading_gauge = 'G1'\n"
    )
    complaint = complaint_about(dmi, train.format("Good", 80) + train.format("Bad", 81))
    assert complaint.startswith("boot/dmi.toml, line 15: onboard: train_types: 'Bad': max_speed")


def test_a_port_that_is_taken(dmi):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        text = f"stm_listen = '127.0.0.1:{taken.getsockname()[1]}'"
        complaint = complaint_about(dmi, text, status=1)
    assert complaint.startswith("boot/dmi.toml, line 2: stm_listen: cannot listen")


def test_the_file_is_not_blamed_for_a_flag(dmi):
    complaint = complaint_about(dmi, "line = 'gone.toml'", "--line", "boot/gone.toml")
    assert complaint.startswith("boot/gone.toml: No such file")


@pytest.mark.parametrize(
    ("key", "name", "text"),
    [
        ("line", "a.toml", "# Mine\n\nblocks = 'x'"),
        ("keys_profile", "a.toml", "# Mine\n[port]\nbaud = 1"),
        ("stm_config", "a.toml", "# Mine\n\nnid_stm = 300"),
        ("scenario", "a.txt", "Mode FS\n\nVtrian 3"),
        ("layout", "a.qml", "import QtQuick\nItem {\nwdith: 1 }"),
        ("layout", "a.qml", "import QtQuick // {\n/* { */\nQtObject {\n}"),
    ],
)
def test_a_file_named_as_on_windows_is_found_and_its_own_line_is_named(dmi, key, name, text):
    (dmi.folder / "boot").mkdir()
    dmi.write(f"boot/mine/{name}", text)
    place, _, _ = complaint_about(dmi, f"{key} = 'Mine\\{name.upper()}'").partition(": ")
    assert place.lower().endswith(f"boot/mine/{name}, line 3")


def test_a_new_file_goes_into_the_folder_before_the_backslash(dmi):
    config = dmi.write("dmi.toml", "record = 'RUNS\\Today.rec'\nscenario = 'ceiling'")
    (dmi.folder / "runs").mkdir()
    dmi.run("--config", config).output()
    assert [file.name for file in (dmi.folder / "runs").iterdir()] == ["Today.rec"]
