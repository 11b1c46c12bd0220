"""A run as one HTML page that needs no other file."""

from statistics import median

from dmi.etcs import SupervisionStatus, Units
from dmi.files.html import render_html
from dmi.model.units import KMH, NAMES, in_units
from dmi.report import plots
from dmi.report.run import Run
from dmi.report.tables import FORMAT_VERSION

_STATUS_WORDS = {
    SupervisionStatus.OVER_SPEED: "over-speed",
    SupervisionStatus.WARNING: "warning",
    SupervisionStatus.INTERVENTION: "intervention",
}


def page(run: Run, name: str, units: Units = KMH) -> bytes:
    times = [reaction.seconds for reaction in run.reactions if reaction.seconds is not None]
    return render_html(
        "run.html",
        run=run,
        name=name,
        format_version=FORMAT_VERSION,
        status_words=_STATUS_WORDS,
        reaction_times=times,
        unit=NAMES[units],
        in_unit=lambda speed: in_units(speed, units),
        median=median,
        plot_over_distance=plots.over_distance(run, units),
        plot_over_time=plots.over_time(run, units),
    )
