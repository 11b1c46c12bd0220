<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="nl">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Treinleiding</translation></message>
    <message><source>Brake cylinder</source><translation>Remcilinder</translation></message>
    <message><source>Main reservoir</source><translation>Hoofdreservoir</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Tractie</translation></message>
    <message><source>Braking</source><translation>Remmen</translation></message>
    <message><source>Line voltage</source><translation>Lijnspanning</translation></message>
    <message><source>Sand</source><translation>Zand</translation></message>
    <message><source>Day</source><translation>Dag</translation></message>
    <message><source>Night</source><translation>Nacht</translation></message>
</context>
</TS>
