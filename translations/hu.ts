<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="hu" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>GC-n túli</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Vonatkategória</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Hossz (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Fékszázalék</translation>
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
        <translation>Tengelyterhelés</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Légtömör</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Rakszelvény</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>SR-seb. (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>SR-seb. (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>SR-távolság (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Vonattípus</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>Vezetőazonosító</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Vonatszám</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Rádióhálózat típusa</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>GSM-R-hálózat</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Menet egy rádióval</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>RBC-azonosító</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>RBC-telefonszám</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>VBC-kód</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Megha-
ladás</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Adat-
nézet</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>{number}. VBC kódja</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Adatnézet</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Szint</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>1. szint</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>2. szint</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>3. szint</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>0. szint</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Tolatás vége</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Tolatás</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Indítás</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nem vezető</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Tolatás fenntartása</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Rádióadatok</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Utolsó RBC hívása</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Rövid hívószám</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>RBC-adatok megadása</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>RBC-adatok bevitele kész?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>RBC-adatok</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Nyelv</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Hangerő</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Fényerő</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Rendszerverzió</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>VBC beállítása</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>A beállítandó VBC bevitele kész?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>VBC beállításának jóváhagyása</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>VBC törlése</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>A törlendő VBC bevitele kész?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>VBC törlésének jóváhagyása</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Beállítások</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Készenlét</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Be</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>ATO-választó</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktív rendszerverzió</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Tapadás</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>SR-sebesség / távolság</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Nem csúszós sín</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Csúszós sín</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Meghaladás</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>BMM-reakció engedélyezése</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>BMM-reakció tiltása</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Vonatintegritás</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciális</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>SR-sebesség / távolság bevitele kész?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Vonatadatok</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Vonatadatok bevitele kész?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Típus</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Adatok</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Vonatadatok jóváhagyása</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Nincs kapcsolat az EVC-vel</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Az utolsó bevitel elveszhetett</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Az útátjáró nincs fedezve</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Nyugtázás</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Igen</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nem</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Balízolvasási hiba</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Pálya menti hiba</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Kommunikációs hiba</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Belépés FS módba</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Belépés OS módba</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Belépés SM módba</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Megfutamodás</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM elutasítva</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>SM-kérés sikertelen</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH elutasítva</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>SH-kérés sikertelen</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>A pálya nem kompatibilis</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>A vonatadatok megváltoztak</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>A biztonságos vonathossz már nem elérhető</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Vonat elutasítva</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>EOA / LOA jogosulatlan meghaladása</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Szintváltáskor nem érkezett MA</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>SR-távolság túllépve</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Megállj parancs SH módban</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Megállj parancs SR módban</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Vészmegállítás</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>RV-távolság túllépve</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>PT-távolság túllépve</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Nincs pályaleírás</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} fékezést kér</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Alkalmatlan útvonal – rakszelvény</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Alkalmatlan útvonal – vontatási rendszer</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Alkalmatlan útvonal – tengelyterhelés</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>FRMCS-regisztráció sikertelen</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>GSM-R-regisztráció sikertelen</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL már nem engedélyezett</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Pontatlan útmérés</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} nem elérhető</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} adatokat kér</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>{name} meghibásodott</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>Az ATO adatokat kér</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Bevitel kész?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nemzeti rendszerek</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Adatbevitel vége</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Egyedi adatok kiválasztása</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Vonatadatok elutasítva: a hossz {number} m feletti</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Vonatadatok elutasítva: a sebesség {number} km/h feletti</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Vonatadatok elutasítva: a sebesség {number} mph feletti</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Vonatadatok elutasítva: a fékszázalék {number} % alatti</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Vonatadatok elutasítva: a fékszázalék {number} % feletti</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Vezetőasztal</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Vontatás</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Kifuttatás</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Fék</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Hátra</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Semleges</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Előre</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Vezetőállás be</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Vezetőállás ki</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Ajtók</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Vészfék</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Főmegszakító</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Áramszedő</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Kürt</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Álláscsere</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Segélykérés</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>B vezetőállás</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automata be</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automata ki</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Írásbeli rendelkezés</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leckék</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Új menet kézzel</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Jelző: {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name}: {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>A vonal vége</translation>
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
        <translation>Tartsa be a megengedett sebességet</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Adja meg az adatokat, majd Indítás</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Kényszerfékezés: álljon meg, majd nyugtázza</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Nyomja meg: Menü, majd Indítás</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>A külső sebességjel megszűnt</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>A sebesség kívülről érkezik</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Az átvételhez mozdítsa meg a kart</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Vissza a kezdőpontra</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Vége a menetnek; a Home újat indít</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Kapcsolja be a vezetőállást</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Szüntesse meg a vontatást</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Tartsa nyomva a H7-et 2 s-ig</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Nyomja 2 s-ig a villogó jelet</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Válaszoljon a kijelzőn</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>Az ETCS vészfékez</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>Az ETCS fékez</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Válassza az előre irányt</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Várja meg a szabad jelzést</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Az induláshoz tolja fel a kart</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Nyomja meg a szemet, ha villog</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>SM folytatása</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>SM indítása</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>SM vége</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>{name} adatai</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>{name} adatainak bevitele kész?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>{name} adatainak jóváhagyása</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>{name} adatnézet</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Állítsa a kart kifuttatásra</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>Az ATO kilép: fékezzen és vegye át</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Az ATO vezet; az átvételhez fékezzen</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Nyissa ki az ajtókat</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Zárja be az ajtókat</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Várja meg az indulást</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Húzzon előre a megállás helyéig</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Az indításhoz nyomja meg az ATO gombot</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Kapcsolja be az ATO-t a Beállításokban, vagy vezessen</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Futtassa ki, ahogy az ATO javasolja</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Tartsa a javasolt sebességet</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>A hátramenet végén kapcsolja ki a vezetőállást</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Tolasson, vagy lépjen ki a főmenüben</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Itt választhat hátramenetet</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Álljon meg közvetlenül az útátjáró előtt</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Oldja a vészféket</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Nincs feszültség: kérjen segélyt</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Engedje le az áramszedőt</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Kapcsolja ki a főmegszakítót</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Emelje fel az áramszedőt</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Kapcsolja be a főmegszakítót</translation>
    </message>
</context>
</TS>
