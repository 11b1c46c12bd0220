<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="fr">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Conduite générale</translation></message>
    <message><source>Brake cylinder</source><translation>Cylindre de frein</translation></message>
    <message><source>Main reservoir</source><translation>Réservoir principal</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Traction</translation></message>
    <message><source>Braking</source><translation>Freinage</translation></message>
    <message><source>Line voltage</source><translation>Tension de ligne</translation></message>
    <message><source>Sand</source><translation>Sablage</translation></message>
    <message><source>Day</source><translation>Jour</translation></message>
    <message><source>Night</source><translation>Nuit</translation></message>
</context>
</TS>
