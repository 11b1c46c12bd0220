<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hr" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Izvan GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategorija vlaka</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Duljina (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Postotak kočenja</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Najv. brzina (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Najv. brzina (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Osovinska masa</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Nepropusnost</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Profil vozila</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Brzina SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Brzina SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Udaljenost SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Vrsta vlaka</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID strojovođe</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Broj vlaka</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Vrsta radiomreže</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID mreže GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Vožnja s jednim radijem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC-a</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Tel. broj RBC-a</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Kod VBC-a</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Glavni</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Prolaz</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Pregled</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Poseb.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Kod VBC-a br. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Pregled podataka</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Razina</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Razina 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Razina 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Razina 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Razina 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Završi manevriranje</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manevriranje</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Početak</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nevodeće</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Zadrži manevriranje</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radijski podaci</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Nazovi zadnji RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Koristi kratki broj</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Unesi podatke RBC-a</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Unos podataka RBC-a završen?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Podaci RBC-a</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Jezik</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Glasnoća</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Svjetlina</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Verzija sustava</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Postavi VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Unos VBC-a za postavljanje završen?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Potvrdi postavljanje VBC-a</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Ukloni VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Unos VBC-a za uklanjanje završen?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Potvrdi uklanjanje VBC-a</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Postavke</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Pripravnost</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Uključeno</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Birač ATO-a</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktivna verzija sustava</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhezija</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Brzina / udaljenost SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Tračnice nisu skliske</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Skliske tračnice</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Prolaz</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Dopusti reakciju na BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Spriječi reakciju na BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Cjelovitost vlaka</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Posebno</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Unos brzine / udaljenosti SR završen?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Podaci o vlaku</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Unos podataka o vlaku završen?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Odaberi vrstu</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Unesi podatke</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Potvrdi podatke o vlaku</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Nema veze s EVC-om</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Zadnji unos možda je izgubljen</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Cestovni prijelaz nije osiguran</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potvrda</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ne</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Greška čitanja balize</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Kvar pružne opreme</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Greška u komunikaciji</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Ulazak u FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Ulazak u OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Ulazak u SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Samopokretanje</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM odbijen</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Zahtjev za SM nije uspio</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH odbijen</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Zahtjev za SH nije uspio</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Pružna oprema nije kompatibilna</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Podaci o vlaku promijenjeni</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Sigurna duljina sastava više nije dostupna</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Vlak je odbijen</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nedopušten prolazak EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Pri promjeni razine nije primljen MA</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Udaljenost SR prekoračena</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Nalog za zaustavljanje u SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Nalog za zaustavljanje u SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Zaustavljanje u nuždi</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Udaljenost RV prekoračena</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Udaljenost PT prekoračena</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Nema opisa pruge</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} traži kočenje</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Neprikladan put – profil vozila</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Neprikladan put – sustav vuče</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Neprikladan put – osovinska masa</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Prijava u mrežu FRMCS nije uspjela</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Prijava u mrežu GSM-R nije uspjela</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL više nije dopušten</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Smetnja odometrije</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} nije dostupan</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} treba podatke</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Kvar {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO treba podatke</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Unos završen?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nacionalni sustavi</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Kraj unosa podataka</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Odabir posebnih podataka</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Podaci o vlaku odbijeni: duljina iznad {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Podaci o vlaku odbijeni: brzina iznad {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Podaci o vlaku odbijeni: brzina iznad {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Podaci o vlaku odbijeni: postotak kočenja ispod {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Podaci o vlaku odbijeni: postotak kočenja iznad {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Upravljački pult</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Vuča</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Zalet</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Kočnica</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Natrag</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutralno</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Naprijed</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Kabina uključena</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Kabina isključena</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Vrata</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Brzo kočenje</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Glavni prekidač</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantograf</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Sirena</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Druga kabina</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Zovi pomoć</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Kabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automat uključen</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automat isključen</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Pisani nalog</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lekcije</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nova ručna vožnja</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Signal za {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} za {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Kraj pruge</translation>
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
        <translation>Ne prekoračujte dopuštenu brzinu</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Unesite podatke i pritisnite Početak</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Prisilno kočenje: stanite i potvrdite</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Pritisnite Glavni, zatim Početak</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Vanjska brzina je izgubljena</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Brzina dolazi izvana</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Pomaknite ručicu za preuzimanje</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Povratak na početak</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Vožnja je završena; Home počinje novu</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Uključite kabinu</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Isključite vuču</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Držite H7 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Držite trepćući simbol 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Odgovorite na zaslonu</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS koči u nuždi</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS koči</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Odaberite smjer naprijed</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Pričekajte signal za slobodno</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Za vožnju gurnite ručicu gore</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Pritisnite oko kada trepće</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Nastavi u SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Započni SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Završi SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Podaci {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Unos podataka {name} završen?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Potvrdi podatke {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Pregled podataka {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Postavite ručicu u zalet</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO se isključuje: zakočite i preuzmite</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Vozi ATO; zakočite za preuzimanje</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Otvorite vrata</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Zatvorite vrata</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Pričekajte polazak</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Dovezite do mjesta zaustavljanja</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Za uključenje pritisnite ATO na zaslonu</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Uključite ATO u Postavkama ili vozite</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Vozite zaletom, kako savjetuje ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Držite preporučenu brzinu</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Za kraj vožnje unatrag isključite upravljačnicu</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Manevrirajte ili završite u glavnom izborniku</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Ovdje smijete odabrati vožnju unatrag</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Zaustavite se tik ispred prijelaza</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Otpustite brzu kočnicu</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Nema napona: pozovite pomoć</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Spustite pantograf</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Isključite glavni prekidač</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Podignite pantograf</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Uključite glavni prekidač</translation>
    </message>
</context>
</TS>
