"""Each juridical message against its table in SUBSET-027 4.2."""

from datetime import datetime

import pytest
from hypothesis import given, settings

from dmi.codec import jru
from dmi.codec.bits import MalformedError
from dmi.codec.evc import TooLongError
from dmi.codec.evc_items import SYSTEM_STATUS
from dmi.codec.jru_codes import SOUNDS, STM_STATUSES, SYMBOLS, SYSTEM_STATUSES, DriverAction
from support.damage import damaged
from support.tables import (
    JRU_HEADER,
    MESSAGE_3,
    TELEGRAM,
    assembled,
    changed,
    expected,
    flattened,
    juridical,
    text,
)

TRAIN = """V_MAXTRAIN:7=32 NC_CDTRAIN:4=2 NC_TRAIN:15=4 L_TRAIN:12=200 T_TRACTION_CUT_OFF:12=100
    M_BRAKE_POSITION:2=1 M_NOM_ROT_MASS:5=16 {} M_LOADINGGAUGE:8=1 N_AXLE:10=6 M_AXLELOADCAT:7=3
    N_ITER:5=1 M_VOLTAGE:4=1 NID_CTRACTION:10=3 N_ITER:5=1 NID_NTC:8=20 M_AIRTIGHT:2=1"""
LAMBDA = """Q_BRAKE_CAPT_TYPE:1=0 M_BRAKE_PERCENTAGE:8=135 N_BRAKE_CONF:4=1
    M_BRAKE_LAMBDA_CONF:3=5 T_BRAKE_SERVICE_REACT:12=20 T_BRAKE_SERVICE:12=128
    T_BRAKE_SERVICE:12=154"""
GAMMA = f"""Q_BRAKE_CAPT_TYPE:1=1 N_BRAKE_CONF:4=1 M_BRAKE_GAMMA_CONF:4=9
    T_BRAKE_EMERGENCY_REACT:12=10 T_BRAKE_EMERGENCY:12=50 N_BRAKE_SECTIONS:3=1
    V_BRAKE_EMERGENCY_COMP:10=0 A_BRAKE_EMERGENCY_COMP:8=110
    {" ".join(f"M_KDRY_RST:5={20 - level}" for level in range(10))} M_KWET_RST:5=17
    T_BRAKE_SERVICE_REACT:12=20 T_BRAKE_SERVICE:12=70 N_BRAKE_SECTIONS:3=1
    V_BRAKE_SERVICE_COMP:10=0 A_BRAKE_SERVICE_COMP:8=80"""
RBC = "NID_C:10=513 NID_RBC:14=9 "
BODIES = {
    "1": "",
    "2 lambda": TRAIN.format(LAMBDA),
    "2 gamma": TRAIN.format(GAMMA),
    "3": "M_BRAKE_COMMAND_STATE:1=1",
    "4": "M_BRAKE_COMMAND_STATE:1=0",
    "6": TELEGRAM,
    "9": RBC + MESSAGE_3,
    "10": RBC + "NID_MESSAGE:8=155 L_MESSAGE:10=10 T_TRAIN:32=5 NID_ENGINE:24=4711",
    "11": "M_DRIVERACTIONS:8=27",
    "12": "NID_C:10=513 NID_ERRORBG:14=16383 M_ERROR:8=2",
    "13": RBC + "M_ERROR:8=3",
    "14 lost": "NID_STMX:8=20 NID_STMEVENT:2=0 M_DISCSENDER:1=1 M_DISCTYPE:1=0 M_DISCREASON:8=5",
    "14 status": "NID_STMX:8=20 NID_STMEVENT:2=1 STM_SYSTEM_STATUS_MESSAGE:4=4",
    "14": "NID_STMX:8=20 NID_STMEVENT:2=2 NID_STMPACKET:8=15 L_PACKET:13=25 NID_STMSTATE:4=7",
    "16": "Q_TEXT:8=1",
    "17": "Q_TEXT:8=0",
    "18": "L_TEXT:8=6 " + text("Glätte"),
    "19": "L_TEXT:8=2 " + text("Go"),
    "20": """M_SDMTYPE:2=1 M_SDMSUPSTAT:3=4 V_PERM:10=40 V_SBI:10=46 V_TARGET:10=20
        D_TARGET:15=32767 V_RELEASE:10=1023 M_TTI:4=3""",
    "21": f"DMI_SYMB_STATUS:110={2**109 + 2**37 + 1}",
    "22": "DMI_SOUND_STATUS:3=4",
    "23": f"SYSTEM_STATUS_MESSAGE:31={2**30 + 1}",
    "24 last": "Q_RBCENTRY:2=0",
    "24 identity": "Q_RBCENTRY:2=2 " + RBC,
    "24": f"Q_RBCENTRY:2=3 {RBC} NID_RADIO:64=0x42FFFFFFFFFFFFFF",
    "25": "D_SR:17=100000 V_SR:10=125",
    "26": "NID_NTC:8=20",
    "38": "M_CAB_A_STATUS:1=0 Q_CAB_B:1=1 M_CAB_B_STATUS:1=1",
    "39": "M_DIRECTION_CONTROLLER:2=2",
    "43": "M_TCO_COMMAND_STATE:1=1",
    "44": "V_LSSMA:10=60",
}
TABLES = {name: juridical(name.split()[0], body) for name, body in BODIES.items()}
LRBG = """Q_LRBG:2=2 Q_SCALE_LRBG:2=2 NID_LRBG:24=77 D_LRBG:15=31 Q_DIRLRBG:2=0 Q_DLRBG:2=1
    L_DOUBTOVER_LRBG:15=8 L_DOUBTUNDER_LRBG:15=9"""
