"""Speeds that the driver enters and reads in mph. They are stored, checked and sent in km/h."""

import math
from collections.abc import Mapping
from functools import partial

from attrs import evolve

from dmi.etcs.windows import Keys, Severity
from dmi.model.onboard import Onboard
from dmi.model.phrases import phrase
from dmi.model.units import KMH_PER_MPH, MPH, whole_limit
from dmi.model.windows.form import Form, Input

MPH_LABELS = {"max_speed": phrase("Maximum speed (mph)"), "sr_speed": phrase("SR speed (mph)")}


def as_mph(kmh: str) -> str:
    return str(whole_limit(float(kmh), MPH)) if kmh else ""


def in_mph(form: Form, onboard: Onboard) -> Form:
    """The window keeps its unit, which its labels name, even if the EVC switches meanwhile."""
    proposed = {key: as_mph(form.proposed[key]) for key in MPH_LABELS if key in form.proposed}

    def as_kmh(key: str, mph: str) -> str:
        if mph == proposed.get(key):  # Or each revalidation would lower it.
            return form.proposed[key]
        return f"{math.floor(float(mph) * KMH_PER_MPH * 100) / 100:.10g}"

    def fault(key: str, mph: str) -> Severity | None:
        return onboard.range_of(key).fault(key, as_kmh(key, mph), in_steps=False)

    def converted(field: Input) -> Input:
        if field.key not in MPH_LABELS:
            return field
        return Input(
            field.key, Keys.NUMERIC, MPH_LABELS[field.key], fault=partial(fault, field.key)
        )

    def as_stored(values: Mapping[str, str]) -> dict[str, str]:
        return {
            key: as_kmh(key, text) if key in MPH_LABELS else text for key, text in values.items()
        }

    return evolve(
        form,
        inputs=[*map(converted, form.inputs)],
        proposed={**form.proposed, **proposed},
        done=lambda values: form.done(as_stored(values)),
        as_stored=as_stored,
    )
