<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="de">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Hauptluftleitung</translation></message>
    <message><source>Brake cylinder</source><translation>Bremszylinder</translation></message>
    <message><source>Main reservoir</source><translation>Hauptluftbehälter</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Zugkraft</translation></message>
    <message><source>Braking</source><translation>Bremskraft</translation></message>
    <message><source>Line voltage</source><translation>Fahrdrahtspannung</translation></message>
    <message><source>Sand</source><translation>Sanden</translation></message>
    <message><source>Day</source><translation>Tag</translation></message>
    <message><source>Night</source><translation>Nacht</translation></message>
</context>
</TS>
