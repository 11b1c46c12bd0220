"""The Data view window (10.5, 11.5.1)."""

from support.driver import DATA_VIEW, MAIN, TRAIN_DATA


def shown(driver):
    driver.open(DATA_VIEW)
    return driver.sees.data_view()


def test_it_shows_what_was_entered(standby):
    standby.select(TRAIN_DATA)
    standby.fill(3)
    standby.complete()
    standby.enter()
    standby.fill("123456")
    standby.close()
    assert shown(standby) == [  # Table 44
        ("Driver ID", "1"),
        ("Train running number", "1234 56"),
        ("Train type", "Freight"),
        ("Train category", "FG 2"),
        ("Length (m)", "550"),
        ("Brake percentage", "70"),
        ("Maximum speed (km/h)", "100"),
        ("Axle load category", "D4"),
        ("Airtight", "No"),
        ("Loading gauge", "GC"),
    ]
    tops = sorted(
        {found.y for found in standby.sees.texts(standby.sees.half.part(0, 40, 260, 200))}
    )
    assert [y - tops[0] for y in tops[:4]] == [0, 48, 96, 120]  # 10.5.1.6


def test_a_value_shows_only_while_it_is_valid(standby):
    standby.close()
    standby.screen.send(TrainLength=300)
    assert dict(shown(standby))["Length (m)"] == ""
    standby.screen.send(Mode="SR")
    assert dict(standby.sees.data_view())["Length (m)"] == "300"
    standby.screen.send(Mode="SH")
    assert dict(standby.sees.data_view())["Length (m)"] == ""


def test_radio_data_and_vbcs_follow_on_further_pages(running):
    codes = ",".join(map(str, range(101, 113)))
    running.screen.send(RadioID="CZ", RBCID=5, RBCPhone="00420", VBCStored=codes)
    running.open(DATA_VIEW)
    running.next()
    assert running.sees.title == "Data view (2/3)"
    assert running.sees.data_view()[:5] == [
        ("Radio network type", "GSM-R"),
        ("GSM-R network ID", "CZ"),
        ("RBC ID", "5"),
        ("RBC phone number", "00420"),
        ("VBC #1 set code", "101"),
    ]
    running.next()
    running.next()
    assert running.sees.data_view()[-1] == ("VBC #12 set code", "112")
    running.screen.send(VBCStored=None)
    assert running.sees.title == "Data view (2/2)"
    running.previous()
    running.close()
    assert running.sees.title == ""


def test_both_radio_systems_take_two_lines_as_in_figure_134(running):
    running.screen.send(RadioType="FRMCS+GSM-R")
    running.open(DATA_VIEW)
    running.next()
    assert running.sees.data_view()[:2] == [("Radio network type", "FRMCS+"), ("GSM-R", "")]


def test_data_from_before_a_lost_link_is_only_a_proposal(running):
    evc = running.screen
    evc.send(DriverIDText="ab", TrainLength=300, TrainNo=5, VBCStored="1")
    evc.disconnect()
    evc.connect()
    evc.send(Mode="FS", TrainNo=5)
    assert [line for line in shown(running) if line[1]] == [("Train running number", "5")]
    running.close()
    running.open(MAIN)
    running.select(2)
    assert running.sees.value == "ab"


def test_outside_text_stays_plain(running):
    running.screen.send(TrainType="<b>&amp;")
    assert dict(shown(running))["Train type"] == "<b>&amp;"
    column = running.sees.half.part(running.sees.half.width - 95, 140, 95, 24)
    assert running.screen.picture().extent(column, "grey", 60).width > 60
