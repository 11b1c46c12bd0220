<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Über GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Zugkategorie</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Länge (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremshundertstel</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Vmax (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Vmax (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Achslastkategorie</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Druckdicht</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Lichtraumprofil</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-Geschw. (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>SR-Geschw. (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-Distanz (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Zugart</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Tf-Nummer</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Zugnummer</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Funknetztyp</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>GSM-R-Netz-ID</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Fahrt mit einem Funksystem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-ID</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC-Rufnummer</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-Code</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Over-
ride</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Daten-
ansicht</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spez.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Code VBC Nr. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Datenansicht</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Level 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Level 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Level 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Level 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Rangieren beenden</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Rangieren</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nicht führend</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Rangieren beibehalten</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Funkdaten</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Letztes RBC anrufen</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Kurzwahl verwenden</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>RBC-Daten eingeben</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Eingabe der RBC-Daten abgeschlossen?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-Daten</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>VBC setzen</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Eingabe „VBC setzen“ abgeschlossen?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Setzen des VBC bestätigen</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>VBC entfernen</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Eingabe „VBC entfernen“ abgeschlossen?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Entfernen des VBC bestätigen</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Bereitschaft</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-Wahlschalter</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktive Systemversion</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Reibwert</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-Geschw. / Distanz</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Schiene nicht glatt</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Schiene glatt</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Override</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>BMM-Reaktion wieder zulassen</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>BMM-Reaktion unterdrücken</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Zugintegrität</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Spezial</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Eingabe von SR-Geschwindigkeit / Distanz abgeschlossen?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Zugdaten</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Zugdateneingabe abgeschlossen?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Zugart wählen</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Daten ändern</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Zugdaten bestätigen</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Keine Verbindung zum EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Letzte Eingabe vielleicht verloren</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Bahnübergang nicht gesichert</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Bestätigung</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balisenlesefehler</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Streckenseitige Störung</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Fehler der Kommunikation</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Einfahrt in FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Einfahrt in OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Einfahrt in SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Unzulässige Bewegung</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM abgelehnt</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>SM-Anfrage fehlgeschlagen</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH abgelehnt</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-Anfrage fehlgeschlagen</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Strecke nicht kompatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Zugdaten geändert</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Sichere Zuglänge nicht mehr verfügbar</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Zug abgewiesen</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Unerlaubte Vorbeifahrt an EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Keine MA beim Levelwechsel empfangen</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-Distanz überschritten</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Haltbefehl in SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Haltbefehl in SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nothalt</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-Distanz überschritten</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-Distanz überschritten</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Keine Streckendaten</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} fordert Bremsung</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Strecke ungeeignet – Lichtraumprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Strecke ungeeignet – Traktionssystem</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Strecke ungeeignet – Achslastkategorie</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Anmeldung im FRMCS-Netz fehlgeschlagen</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Anmeldung im GSM-R-Netz fehlgeschlagen</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL nicht mehr erlaubt</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Wegmessung beeinträchtigt</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} nicht verfügbar</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} benötigt Daten</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>{name} ausgefallen</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO benötigt Daten</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Eingabe vollständig?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nationale Systeme</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Ende der Dateneingabe</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Auswahl spezifischer Daten</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Zugdaten abgelehnt: Länge über {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Zugdaten abgelehnt: Vmax über {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Zugdaten abgelehnt: Vmax über {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Zugdaten abgelehnt: Bremshundertstel unter {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Zugdaten abgelehnt: Bremshundertstel über {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Führerpult</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Fahren</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Bremsen</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Rückwärts</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vorwärts</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Führerraum ein</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Führerraum aus</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Türen</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Schnellbremse</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hauptschalter</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Stromabnehmer</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Pfeife</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Seite wechseln</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Hilfe rufen</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Führerraum B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automatik ein</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automatik aus</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Schriftlicher Befehl</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektionen</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Neue Fahrt von Hand</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Signal in {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} in {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Ende der Strecke</translation>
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
        <translation>Zulässige Geschwindigkeit einhalten</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Daten eingeben, dann Start drücken</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Trip: anhalten, dann bestätigen</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Menü drücken, dann Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Die externe Geschwindigkeit fehlt</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Die Geschwindigkeit kommt von außen</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Zum Übernehmen Hebel bewegen</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Zurück zum Start</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Fahrt beendet; Pos1 startet neu</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Führerraum einschalten</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Zugkraft abschalten</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>H7 2 s lang halten</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Blinkendes Symbol 2 s lang drücken</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Am Display antworten</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS löst die Zwangsbremsung aus</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS bremst</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Fahrtrichtung vorwärts wählen</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Auf Fahrtstellung des Signals warten</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Zum Fahren Hebel nach oben</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Das Auge drücken, wenn es blinkt</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Weiter in SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>SM beginnen</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>SM beenden</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Daten für {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Eingabe für {name} abgeschlossen?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Daten für {name} bestätigen</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Datenansicht {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Hebel auf Rollen stellen</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO gibt ab: bremsen und übernehmen</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO fährt; zum Übernehmen bremsen</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Türen öffnen</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Türen schließen</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Abfahrt abwarten</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Bis zum Halteplatz vorziehen</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Zum Starten ATO am Display drücken</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>ATO in den Einstellungen einschalten oder fahren</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Rollen lassen, wie ATO empfiehlt</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Empfohlene Geschwindigkeit halten</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Zum Beenden des Rücksetzens Führerstand ausschalten</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Rangieren, oder im Hauptmenü beenden</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Hier dürfen Sie Rückwärts wählen</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Kurz vor dem Bahnübergang halten</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Schnellbremse lösen</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Kein Strom: Hilfe rufen</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Stromabnehmer senken</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Hauptschalter ausschalten</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Stromabnehmer heben</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Hauptschalter einschalten</translation>
    </message>
</context>
</TS>
