"""The planning area at other sizes. Its margins keep their cells, and table 17 is stretched."""

import pytest
from pytest import approx

from support.own_layout import write_layout

Y = {0: 283, 100: 250, 200: 206, 300: 182, 400: 164, 500: 150, 1000: 107, 2000: 64, 4000: 21}
# Width and height, a lane's width, and the speed profile's x and width.
SIZES = [(414, 431, 50, 222, 186), (190, 169, 20, 132, 52)]


@pytest.mark.parametrize(("width", "height", "lane", "left", "full"), SIZES)
def test_everything_follows_the_size(tmp_path, open_screen, width, height, lane, left, full):
    def y(metres):
        return 21 + (Y[metres] - 21) * (height - 38) / 262

    def box(colour, *place):
        x, top, *size = screen.picture().extent(place, colour)
        return approx((place[0] + x, place[1] + top, *size), abs=0.51)

    body = f"DisplayArea {{ PlanningArea {{ width: {width}; height: {height} }} }}"
    screen = open_screen(file=write_layout(tmp_path, body), size=(1280, 960))
    screen.send(Mode="FS", Supervision1="CSM", Dstart=0)
    for metres in Y:
        colour, thickness = ("medium grey", 2) if metres in (0, 500, 4000) else ("dark grey", 1)
        assert box(colour, 39, y(metres) - 2, width, 6) == (40, y(metres), width - 46, thickness)
    assert box("PASP dark", 0, 0, 640, 480) == (left, 15, width - left - 0.5, height - 30)

    screen.send_profile("SpeedProfile", (1000, 100))
    screen.send_profile("GradientProfile", (500, 12))
    screen.send_profile("TrackCondProfile", (200, "ATO21"), (500, "PL24"))
    screen.send(IndicationMarker=100, AdviceChange=300)
    picture = screen.picture()
    assert picture.shows("ATO21", (40, y(200) - 20, lane, 20))
    assert picture.shows("PL24", (40 + lane, y(500) - 20, lane, 20))
    assert any(picture.shows(name, (left - 10, y(1000) - 4, 20, 20)) for name in ("PL22", "PL23"))
    assert box("white", left - 33, 0, 2, y(100)) == (left - 32, y(500), 1, y(100) - y(500))
    assert box("PASP light", 0, 0, 640, 480) == (left, y(1000) + 1, full, y(0) - y(1000) - 1)
    assert box("yellow", left, y(100) - 5, full + 4, 9) == (left, y(100) - 2, full, 2)
    assert box("grey", left, y(300) - 3, full + 4, 4) == (left, y(300) - 2, full * 90 / 93, 2)

    assert picture.shows("NA03", (0, height - 15, 40, 15))
    screen.sounds()
    screen.tap((20, height - 33))
    assert screen.sounds() == []
    screen.tap((20, height - 28))  # 8.3.10.4. In half the range, 500 m lie where 1000 m did.
    assert screen.picture().shows("PL24", (40 + lane, y(1000) - 20, lane, 20))
    screen.tap((20, 28))
    assert screen.picture().shows("PL24", (40 + lane, y(500) - 20, lane, 20))
