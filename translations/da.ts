<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="da" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Uden for GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Togkategori</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Længde (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremseprocent</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Maks. hast. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Maks. hast. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Aksellastkategori</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tryktæt</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Læsseprofil</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-hast. (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>SR-hast. (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-afstand (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Togtype</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Fører-ID</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Tognummer</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Radionettype</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>GSM-R-net-ID</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Kørsel med ét radiosystem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-ID</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC-nummer</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-kode</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Passér
stop</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Vis
data</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Kode for VBC nr. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Vis data</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Niveau 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Niveau 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Niveau 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Niveau 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Afslut rangering</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Rangering</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Ikke-ledende</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Bevar rangering</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiodata</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Kontakt seneste RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Brug kortnummer</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Indtast RBC-data</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Er RBC-data indtastet?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-data</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprog</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lydstyrke</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Lysstyrke</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Sæt VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Er den nye VBC indtastet?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Bekræft ny VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Fjern VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Er den VBC, der skal fjernes, indtastet?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Bekræft fjernelse af VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Indstillinger</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Standby</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Til</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-vælger</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktiv systemversion</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhæsion</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-hastighed / afstand</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Ikke glatte skinner</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Glatte skinner</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Passér stop</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Tillad reaktion på BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Spær reaktion på BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Togintegritet</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciel</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Er SR-hastighed / afstand indtastet?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Togdata</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Er togdata indtastet?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Vælg type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Indtast data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Bekræft togdata</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Ingen forbindelse til EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Seneste indtastning kan være gået tabt</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Overkørsel ikke sikret</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Kvittering</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nej</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Baliselæsefejl</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Fejl i det faste udstyr</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikationsfejl</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Skifter til FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Skifter til OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Skifter til SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Utilsigtet bevægelse</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM afvist</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Anmodning om SM mislykkedes</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH afvist</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Anmodning om SH mislykkedes</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Det faste udstyr er ikke kompatibelt</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Togdata ændret</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Sikker toglængde er ikke længere tilgængelig</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Toget er afvist</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Uautoriseret passage af EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Ingen MA modtaget ved niveauskift</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-afstand overskredet</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stopordre i SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stopordre i SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nødstop</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-afstand overskredet</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-afstand overskredet</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Ingen sporbeskrivelse</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} kræver bremsning</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Uegnet togvej – læsseprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Uegnet togvej – traktionssystem</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Uegnet togvej – aksellastkategori</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Registrering på FRMCS-nettet mislykkedes</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Registrering på GSM-R-nettet mislykkedes</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL er ikke længere tilladt</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Forringet vejmåling</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} er ikke tilgængelig</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} mangler data</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Fejl i {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO mangler data</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Er alt indtastet?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nationale systemer</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Afslut indtastning</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Valg af særlige data</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Togdata afvist: længde over {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Togdata afvist: hastighed over {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Togdata afvist: hastighed over {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Togdata afvist: bremseprocent under {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Togdata afvist: bremseprocent over {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Førerbord</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Træk</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Rul</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Bremse</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Bak</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Frem</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Førerrum til</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Førerrum fra</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Døre</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Nødbremse</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hovedafbryder</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Strømaftager</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Horn</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Skift ende</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Tilkald hjælp</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Førerrum B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Autofører til</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Autofører fra</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Skriftlig ordre</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektioner</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Ny manuel kørsel</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Signal om {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} om {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Strækningens ende</translation>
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
        <translation>Overhold den tilladte hastighed</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Indtast data, og tryk på Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Nødbremsning: stands, og kvittér</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Tryk på Menu og derefter Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Den eksterne hastighed mangler</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Hastigheden kommer udefra</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Bevæg håndtaget for at overtage</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Tilbage til start</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Turen er slut; Home starter forfra</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Aktivér førerrummet</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Slå trækkraften fra</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Hold H7 nede i 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Hold det blinkende symbol i 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Svar på skærmen</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS nødbremser</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS bremser</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Vælg kørselsretning frem</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Vent på, at signalet viser kør</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Skub håndtaget op for at køre</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Tryk på øjet, når det blinker</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Fortsæt i SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Start SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Afslut SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Data for {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Er data for {name} indtastet?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Bekræft data for {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Vis data for {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Sæt håndtaget på rul</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO giver op: brems for at overtage</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO kører; brems for at overtage</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Åbn dørene</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Luk dørene</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Vent på afgang</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Kør frem til standsningsstedet</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Tryk på ATO på skærmen for at indkoble</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Slå ATO til i Indstillinger, eller kør</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Lad toget rulle, som ATO anbefaler</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Hold den anbefalede hastighed</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Sluk førerrummet for at afslutte bakningen</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Rangér, eller afslut i hovedmenuen</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Her må du vælge bak</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Stands lige før overkørslen</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Løs nødbremsen</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Ingen strøm: tilkald hjælp</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Sænk strømaftageren</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Udkobl hovedafbryderen</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Hæv strømaftageren</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Indkobl hovedafbryderen</translation>
    </message>
</context>
</TS>
