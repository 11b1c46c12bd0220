<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="cs">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Hlavní potrubí</translation></message>
    <message><source>Brake cylinder</source><translation>Brzdový válec</translation></message>
    <message><source>Main reservoir</source><translation>Hlavní vzduchojem</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Tah</translation></message>
    <message><source>Braking</source><translation>Brzda</translation></message>
    <message><source>Line voltage</source><translation>Napětí troleje</translation></message>
    <message><source>Sand</source><translation>Pískování</translation></message>
    <message><source>Day</source><translation>Den</translation></message>
    <message><source>Night</source><translation>Noc</translation></message>
</context>
</TS>
