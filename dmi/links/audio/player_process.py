"""The program that calls simpleaudio. It imports little, so that it starts fast and stays small.

Its arguments are the folder that holds simpleaudio, and the seconds after which a call has hung.
It reads requests from standard input and answers each with an error text and the numbers of the
sounds that are still on the device. It ends with its input, and so with the display.
"""

import faulthandler
import marshal
import os
import sys
import time

_FADE_OUT = 0.5  # The longest wait for stopped sounds to leave the device.


def _serve(library_folder: str, hung_after: float) -> None:
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What a driver prints must not pass for an answer.
    sys.path.append(library_folder)
    import simpleaudiohamiltoncs as simpleaudio

    sounds: dict[int, simpleaudio.PlayObject] = {}
    while True:
        try:
            request = marshal.load(sys.stdin.buffer)
        except EOFError:
            request = None
        # This watchdog needs no GIL, so it ends a hung call even if the display is gone.
        faulthandler.dump_traceback_later(hung_after, exit=True)
        failure = ""
        match request:
            case "play", number, samples, times, skipped, channels, rate:
                try:
                    piece = memoryview(samples * times)[skipped:]
                    sounds[number] = simpleaudio.play_buffer(piece, channels, 2, rate)
                except Exception as error:  # simpleaudio's own error class is not exported.
                    failure = str(error).rpartition("MSG: ")[2].lower() or type(error).__name__
            case "stop", number if number in sounds:
                sounds[number].stop()
            case None:
                simpleaudio.stop_all()
                end = time.monotonic() + _FADE_OUT
                while any(old.is_playing() for old in sounds.values()) and time.monotonic() < end:
                    time.sleep(0.01)
                return
        sounds = {number: sound for number, sound in sounds.items() if sound.is_playing()}
        marshal.dump((failure, list(sounds)), answers)
        answers.flush()
        faulthandler.cancel_dump_traceback_later()


if __name__ == "__main__":
    try:
        _serve(sys.argv[1], float(sys.argv[2]))
    finally:
        os._exit(0)  # A sound's thread calls into Python as it ends, so Python must not shut down.
