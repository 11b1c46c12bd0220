<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fi" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Yli GC:n</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Junaluokka</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Pituus (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Jarrupainoprosentti</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Sn (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Sn (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Akselipainoluokka</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Painetiivis</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Kuormaulottuma</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-nopeus (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>SR-nopeus (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-matka (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Junatyyppi</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Kuljettajatunnus</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Junanumero</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Radioverkon tyyppi</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>GSM-R-verkko</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Ajo yhdellä radiolla</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-tunnus</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC:n numero</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-koodi</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Valikko</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Ohitus</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Tiedot</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Erit.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>VBC-koodi nro {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Tietonäkymä</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Taso</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Taso 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Taso 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Taso 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Taso 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Lopeta vaihtotyö</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Vaihtotyö</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Aloita</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Ei-johtava</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Jatka vaihtotyötä</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radiotiedot</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Yhteys viime RBC:hen</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Käytä lyhytnumeroa</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Syötä RBC-tiedot</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Onko RBC-tiedot syötetty?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-tiedot</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Kieli</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Äänenvoimakkuus</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Kirkkaus</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Järjestelmäversio</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Aseta VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Onko asetettava VBC syötetty?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Vahvista VBC:n asetus</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Poista VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Onko poistettava VBC syötetty?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Vahvista VBC:n poisto</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Asetukset</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Valmiustila</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Päällä</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-valitsin</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Käytössä oleva versio</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Kitka</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-nopeus / matka</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Pitävä kisko</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Liukas kisko</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Ohitus</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Salli BMM-reaktio</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Estä BMM-reaktio</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Junan eheys</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Erityistoiminnot</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Onko SR-nopeus / matka syötetty?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Junatiedot</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Onko junatiedot syötetty?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Valitse tyyppi</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Syötä tiedot</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Vahvista junatiedot</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Ei yhteyttä EVC:hen</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Viimeinen syöte on voinut kadota</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Tasoristeystä ei ole turvattu</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Kuittaus</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Kyllä</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ei</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Baliisin lukuvirhe</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Ratalaitevika</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Tiedonsiirtovirhe</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Siirrytään FS-tilaan</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Siirrytään OS-tilaan</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Siirrytään SM-tilaan</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Tahaton liike</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM evätty</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>SM-pyyntö epäonnistui</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH evätty</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-pyyntö epäonnistui</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Ratalaitteet eivät ole yhteensopivia</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Junatiedot muuttuneet</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Turvallinen junapituus ei ole enää saatavilla</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Juna hylätty</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Luvaton EOA:n / LOA:n ohitus</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Ei ajolupaa tason vaihtuessa</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-matka ylitetty</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Pysähtymiskäsky SH-tilassa</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Pysähtymiskäsky SR-tilassa</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Hätäpysäytys</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-matka ylitetty</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-matka ylitetty</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Ei ratakuvausta</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} vaatii jarrutusta</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Sopimaton reitti – kuormaulottuma</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Sopimaton reitti – sähköjärjestelmä</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Sopimaton reitti – akselipainoluokka</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>FRMCS-verkkoon kirjautuminen epäonnistui</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>GSM-R-verkkoon kirjautuminen epäonnistui</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL ei ole enää sallittu</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Matkanmittaus heikentynyt</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} ei ole käytettävissä</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} tarvitsee tietoja</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>{name} vikaantunut</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO tarvitsee tietoja</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Onko tiedot syötetty?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Kansalliset järjestelmät</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Lopeta syöttö</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Erityistietojen valinta</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Junatiedot hylätty: pituus yli {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Junatiedot hylätty: nopeus yli {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Junatiedot hylätty: nopeus yli {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Junatiedot hylätty: jarrupaino alle {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Junatiedot hylätty: jarrupaino yli {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Ajopöytä</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Veto</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Rullaus</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Jarru</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Taakse</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Vapaa</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Eteen</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Ohjaamo päällä</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Ohjaamo pois</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Ovet</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Hätäjarru</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Pääkatkaisija</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Virroitin</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Vihellin</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Vaihda päätä</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Kutsu apua</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Ohjaamo B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automaatti päällä</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automaatti pois</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Kirjallinen määräys</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Oppitunnit</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Uusi ajo käsin</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Opastin: {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name}: {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Radan pää</translation>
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
        <translation>Noudata sallittua nopeutta</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Syötä tiedot ja paina Aloita</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Pakkopysäytys: pysähdy ja kuittaa</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Paina Valikko ja sitten Aloita</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Ulkoinen nopeustieto puuttuu</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Nopeus tulee ulkopuolelta</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Ota ohjaus liikuttamalla kahvaa</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Palataan alkuun</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Ajo päättyi; Home aloittaa uuden</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Kytke ohjaamo päälle</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Katkaise veto</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Pidä H7 painettuna 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Paina vilkkuvaa symbolia 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Vastaa näytöllä</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS hätäjarruttaa</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS jarruttaa</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Valitse ajosuunta eteen</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Odota ajon sallivaa opastetta</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Lähde työntämällä kahvaa ylös</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Paina silmää, kun se vilkkuu</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Jatka SM-tilassa</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Aloita SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Lopeta SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>{name}: tiedot</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>{name}: onko tiedot syötetty?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>{name}: vahvista tiedot</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>{name}: tietonäkymä</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Siirrä kahva rullaukselle</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO luopuu: jarruta ja ota ohjaus</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO ajaa; ota ohjaus jarruttamalla</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Avaa ovet</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Sulje ovet</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Odota lähtöä</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Aja pysähtymispaikalle</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Kytke ATO painamalla sitä näytöllä</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Ota ATO käyttöön Asetuksissa tai aja</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Rullaa, kuten ATO suosittelee</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Noudata suositeltua nopeutta</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Lopeta peruutus sammuttamalla ohjaamo</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Tee vaihtotyötä tai lopeta päävalikosta</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Tässä saat valita suunnan taakse</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Pysähdy juuri ennen tasoristeystä</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Irrota hätäjarru</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Ei jännitettä: kutsu apua</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Laske virroitin</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Avaa pääkatkaisija</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Nosta virroitin</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Sulje pääkatkaisija</translation>
    </message>
</context>
</TS>
