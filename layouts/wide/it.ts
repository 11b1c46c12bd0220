<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="it">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Condotta generale</translation></message>
    <message><source>Brake cylinder</source><translation>Cilindro del freno</translation></message>
    <message><source>Main reservoir</source><translation>Serbatoio principale</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Trazione</translation></message>
    <message><source>Braking</source><translation>Frenatura</translation></message>
    <message><source>Line voltage</source><translation>Tensione di linea</translation></message>
    <message><source>Sand</source><translation>Sabbia</translation></message>
    <message><source>Day</source><translation>Giorno</translation></message>
    <message><source>Night</source><translation>Notte</translation></message>
</context>
</TS>
