<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="it" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Fuori GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Categoria treno</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lunghezza (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>% di massa frenata</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Velocità max (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Velocità max (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Carico assiale</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tenuta d&apos;aria</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Sagoma</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Velocità SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Velocità SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distanza SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tipo di treno</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID macchinista</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numero treno</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Tipo di rete radio</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID rete GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Missione con una sola radio</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>N. telefono RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Codice VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Supero</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Vedi
dati</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Codice VBC n. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Visualizzazione dati</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Livello</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Livello 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Livello 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Livello 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Livello 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Esci da manovra</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manovra</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Avvio</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Non di testa</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Mantieni manovra</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Dati radio</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Contatta ultimo RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Usa numero breve</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Inserisci dati RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Inserimento dati RBC completato?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Dati RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Lingua</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminosità</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Versione di sistema</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Imposta VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Inserimento del VBC da impostare completato?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Convalida impostazione VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Rimuovi VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Inserimento del VBC da rimuovere completato?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Convalida rimozione VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Impostazioni</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>In attesa</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Inserito</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Selettore ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Versione in uso</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Aderenza</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Velocità / distanza SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Rotaia non scivolosa</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Rotaia scivolosa</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Supero</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Ripristina reazione BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Inibisci reazione BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Integrità treno</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciale</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Inserimento velocità / distanza SR completato?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Dati treno</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Inserimento dati treno completato?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Scegli tipo</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Immetti dati</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Convalida dati treno</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Nessuna connessione con l&apos;EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Ultimo comando forse perso</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Passaggio a livello non protetto</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Riconoscimento</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sì</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Errore di lettura boa</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Guasto del sistema di terra</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Errore di comunicazione</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Ingresso in FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Ingresso in OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Ingresso in SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Movimento indebito</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM rifiutato</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Richiesta SM fallita</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH rifiutato</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Richiesta SH fallita</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Sistema di terra non compatibile</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Dati treno modificati</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Lunghezza sicura del convoglio non più disponibile</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Treno rifiutato</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Superamento indebito di EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Nessuna MA ricevuta alla transizione di livello</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distanza SR superata</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ordine di arresto in SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ordine di arresto in SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Arresto di emergenza</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distanza RV superata</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Distanza PT superata</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Descrizione della linea assente</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>Frenatura richiesta da {name}</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Itinerario non idoneo – sagoma</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Itinerario non idoneo – sistema di trazione</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Itinerario non idoneo – carico assiale</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Registrazione alla rete FRMCS fallita</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Registrazione alla rete GSM-R fallita</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL non più consentito</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Odometria degradata</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} non disponibile</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} richiede dati</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Guasto {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO richiede dati</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Inserimento completato?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Sistemi nazionali</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Fine inserimento dati</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Selezione dati specifici</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Dati treno rifiutati: lunghezza oltre {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Dati treno rifiutati: velocità oltre {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Dati treno rifiutati: velocità oltre {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Dati treno rifiutati: massa frenata sotto {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Dati treno rifiutati: massa frenata oltre {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Banco di guida</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Trazione</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Inerzia</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Freno</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Indietro</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutro</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avanti</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Banco abilitato</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Banco disabilitato</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Freno di emergenza</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Interruttore</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantografo</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Tromba</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Cambio banco</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Soccorso</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Cabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Guida automatica sì</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Guida automatica no</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Prescrizione scritta</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lezioni</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nuova missione manuale</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Segnale a {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} a {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Fine della linea</translation>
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
        <translation>Rispettare la velocità consentita</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Inserire i dati, poi premere Avvio</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Train trip: fermarsi, poi riconoscere</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Premere Menu, poi Avvio</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>La velocità esterna è persa</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>La velocità viene dall’esterno</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Muovere la leva per guidare</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Ritorno alla partenza</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Corsa finita; Home per ricominciare</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Abilitare il banco</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Togliere la trazione</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Tenere premuto H7 per 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Premere 2 s il simbolo lampeggiante</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Rispondere sul display</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS comanda la frenatura d’urgenza</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS comanda la frenatura</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Scegliere la marcia avanti</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Attendere la via libera</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Alzare la leva per partire</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Premere l’occhio quando lampeggia</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Continua in SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Avvia SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Esci da SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Dati {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Inserimento dati {name} completato?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Convalida dati {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Visualizzazione dati {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Portare la leva in inerzia</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO si disinserisce: frenare per guidare</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Guida ATO; frenare per subentrare</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Aprire le porte</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Chiudere le porte</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Attendere la partenza</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Avanzare fino al punto di arresto</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Premere ATO sul display per attivarlo</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Inserire ATO nelle impostazioni, o guidare</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Procedere per inerzia, come consiglia ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Tenere la velocità consigliata</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Spegnere la cabina per finire la retromarcia</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Manovrare, o uscire dal menu principale</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Qui si può scegliere la retromarcia</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Fermarsi subito prima del passaggio a livello</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Rilascia il freno di emergenza</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Manca tensione: chiedi soccorso</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Abbassa il pantografo</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Apri l&apos;interruttore principale</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Alza il pantografo</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Chiudi l&apos;interruttore principale</translation>
    </message>
</context>
</TS>
