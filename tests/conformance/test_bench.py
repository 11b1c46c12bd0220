from contextlib import closing

from dmi.codec.evc import encode, general
from dmi.conformance.bench.bench import Bench, Installed
from dmi.conformance.bench.windows import KeptWindows
from dmi.conformance.trial import Trial
from dmi.etcs import items
from dmi.etcs.terms import Mode


class LateEvc:
    """Goes to Shunting a second after it has heard from the display."""

    def __init__(self, clock, send):
        self.heard = b""
        self._timer = clock.timer(lambda: send(encode(general(Mode="SH"))))

    def receive(self, data):
        self.heard += data
        self._timer.start(1)


def test_an_evc_of_the_case_takes_the_place_of_the_scripted_one(installed):
    with Bench(installed, "touch", 180) as bench:
        trial = Trial(bench, "touch")
        trial.tell(items.MODE.of(Mode.FS))
        evc = bench.attach_evc(LateEvc)
        trial.tell(items.MODE.of(Mode.OS))
        trial.expect_symbol("B7", "")
        assert evc.heard == b"\xff"
        trial.wait(1)
        trial.expect_symbol("B7", "MO01")
        assert evc.heard == b"\xff\xfe"


def test_a_kept_window_is_used_again_only_if_it_looks_as_new(installed):
    with closing(KeptWindows()) as windows:
        shared, used, pictures = Installed([], windows), [], []
        for is_spoilt in (False, True, False):
            with Bench(shared, "touch", 180) as bench:
                used.append(bench._window)
                pictures.append(bench.picture())
                Trial(bench, "touch").activate("7a.1")
                bench._window.layout.setVisible(not is_spoilt)
    assert used[0] is used[1] is not used[2]
    assert pictures[0] == pictures[1] == pictures[2]
