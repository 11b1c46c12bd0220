<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nb" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Utenfor GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Togkategori</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lengde (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Bremseprosent</translation>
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
        <translation>Trykktett</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Lasteprofil</translation>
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
        <translation>SR-avstand (m)</translation>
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
        <translation>GSM-R-nett-ID</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Kjøring med ett radiosystem</translation>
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
        <translation>Vis
data</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spes.</translation>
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
        <translation>Avslutt skifting</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Skifting</translation>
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
        <translation>Behold skifting</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiodata</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Kontakt siste RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Bruk kortnummer</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Legg inn RBC-data</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Er RBC-data lagt inn?</translation>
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
        <translation>Volum</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Lysstyrke</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Systemversjon</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Sett VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Er ny VBC lagt inn?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Bekreft ny VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Fjern VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Er VBC som skal fjernes, lagt inn?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Bekreft fjerning av VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Innstillinger</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Hvilemodus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>På</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-velger</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktiv systemversjon</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhesjon</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-hastighet / avstand</translation>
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
        <translation>Stoppassering</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Tillat reaksjon på BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Sperr reaksjon på BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Togintegritet</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Spesial</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Er SR-hastighet / avstand lagt inn?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Togdata</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Er togdata lagt inn?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Velg type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Angi data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Bekreft togdata</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Ingen forbindelse med EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Siste inntasting kan ha gått tapt</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Planovergang ikke sikret</translation>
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
        <translation>Nei</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Baliselesefeil</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Feil i infrastrukturen</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikasjonsfeil</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Går over til FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Går over til OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Går over til SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Utilsiktet bevegelse</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM avslått</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Anmodning om SM mislyktes</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH avslått</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Anmodning om SH mislyktes</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Infrastrukturen er ikke kompatibel</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Togdata endret</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Sikker toglengde er ikke lenger tilgjengelig</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Toget er avvist</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Ikke tillatt passering av EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Ingen MA mottatt ved nivåovergang</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-avstand overskredet</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Stoppordre i SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Stoppordre i SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nødstopp</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-avstand overskredet</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-avstand overskredet</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Ingen sporbeskrivelse</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} krever bremsing</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Uegnet togvei – lasteprofil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Uegnet togvei – traksjonssystem</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Uegnet togvei – aksellastkategori</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Registrering i FRMCS-nettet mislyktes</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Registrering i GSM-R-nettet mislyktes</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL er ikke lenger tillatt</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Svekket veimåling</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} er ikke tilgjengelig</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} trenger data</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Feil i {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO trenger data</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Er alt lagt inn?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nasjonale systemer</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Avslutt inntasting</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Valg av spesifikke data</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Togdata avvist: lengde over {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Togdata avvist: hastighet over {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Togdata avvist: hastighet over {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Togdata avvist: bremseprosent under {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Togdata avvist: bremseprosent over {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Førerbord</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Pådrag</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Rulle</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Brems</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Bakover</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Nøytral</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Forover</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Førerrom på</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Førerrom av</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Dører</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Nødbrems</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hovedbryter</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Strømavtaker</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Fløyte</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Bytt ende</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Tilkall hjelp</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Førerrom B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Autofører på</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Autofører av</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Skriftlig ordre</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leksjoner</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Ny manuell kjøring</translation>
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
        <translation>Slutten av banen</translation>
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
        <translation>Hold tillatt hastighet</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Legg inn data, og trykk Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Nødstopp: stans, og kvitter</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Trykk Meny og deretter Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Den eksterne hastigheten mangler</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Hastigheten kommer utenfra</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Beveg spaken for å ta over</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Tilbake til start</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Turen er over; Home starter på nytt</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Aktiver førerrommet</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Slå av pådraget</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Hold H7 inne i 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Hold det blinkende symbolet i 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Svar på skjermen</translation>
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
        <translation>Velg kjøreretning forover</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Vent på kjørsignal</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Skyv spaken opp for å kjøre</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Trykk på øyet når det blinker</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Fortsett i SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Start SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Avslutt SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Data for {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Er data for {name} lagt inn?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Bekreft data for {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Vis data for {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Sett spaken på rulle</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO gir opp: brems for å ta over</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO kjører; brems for å ta over</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Åpne dørene</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Lukk dørene</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Vent på avgang</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Kjør fram til stoppunktet</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Trykk ATO på skjermen for å koble inn</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Slå på ATO i Innstillinger, eller kjør</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>La toget rulle, slik ATO anbefaler</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Hold anbefalt hastighet</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Slå av førerrommet for å avslutte ryggingen</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Skift, eller avslutt i hovedmenyen</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Her kan du velge revers</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Stopp like før planovergangen</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Løs nødbremsen</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Ingen strøm: tilkall hjelp</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Senk strømavtakeren</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Koble ut hovedbryteren</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Hev strømavtakeren</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Koble inn hovedbryteren</translation>
    </message>
</context>
</TS>
