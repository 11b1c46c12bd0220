<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sl" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Izven GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategorija vlaka</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Dolžina (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Zavorni odstotek</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Najv. hitrost (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Najv. hitrost (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Osna obremenitev</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Zrakotesnost</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Nakladalni profil</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Hitrost SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Hitrost SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Razdalja SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Vrsta vlaka</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID strojevodje</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Številka vlaka</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Vrsta omrežja</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID omrežja GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Vožnja z enim radiem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Tel. številka RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Koda VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Glavni</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Prevoz</translation>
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
        <translation>Koda VBC št. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Pregled podatkov</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivo</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nivo 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nivo 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nivo 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nivo 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Končaj premik</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Premik</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Začetek</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nevodilno</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Ohrani premik</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Radijski podatki</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Pokliči zadnji RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Uporabi kratko številko</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Vnesi podatke RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Je vnos podatkov RBC končan?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Podatki RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Jezik</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Glasnost</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Svetlost</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Različica sistema</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Nastavi VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Je vnos VBC za nastavitev končan?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Potrdi nastavitev VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Odstrani VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Je vnos VBC za odstranitev končan?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Potrdi odstranitev VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Nastavitve</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Mirovanje</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Vklop</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Izbirnik ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Aktivna različica sistema</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhezija</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Hitrost / razdalja SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Nespolzek tir</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Spolzek tir</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Prevoz</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Dovoli odziv na BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Zadrži odziv na BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Celovitost vlaka</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Posebno</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Je vnos hitrosti / razdalje SR končan?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Podatki o vlaku</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Je vnos podatkov o vlaku končan?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Izberi vrsto</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Vnesi podatke</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Potrdi podatke o vlaku</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Ni povezave z EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Zadnji vnos je morda izgubljen</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Nivojski prehod ni zavarovan</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potrditev</translation>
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
        <translation>Napaka pri branju balize</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Okvara progovne opreme</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Napaka v komunikaciji</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Vstop v FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Vstop v OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Vstop v SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Nenadzorovano gibanje</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM zavrnjen</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Zahteva za SM ni uspela</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH zavrnjen</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Zahteva za SH ni uspela</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Progovna oprema ni združljiva</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Podatki o vlaku spremenjeni</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Varna dolžina sestave ni več na voljo</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Vlak je zavrnjen</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nedovoljen prevoz EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Ob prehodu nivoja ni prejetega MA</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Razdalja SR presežena</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ukaz za ustavitev v SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ukaz za ustavitev v SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Ustavitev v sili</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Razdalja RV presežena</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Razdalja PT presežena</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Ni opisa proge</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} zahteva zaviranje</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Neustrezna pot – nakladalni profil</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Neustrezna pot – sistem vleke</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Neustrezna pot – osna obremenitev</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Prijava v omrežje FRMCS ni uspela</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Prijava v omrežje GSM-R ni uspela</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL ni več dovoljen</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Motena odometrija</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} ni na voljo</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} potrebuje podatke</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Okvara {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO potrebuje podatke</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Je vnos končan?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Nacionalni sistemi</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Konec vnosa podatkov</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Izbira posebnih podatkov</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Podatki o vlaku zavrnjeni: dolžina nad {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Podatki o vlaku zavrnjeni: hitrost nad {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Podatki o vlaku zavrnjeni: hitrost nad {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Podatki o vlaku zavrnjeni: zavorni odstotek pod {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Podatki o vlaku zavrnjeni: zavorni odstotek nad {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Upravljalni pult</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Vleka</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Iztek</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Zavora</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Nazaj</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Nevtralno</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Naprej</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Kabina vklopljena</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Kabina izklopljena</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Vrata</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Zasilna zavora</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Glavno stikalo</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Odjemnik toka</translation>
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
        <translation>Klic pomoči</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Kabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Avtomat vklopljen</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Avtomat izklopljen</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Pisni nalog</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lekcije</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nova ročna vožnja</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Signal čez {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} čez {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Konec proge</translation>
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
        <translation>Ne prekoračite dovoljene hitrosti</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Vnesite podatke in pritisnite Začetek</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Prisilna ustavitev: ustavite in potrdite</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Pritisnite Glavni, nato Začetek</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Zunanja hitrost je izgubljena</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Hitrost prihaja od zunaj</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Za prevzem premaknite ročico</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Vračanje na začetek</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Vožnja je končana; Home začne novo</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Vklopite kabino</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Izklopite vleko</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Držite H7 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Držite utripajoči simbol 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Odgovorite na zaslonu</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS zavira v sili</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS zavira</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Izberite smer naprej</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Počakajte na signal za prosto</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Za vožnjo potisnite ročico navzgor</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Pritisnite oko, ko utripa</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Nadaljuj v SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Začni SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Končaj SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Podatki {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Je vnos podatkov {name} končan?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Potrdi podatke {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Pregled podatkov {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Postavite ročico v iztek</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO se izklaplja: zavrite in prevzemite</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Vozi ATO; za prevzem zavrite</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Odprite vrata</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Zaprite vrata</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Počakajte na odhod</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Zapeljite do mesta ustavitve</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Za vklop pritisnite ATO na zaslonu</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Vklopite ATO v Nastavitvah ali vozite</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Vozite v izteku, kot svetuje ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Držite priporočeno hitrost</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Za konec vzvratne vožnje izklopite kabino</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Premikajte ali končajte v glavnem meniju</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Tu smete izbrati smer nazaj</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Ustavite tik pred prehodom</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Popustite zasilno zavoro</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Ni napetosti: pokličite pomoč</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Spustite odjemnik toka</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Izklopite glavno stikalo</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Dvignite odjemnik toka</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Vklopite glavno stikalo</translation>
    </message>
</context>
</TS>
