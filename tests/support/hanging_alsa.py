"""A library for LD_PRELOAD that makes one of ALSA's calls hang for as long as a file exists."""

import shutil
import subprocess

import pytest

STAGES = {
    "opening": "snd_pcm_open",
    "setting the format": "snd_pcm_set_params",
    "writing": "snd_pcm_writei",
    "stopping": "snd_pcm_drain",
    "closing": "snd_pcm_close",
}

# None of the calls has more than seven arguments, and each of those fits into a long.
_SOURCE = """
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>

long CALL(long a, long b, long c, long d, long e, long f, long g) {
    Dl_info caller;
    if (access(FOLDER "/broken", F_OK) == 0) {
        FILE *hung = fopen(FOLDER "/hung", "a");
        fprintf(hung, "%d\\n", getpid());
        fclose(hung);
        for (;;) pause();
    }
    dladdr(__builtin_return_address(0), &caller);
    void *library = dlopen(caller.dli_fname, RTLD_LAZY | RTLD_NOLOAD);
    long (*real)(long, long, long, long, long, long, long) = dlsym(library, NAME);
    return real(a, b, c, d, e, f, g);
}
"""


class HangingAlsa:
    """A call that is made before `mend` never returns."""

    def __init__(self, folder, stage):
        if not shutil.which("cc"):
            pytest.skip("needs a C compiler")
        self._folder, call = folder, STAGES[stage]
        self.library = str(folder / "hang.so")
        names = (f"-DCALL={call}", f'-DNAME="{call}"', f'-DFOLDER="{folder}"')
        command = ["cc", "-shared", "-fPIC", *names, "-o", self.library, "-xc", "-", "-ldl"]
        subprocess.run(command, input=_SOURCE, text=True, check=True)
        (folder / "broken").touch()
        (folder / "hung").touch()

    def hung_processes(self):
        return [int(line) for line in (self._folder / "hung").read_text().split()]

    def mend(self):
        (self._folder / "broken").unlink()
