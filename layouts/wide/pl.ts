<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="pl">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Przewód główny</translation></message>
    <message><source>Brake cylinder</source><translation>Cylinder hamulcowy</translation></message>
    <message><source>Main reservoir</source><translation>Zbiornik główny</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Trakcja</translation></message>
    <message><source>Braking</source><translation>Hamowanie</translation></message>
    <message><source>Line voltage</source><translation>Napięcie sieci</translation></message>
    <message><source>Sand</source><translation>Piasek</translation></message>
    <message><source>Day</source><translation>Dzień</translation></message>
    <message><source>Night</source><translation>Noc</translation></message>
</context>
</TS>
