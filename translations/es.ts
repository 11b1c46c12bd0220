<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Fuera de GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Categoría de tren</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longitud (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Porcentaje de freno</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Vel. máx. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Vel. máx. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Carga por eje</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Estanqueidad</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Gálibo</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Vel. SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Vel. SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distancia SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tipo de tren</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID de maquinista</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Número de tren</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Tipo de red de radio</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID de red GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Misión con una sola radio</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID del RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Teléfono del RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Código VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Rebase</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Ver
datos</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Espec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Código de VBC n.º {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Vista de datos</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nivel 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nivel 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nivel 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nivel 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Salir de maniobra</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Maniobra</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Inicio</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>No en cabeza</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Mantener maniobra</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Datos de radio</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Contactar con último RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Usar número corto</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Introducir datos del RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>¿Datos del RBC completos?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Datos del RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Versión del sistema</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Establecer VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>¿Datos para establecer VBC completos?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Validar el VBC a establecer</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Eliminar VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>¿Datos para eliminar VBC completos?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Validar el VBC a eliminar</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>En espera</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activado</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Selector de ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Versión en uso</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adherencia</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Velocidad / distancia SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Carril no deslizante</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Carril deslizante</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Rebase</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Restablecer reacción BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Inhibir reacción BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Integridad del tren</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Especial</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>¿Datos de velocidad / distancia SR completos?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Datos del tren</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>¿Datos del tren completos?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Elegir tipo</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Editar datos</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Validar datos del tren</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Sin conexión con el EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>La última entrada puede haberse perdido</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Paso a nivel sin protección</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Reconocimiento</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Error de lectura de baliza</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Fallo del equipo de vía</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Error de comunicación</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Entrando en FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Entrando en OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Entrando en SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Movimiento indebido</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM denegado</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Solicitud de SM fallida</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH denegado</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Solicitud de SH fallida</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Equipo de vía no compatible</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Datos del tren modificados</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Longitud segura del tren ya no disponible</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Tren rechazado</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Rebase no autorizado de EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>MA no recibida en la transición de nivel</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distancia SR superada</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Orden de parada en SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Orden de parada en SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Parada de emergencia</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distancia RV superada</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Distancia PT superada</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Sin descripción de vía</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} solicita frenado</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Ruta no apta – gálibo</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Ruta no apta – sistema de tracción</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Ruta no apta – carga por eje</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Fallo de registro en la red FRMCS</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Fallo de registro en la red GSM-R</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL ya no está permitido</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Odometría degradada</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} no disponible</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} necesita datos</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Fallo de {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO necesita datos</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>¿Entrada completa?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Sistemas nacionales</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Fin de la entrada de datos</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Selección de datos específicos</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Datos del tren rechazados: más de {number} m de longitud</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Datos del tren rechazados: más de {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Datos del tren rechazados: más de {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Datos del tren rechazados: menos del {number} % de freno</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Datos del tren rechazados: más del {number} % de freno</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Pupitre de conducción</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Tracción</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Freno</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutro</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Adelante</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Cabina activa</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Cabina inactiva</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Puertas</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Freno de emergencia</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Disyuntor</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantógrafo</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Silbato</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Otra cabina</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Pedir socorro</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Cabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automático activado</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automático desactivado</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Orden escrita</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecciones</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nueva misión manual</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Señal a {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} a {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Fin de la línea</translation>
    </message>
    <message>
        <source>{whole}.{tenths} km</source>
        <translation>{whole},{tenths} km</translation>
    </message>
    <message>
        <source>{number} m</source>
        <translation>{number} m</translation>
    </message>
    <message>
        <source>Keep under the permitted speed</source>
        <translation>Respete la velocidad permitida</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Introduzca los datos y pulse Inicio</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Rebase indebido: pare y reconozca</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Pulse Menú y luego Inicio</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Se ha perdido la velocidad externa</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>La velocidad viene del exterior</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Mueva la palanca para conducir</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Volviendo al inicio</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Viaje terminado; Inicio empieza otro</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Active la cabina</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Corte la tracción</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Mantenga H7 durante 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Mantenga 2 s el símbolo intermitente</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Responda en la pantalla</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS aplica el freno de urgencia</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS aplica el freno</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Seleccione la marcha adelante</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Espere a que abra la señal</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Suba la palanca para avanzar</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Pulse el ojo cuando parpadee</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Continuar en SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Iniciar SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Salir de SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Datos de {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>¿Datos de {name} completos?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Validar datos de {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Vista de datos de {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Ponga la palanca en deriva</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO se retira: frene para conducir</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO conduce; frene para conducir usted</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Abra las puertas</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Cierre las puertas</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Espere a la salida</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Avance hasta el punto de parada</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Pulse ATO en la pantalla para activarlo</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Active ATO en los ajustes, o conduzca</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Circule en deriva, como aconseja ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Mantenga la velocidad aconsejada</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Apague la cabina para terminar el retroceso</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Maniobre, o salga en el menú principal</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Aquí puede elegir marcha atrás</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Pare justo antes del paso a nivel</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Afloje el freno de emergencia</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Sin tensión: pida socorro</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Baje el pantógrafo</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Abra el disyuntor</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Suba el pantógrafo</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Cierre el disyuntor</translation>
    </message>
</context>
</TS>