TABLES["two references"] = juridical(11, BODIES["11"], JRU_HEADER.replace("Q_LRBG:2=1", LRBG))
# A carried message brings its own padding.
TABLES["9"] = juridical(9, f"{BODIES['9']} PADDING:6=0")
TABLES["10"] = juridical(10, f"{BODIES['10']} PADDING:6=0")
HEADER = dict(expected(JRU_HEADER))


@pytest.mark.parametrize("name", TABLES)
def test_a_message_both_ways(name):
    data = assembled(TABLES[name])
    values = jru.decode(data)
    unlisted = {"PADDING", "L_PACKET"} if name == "14" else {"PADDING"}
    assert flattened(values) == [row for row in expected(TABLES[name]) if row[0] not in unlisted]
    assert jru.encode(values) == data


def test_a_telegram_is_read_up_to_its_last_bit():
    table = TELEGRAM.replace("NID_PACKET:8=255", "NID_PACKET:8=181 Q_DIR:2=1 L_PACKET:13=23")
    table += "NID_PACKET:8=99 Q_DIR:2=1 L_PACKET:13=26 DATA:3=0 NID_PACKET:8=255"  # 265 bits.
    packets = jru.decode(assembled(juridical(6, table)))["telegram"]["packets"]
    assert [packet["NID_PACKET"] for packet in packets] == [12, 80, 181, 99, 255]


def test_a_rejected_telegram_is_recorded_as_it_came():
    data = assembled(changed(TELEGRAM, M_MAMODE=3))
    values = jru.decode(jru.encode(HEADER | {"NID_MESSAGE": 6, "data": data}))
    assert (values["data"], values["rejected"]) == (data, "packet 80: M_MAMODE 3 is a spare value")


def test_a_message_that_is_not_built_keeps_its_header_and_its_bits():
    values = jru.decode(assembled(juridical(46, "BODY:9=0x1FF")))
    assert (values["V_TRAIN"], values["data"]) == (83, b"\xff\x80")


def test_foreign_letters_do_not_cost_the_record():
    values = HEADER | {"NID_MESSAGE": 18, "X_TEXT": "Přerov", "DRIVER_ID": "Dvořák"}
    values = jru.decode(jru.encode(values))
    assert (values["X_TEXT"], values["DRIVER_ID"]) == ("P?erov", "Dvo?ák")


@pytest.mark.parametrize(
    ("values", "reason"),
    [
        ({"NID_MESSAGE": 25, "D_SR": 5}, "V_SR is missing"),
        ({"NID_MESSAGE": 25, "D_SR": 5, "V_SR": 1024}, "V_SR 1024 does not fit 10 bits"),
        ({"NID_MESSAGE": 1, "V_TRAIN": -1}, "V_TRAIN -1 does not fit 10 bits"),
        ({"NID_MESSAGE": 1, "V_TRAIN": 1.5}, "V_TRAIN 1.5 does not fit 10 bits"),
    ],
)
def test_a_value_never_spills_into_its_neighbour(values, reason):
    with pytest.raises(MalformedError, match=reason):
        jru.encode(HEADER | values)


