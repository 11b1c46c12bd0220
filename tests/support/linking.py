"""Balise groups with chosen identities and faults, and the linking that announces them."""

from dmi.codec import balise
from support.trackside import COUNTRY, packet

TRIP, BRAKE, NO_REACTION = range(3)  # Q_LINKREACTION
REPOSITIONING = 16383


def linking(*groups, reaction=BRAKE, accuracy=5, nominal=1):
    """(NID_BG, metres from the reference) pairs."""
    places = [0, *(at for _, at in groups)]
    alike = {"Q_NEWCOUNTRY": 0, "Q_LINKORIENTATION": nominal, "Q_LINKREACTION": reaction}
    links = [
        {"NID_BG": number, "D_LINK": at - before, "Q_LOCACC": accuracy} | alike
        for (number, at), before in zip(groups, places, strict=False)
    ]
    return packet(5, links=links)


def telegram(number, place, size, *packets, **header):
    values = {"N_PIG": place, "N_TOTAL": size - 1, "M_DUP": 0, "M_MCOUNT": 255, "Q_LINK": 1}
    values |= {"NID_C": COUNTRY, "NID_BG": number, "packets": list(packets)}
    return balise.encode(values | header)


def group(number, *packets, **header):
    return [telegram(number, 0, 2, **header), telegram(number, 1, 2, *packets, **header)]


def pair(number, *packets, **header):
    """Two balises that duplicate each other."""
    return [telegram(number, place, 2, *packets, M_DUP=place + 1, **header) for place in (0, 1)]


def run_over(bench, at, telegrams, beyond=30):
    """At 72 km/h, over balises 3 m apart. None is a balise that is missed."""
    bench.jump(at - 2, 72)
    for place, data in enumerate(telegrams):
        bench.drive(at + 3 * place, 72)
        if data is not None:
            bench.evc.read_balise(data, at + 3 * place)
    bench.drive(at + beyond, 72)


def errors(bench):
    """The group and M_ERROR of each balise error that was recorded since the last call."""
    return [(record["NID_ERRORBG"], record["M_ERROR"]) for record in bench.records(12)]


def clauses(bench):
    return [rejection.clause for rejection in bench.evc.rejections.latest]
