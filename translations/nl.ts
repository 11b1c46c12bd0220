<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Buiten GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Treincategorie</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lengte (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Rempercentage</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Max. snelh. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Max. snelh. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Aslastcategorie</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Luchtdicht</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Omgrenzingsprofiel</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-snelheid (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>SR-snelheid (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-afstand (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Treintype</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Machinist-ID</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Treinnummer</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Type radionetwerk</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>GSM-R-netwerk-ID</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Missie met één radiosysteem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-ID</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Telefoonnr. RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-code</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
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
        <translation>Toon
data</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Code VBC nr. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Gegevensoverzicht</translation>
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
        <translation>Rangeren beëindigen</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Rangeren</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Niet-leidend</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Rangeren aanhouden</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiogegevens</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Laatste RBC oproepen</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Verkort nummer gebruiken</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>RBC-gegevens invoeren</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Invoer RBC-gegevens voltooid?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-gegevens</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helderheid</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systeemversie</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>VBC instellen</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Invoer van in te stellen VBC voltooid?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Instellen VBC bevestigen</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>VBC verwijderen</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Invoer van te verwijderen VBC voltooid?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Verwijderen VBC bevestigen</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Stand-by</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Aan</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-keuzeschakelaar</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Actieve systeemversie</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhesie</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-snelheid / afstand</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Geen glad spoor</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Glad spoor</translation>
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
        <translation>BMM-reactie herstellen</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>BMM-reactie onderdrukken</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Treinintegriteit</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciaal</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Invoer SR-snelheid / afstand voltooid?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Treingegevens</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Invoer treingegevens voltooid?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Kies type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Invoer data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Treingegevens bevestigen</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Geen verbinding met de EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Laatste invoer mogelijk verloren</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Overweg niet beveiligd</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Bevestiging</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nee</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balise-leesfout</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Storing baanapparatuur</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Communicatiefout</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Overgang naar FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Overgang naar OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Overgang naar SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Ongewenste beweging</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM geweigerd</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>SM-aanvraag mislukt</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH geweigerd</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-aanvraag mislukt</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Baanapparatuur niet compatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Treingegevens gewijzigd</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Veilige treinlengte niet meer beschikbaar</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Trein geweigerd</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>EOA / LOA ongeoorloofd gepasseerd</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Geen MA ontvangen bij levelovergang</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-afstand overschreden</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stopopdracht in SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stopopdracht in SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Noodstop</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-afstand overschreden</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-afstand overschreden</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Geen baanbeschrijving</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>Remopdracht van {name}</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Route ongeschikt – omgrenzingsprofiel</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Route ongeschikt – tractiesysteem</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Route ongeschikt – aslastcategorie</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Aanmelding bij FRMCS-netwerk mislukt</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Aanmelding bij GSM-R-netwerk mislukt</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL niet meer toegestaan</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Odometrie verstoord</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} niet beschikbaar</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} heeft gegevens nodig</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Storing {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO heeft gegevens nodig</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Invoer compleet?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nationale systemen</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Einde gegevensinvoer</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Keuze specifieke gegevens</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Treingegevens geweigerd: lengte boven {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Treingegevens geweigerd: snelheid boven {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Treingegevens geweigerd: snelheid boven {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Treingegevens geweigerd: rempercentage onder {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Treingegevens geweigerd: rempercentage boven {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Stuurtafel</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Tractie</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Uitrollen</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Remmen</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Achteruit</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutraal</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vooruit</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Cabine aan</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Cabine uit</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Deuren</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Noodrem</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hoofdschak.</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantograaf</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Tyfoon</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Kopmaken</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Hulp vragen</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Cabine B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automaat aan</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automaat uit</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Schriftelijke aanwijzing</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lessen</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nieuwe rit met de hand</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Sein over {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} over {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Einde van de lijn</translation>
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
        <translation>Blijf onder de toegestane snelheid</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Voer de gegevens in en druk op Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Trip: stop en bevestig daarna</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Druk op Menu en dan op Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>De externe snelheid is weggevallen</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>De snelheid komt van buiten</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Beweeg de hendel om over te nemen</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Terug naar het begin</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>De rit is voorbij; Home begint opnieuw</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Schakel de cabine in</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Schakel de tractie af</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Houd H7 2 s ingedrukt</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Houd het knipperende symbool 2 s vast</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Antwoord op het scherm</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS voert een noodremming uit</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS remt</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Kies rijrichting vooruit</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Wacht tot het sein veilig komt</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Duw de hendel omhoog om te rijden</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Druk op het oog als het knippert</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Doorgaan in SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>SM starten</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>SM beëindigen</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Gegevens {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Invoer voor {name} voltooid?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Gegevens {name} bevestigen</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Gegevensoverzicht {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Zet de hendel op uitrollen</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO stopt ermee: rem om over te nemen</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO rijdt; rem om over te nemen</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Open de deuren</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Sluit de deuren</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Wacht op het vertrek</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Rijd op tot de stopplaats</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Druk op ATO op het scherm om te starten</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Zet ATO aan in de instellingen, of rijd</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Laat uitrollen, zoals ATO adviseert</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Houd de adviessnelheid aan</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Schakel de cabine uit om achteruitrijden te beëindigen</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Rangeer, of beëindig in het hoofdmenu</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Hier mag u achteruit kiezen</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Stop vlak voor de overweg</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Los de noodrem</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Geen spanning: vraag hulp</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Laat de pantograaf neer</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Zet de hoofdschakelaar uit</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Zet de pantograaf op</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Zet de hoofdschakelaar aan</translation>
    </message>
</context>
</TS>