def test_the_encoder_refuses_more_than_2047_bytes():
    with pytest.raises(TooLongError, match="2047"):
        jru.encode(HEADER | {"NID_MESSAGE": 6, "data": bytes(2009)})


def test_a_file_cut_anywhere_gives_its_whole_messages_and_the_place():
    parts = [assembled(TABLES[name]) for name in ("4", "20")]
    data = b"".join(parts)
    assert [message["NID_MESSAGE"] for message in jru.read(data)] == [4, 20]
    for size in set(range(1, len(data))) - {len(parts[0])}:
        numbers = []
        with pytest.raises(jru.CutShortError) as caught:
            numbers.extend(message["NID_MESSAGE"] for message in jru.read(data[:size]))
        whole = size > len(parts[0])
        assert (numbers, caught.value.offset) == (([4], len(parts[0])) if whole else ([], 0))


@pytest.mark.parametrize(
    ("table", "reason"),
    [
        (juridical(55), "NID_MESSAGE 55 is a spare value"),
        (changed(juridical(1), L_MESSAGE=0), "L_MESSAGE 0 is shorter than the header"),
        (juridical(1) + "MORE:8=0", "L_MESSAGE 39 does not match its 40 bytes"),
        (juridical(1, "MORE:8=0"), "L_MESSAGE 40 is longer than its variables"),
        (juridical(20), "L_MESSAGE 39 is shorter than its variables"),
    ],
    ids=lambda value: "" if "=" in value else value,
)
def test_an_inconsistent_message_is_rejected(table, reason):
    with pytest.raises(MalformedError, match=reason):
        jru.decode(assembled(table))


@settings(max_examples=600)
@given(damaged([assembled(table) for table in TABLES.values()]))
def test_any_bytes_are_messages_or_get_a_reason_of_one_line(data):
    try:
        messages = list(jru.read(data))
    except MalformedError as error:
        assert str(error).isprintable()
    else:
        assert sum(message["L_MESSAGE"] for message in messages) == len(data)


def test_the_time_is_cut_to_50_ms():
    stamp = jru.timestamp(datetime(2025, 3, 14, 12, 59, 7, 999_999))
    assert list(stamp.items()) == expected(JRU_HEADER)[:7]


def test_the_ends_of_each_run_of_symbols():
    bits = {"LE01": 1, "LE06": 6, "LE12": 12, "MO23": 14, "MO01": 16, "MO22": 37, "ST01": 38}
    bits |= {"ST06": 43, "TC01": 44, "TC37": 80, "DR01": 81, "LX01": 86, "BTMA": 88, "SM02": 110}
    assert {name: SYMBOLS.bits[name] for name in bits} == bits


def test_masks_count_from_the_least_significant_bit():
    assert SYMBOLS.mask(["ST01", "LE02a", "LE02", "PL01"]) == 2**37 + 2
    assert SYMBOLS.names(2**37 + 2**4 + 2) == ["LE02", "ST01"]
    assert SOUNDS.mask(["Sinfo", "S2"]) == 0b101
    assert STM_STATUSES.mask(["NTCFailed"]) == 0b0100
    assert SYSTEM_STATUSES.mask(["UnauthorizedPassing", "SafeConsistLengthLost"]) == 2**11 + 2**30


def test_every_system_status_of_the_display_has_a_bit():
    without = set(SYSTEM_STATUS.names.values()) - {*SYSTEM_STATUSES.bits, *STM_STATUSES.bits}
    assert without == {"ATONeedsData"}  # SUBSET-027 4.2.4.23 gives it none.


def test_driver_actions():
    codes = {"ACK_LEVEL_NTC": 0b1010, "START": 0b1_0011, "SHOW_SUPERVISION_LIMITS": 0b1_1011}
    codes |= {"LEVEL_0": 0b10_0010, "LEVEL_NTC": 0b10_0110, "NOT_ONE_RADIO_SYSTEM": 0b11_0111}
    assert {name: DriverAction[name] for name in codes} == codes
