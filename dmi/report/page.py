"""A run as one HTML page that needs no other file."""

from statistics import median

from dmi.etcs import SupervisionStatus, Units
from dmi.files.html import render_html
from dmi.marks.judge import figures, verdict
from dmi.marks.wording import is_fault, wording
from dmi.model.units import KMH, NAMES, in_units
from dmi.report import plots
from dmi.report.run import BY_AUTOMATIC_DRIVER, Run
from dmi.report.tables import FORMAT_VERSION

_STATUS_WORDS = {
    SupervisionStatus.OVER_SPEED: "over-speed",
    SupervisionStatus.WARNING: "warning",
    SupervisionStatus.INTERVENTION: "intervention",
}


def page(run: Run, name: str, units: Units = KMH) -> bytes:
    undone = run.history.is_undone
    reactions = [reaction for reaction in run.reactions if not undone(reaction.shown)]
    times = [reaction.seconds for reaction in reactions if reaction.seconds is not None]
    return render_html(
        "run.html",
        run=run,
        name=name,
        format_version=FORMAT_VERSION,
        status_words=_STATUS_WORDS,
        over_speeds=[over for over in run.over_speeds if not undone(over.start)],
        reactions=reactions,
        reaction_times=times,
        by_automatic_driver=sum(asked.outcome == BY_AUTOMATIC_DRIVER for asked in reactions),
        figures=figures,
        verdict=verdict,
        wording=wording,
        is_fault=is_fault,
        unit=NAMES[units],
        in_unit=lambda speed: in_units(speed, units),
        median=median,
        plots_over_distance=plots.over_distance(run, units),
        plot_over_time=plots.over_time(run, units),
    )
