"""A scenario with its planning file, and a line."""

import json

from dmi.codec.evc import General, Profile, Reader, Signal, encode
from support.promises import connect_to, probed


def played_to_a_display(player, count):
    """The first so many messages of `dmi evc` that are not empty."""
    reader, messages = Reader(), []
    with connect_to(player.expect("127.0.0.1:")) as connection:
        connection.sendall(encode(Signal.START))
        while len(messages) < count and (data := connection.recv(4096)):
            for message in reader.feed(data):
                connection.sendall(encode(Signal.OK))
                if message != General(()):
                    messages.append(message)
    return messages


def test_a_scenario_and_its_planning_file_are_sent_whole(dmi):
    files = ("stored/scenario.txt", "--planning", "stored/planning.txt")
    messages = played_to_a_display(dmi.start("evc", *files, "--listen=0", "--speed=100"), 25)
    assert messages[:3] == [
        Profile("SpeedProfile", ((1000, 120), (2500, 80))),
        Profile("GradientProfile", ((800, 5), (2500, -12))),
        Profile("TrackCondProfile", ((600, "PL24"), (900, "PL01"))),
    ]
    seconds = [{field.name: field.value for field in message.fields} for message in messages[3:]]
    start = {"Mode": "FS", "ETCSLevel": "2", "Supervision1": "CSM", "Supervision2": "NoS"}
    assert seconds[:8] == [
        start | {"Vtrain": 87.5, "Vperm": 120, "Dstart": 0, "Vrel": None},
        {"Vtrain": 100, "Dstart": 28, "AdhFactor": True},
        {"Vtrain": 95, "Dstart": 56},
        {"Vtrain": 90, "Dstart": 84},
        {"TextID": 7, "TextGroup": 2, "TextMsg": 'Pozor, "výluka"', "Ack": "TextMsg"},
        {"TrackCond": "TC35", "TrackCondDe": ("TC01", "TC02")},
        {"Supervision2": "OvS", "Vtrain": 124},
        {"Supervision2": "NoS", "Vtrain": 110},
    ]
    assert [second["Vtrain"] for second in seconds[8:]] == list(range(110, 70, -3))


def test_a_scenario_presses_its_button(dmi):
    files = ("stored/scenario.txt", "--planning", "stored/planning.txt", "--layout", "Probe.qml")
    shown = probed(dmi.run("snapshot", *files, "-o", "a.png"))
    assert (shown["status"], shown["texts"]) == (["FS", "2", ""], ['Pozor, "výluka"'])
    assert shown["gradients"] == [[800, 5], [2500, -12]]


def tables_in(value):
    """Every table within decoded JSON, however deep."""
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from tables_in(inner)


def test_every_list_of_a_line_reaches_the_train(dmi):
    told = dmi.run("--line", "stored/line.toml", "--jru", "new.jru", "--size", "64x64").output()
    for event in ("level 1", "level 2", "level NTC", "track ahead free", "signal yellow", "Žďár"):
        assert event in told
    tables = list(tables_in(json.loads(dmi.run("decode", "jru", "new.jru", "--json").output())))
    # Speeds are coded in steps of 5 km/h.
    for variables in [
        {"V_NVSHUNT": 5, "V_NVSTFF": 7, "D_NVROLL": 4, "T_NVOVTRP": 50, "Q_NVDRIVER_ADHES": 1},
        {"V_STATIC": 26},
        {"V_STATIC": 19},
        {"Q_GDIR": 1, "G_A": 3},
        {"Q_GDIR": 0, "G_A": 7},
        {"D_DP": 120},
        {"L_TSR": 60, "V_TSR": 17},
        {"L_LX": 20, "V_LX": 15},
        {"L_MAMODE": 200, "V_MAMODE": 9},
        {"L_TRACKCOND": 110, "M_TRACKCOND": 9},
        {"X_TEXT": "Café ahead", "Q_TEXTCLASS": 1, "Q_TEXTCONFIRM": 1},
        {"L_TEXTDISPLAY": 400},
        {"M_LEVELTR": 1, "NID_NTC": 33},
    ]:
        assert any(variables.items() <= table.items() for table in tables), variables
    positions = [table["M_POSITION"] for table in tables if "M_POSITION" in table]
    assert 12500 <= min(positions) <= 12525  # The first balise lies within 25 m of the post.
