.pragma library

// The station's colours, and how it writes times and places.
var dim = "#a3a8b1";
var rail = "#6a707a";
var good = "#7bd88f";
var warning = "#ffcc66";
var bad = "#ff8a80";
var accent = "#6db3ff";

function ofOutcome(outcome) {
    return outcome === "pass" ? good : outcome === "fail" ? bad : dim;
}

function clock(seconds) {
    return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds) % 60).padStart(2, "0")}`;
}

function metres(place) {
    return `${Math.round(place)} m`;
}
