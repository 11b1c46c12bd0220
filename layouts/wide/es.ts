<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-made, and not reviewed by a native speaker. -->
<TS version="2.1" language="es">
<context>
    <name>AirCard</name>
    <message><source>Brake pipe</source><translation>Tubería de freno</translation></message>
    <message><source>Brake cylinder</source><translation>Cilindro de freno</translation></message>
    <message><source>Main reservoir</source><translation>Depósito principal</translation></message>
</context>
<context>
    <name>PowerCard</name>
    <message><source>Traction</source><translation>Tracción</translation></message>
    <message><source>Braking</source><translation>Frenado</translation></message>
    <message><source>Line voltage</source><translation>Tensión de línea</translation></message>
    <message><source>Sand</source><translation>Arena</translation></message>
    <message><source>Day</source><translation>Día</translation></message>
    <message><source>Night</source><translation>Noche</translation></message>
</context>
</TS>
