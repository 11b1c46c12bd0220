<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sv" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Utanför GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Tågkategori</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Längd (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bromsprocent</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Största hast. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Största hast. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Axellastkategori</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Trycktätt</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Lastprofil</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-hastighet (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>SR-hastighet (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-avstånd (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tågtyp</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Förar-ID</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Tågnummer</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Typ av radionät</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>GSM-R-nät-ID</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Körning med ett radiosystem</translation>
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
        <translation>VBC-kod</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Meny</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Stopp-
pass.</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Visa
data</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Kod för VBC nr {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Visa data</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivå</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nivå 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nivå 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nivå 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nivå 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Avsluta växling</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Växling</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Ej ledande</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Behåll växling</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiodata</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Kontakta senaste RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Använd kortnummer</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Ange RBC-data</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Inmatning av RBC-data klar?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-data</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Språk</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volym</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Ljusstyrka</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversion</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Sätt VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Inmatning av VBC att sätta klar?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Bekräfta ny VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Ta bort VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Inmatning av VBC att ta bort klar?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Bekräfta borttagning av VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Inställningar</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Viloläge</translation>
    </message>
    <message>
        <source>On</source>
        <translation>På</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-väljare</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktiv systemversion</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhesion</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-hastighet / avstånd</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Ej halt spår</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Halt spår</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Stoppassage</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Tillåt reaktion på BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Spärra reaktion på BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Tågintegritet</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Special</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Inmatning av SR-hastighet / avstånd klar?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Tågdata</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Inmatning av tågdata klar?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Välj typ</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Ange data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Bekräfta tågdata</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Ingen förbindelse med EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Senaste inmatningen kan ha gått förlorad</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Plankorsning ej skyddad</translation>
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
        <translation>Balisläsningsfel</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Fel i markutrustningen</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikationsfel</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Övergång till FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Övergång till OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Övergång till SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Otillåten rullning</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM nekad</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Begäran om SM misslyckades</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH nekad</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Begäran om SH misslyckades</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Markutrustningen är inte kompatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Tågdata ändrade</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Säker tåglängd inte längre tillgänglig</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Tåget avvisat</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Otillåten passage av EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Inget MA mottaget vid nivåövergång</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-avstånd överskridet</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stopporder i SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stopporder i SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nödstopp</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-avstånd överskridet</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-avstånd överskridet</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Banbeskrivning saknas</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} begär broms</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Olämplig tågväg – lastprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Olämplig tågväg – traktionssystem</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Olämplig tågväg – axellastkategori</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Registrering i FRMCS-nätet misslyckades</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Registrering i GSM-R-nätet misslyckades</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL inte längre tillåtet</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Försämrad vägmätning</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} är inte tillgängligt</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} behöver data</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Fel i {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO behöver data</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Inmatning klar?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nationella system</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Avsluta inmatning</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Val av särskilda data</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Tågdata nekade: längd över {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Tågdata nekade: hastighet över {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Tågdata nekade: hastighet över {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Tågdata nekade: bromsprocent under {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Tågdata nekade: bromsprocent över {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Förarbord</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Pådrag</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Rulla</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Broms</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Back</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutral</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Fram</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Hytt på</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Hytt av</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Dörrar</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Nödbroms</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Huvudbrytare</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Strömavtagare</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Tyfon</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Byt hytt</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Begär hjälp</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Hytt B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Autoförare på</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Autoförare av</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Skriftlig order</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lektioner</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Ny manuell körning</translation>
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
        <translation>Banans slut</translation>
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
        <translation>Håll tillåten hastighet</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Ange data och tryck på Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Nödstopp: stanna och kvittera</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Tryck på Meny och sedan Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Den externa hastigheten saknas</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Hastigheten kommer utifrån</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Rör spaken för att ta över</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Tillbaka till start</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Körningen är slut; Home börjar om</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Aktivera hytten</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Slå av pådraget</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Håll in H7 i 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Håll den blinkande symbolen i 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Svara på skärmen</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS nödbromsar</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS bromsar</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Välj körriktning framåt</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Vänta på körsignal</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>För spaken uppåt för att köra</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Tryck på ögat när det blinkar</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Fortsätt i SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Starta SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Avsluta SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Data för {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Inmatning för {name} klar?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Bekräfta data för {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Visa data för {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Ställ spaken i rulläge</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO lämnar över: bromsa och ta över</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO kör; bromsa för att ta över</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Öppna dörrarna</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Stäng dörrarna</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Vänta på avgång</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Kör fram till stopplatsen</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Tryck på ATO på skärmen för att koppla in</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Slå på ATO i Inställningar, eller kör</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Rulla, som ATO föreslår</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Håll den föreslagna hastigheten</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Stäng av hytten för att avsluta backningen</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Växla, eller avsluta i huvudmenyn</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Här får du välja back</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Stanna strax före plankorsningen</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Lossa nödbromsen</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Ingen spänning: begär hjälp</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Fäll ned strömavtagaren</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Slå från huvudbrytaren</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Höj strömavtagaren</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Slå till huvudbrytaren</translation>
    </message>
</context>
</TS>
