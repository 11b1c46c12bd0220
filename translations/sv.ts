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
        <translation>RBC-telefonnummer</translation>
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
        <source>Settings</source>
        <translation>Inställningar</translation>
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
        <source>Runaway movement</source>
        <translation>Otillåten rullning</translation>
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
</context>
</TS>
