<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="sk" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Mimo GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategória vlaku</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Dĺžka (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Brzdiace percentá</translation>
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
        <translation>Hmotnosť na nápravu</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tlakotesnosť</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Obrys vozidla</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Rýchlosť SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Rýchlosť SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Vzdialenosť SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Typ vlaku</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID rušňovodiča</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Číslo vlaku</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Typ rádiovej siete</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID siete GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Misia s jedným rádiom</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Telefónne číslo RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Kód VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hlavné</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Potla-
čenie</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Prehľad
dát</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Špec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Kód VBC č. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Prehľad dát</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Úroveň</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Úroveň 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Úroveň 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Úroveň 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Úroveň 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Ukončiť posun</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Štart</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nevedúci</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Zachovať posun</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Rádiové dáta</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Spojiť s posledným RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Použiť skrátené číslo</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Zadať dáta RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Zadanie dát RBC dokončené?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Dáta RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Jazyk</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Hlasitosť</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Jas</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Verzia systému</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Nastaviť VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Zadanie VBC na nastavenie dokončené?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Potvrdiť nastavenie VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Odstrániť VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Zadanie VBC na odstránenie dokončené?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Potvrdiť odstránenie VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Nastavenia</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Pohotovosť</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Zapnuté</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Volič ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Použitá verzia systému</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhézia</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Rýchlosť / vzdialenosť SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Neklzká koľaj</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Klzká koľaj</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Potlačenie</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Obnoviť reakciu na BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Blokovať reakciu na BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Celistvosť vlaku</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Špeciálne</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Zadanie rýchlosti / vzdialenosti SR dokončené?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Dáta o vlaku</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Zadanie dát o vlaku dokončené?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Vybrať typ</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Zadať dáta</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Potvrdiť dáta o vlaku</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Nie je spojenie s EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Posledné zadanie sa možno stratilo</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Priecestie nie je zabezpečené</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potvrdenie</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Áno</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Chyba čítania balízy</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Porucha traťovej časti</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Chyba komunikácie</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Vstup do FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Vstup do OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Vstup do SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Nežiaduci pohyb</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM zamietnutý</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Žiadosť o SM zlyhala</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH zamietnutý</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Žiadosť o SH zlyhala</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Traťová časť nie je kompatibilná</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Dáta o vlaku zmenené</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Bezpečná dĺžka súpravy už nie je dostupná</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Vlak odmietnutý</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nedovolené prejdenie EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Pri zmene úrovne nebolo prijaté MA</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Vzdialenosť SR prekročená</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Príkaz na zastavenie v SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Príkaz na zastavenie v SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Núdzové zastavenie</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Vzdialenosť RV prekročená</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Vzdialenosť PT prekročená</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Chýba opis trate</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} požaduje brzdenie</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Nevhodná trať – obrys vozidla</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Nevhodná trať – trakčná sústava</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Nevhodná trať – hmotnosť na nápravu</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Registrácia do siete FRMCS zlyhala</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Registrácia do siete GSM-R zlyhala</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL už nie je povolený</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Zhoršená odometria</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} nie je k dispozícii</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} vyžaduje dáta</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Porucha {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO vyžaduje dáta</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Zadanie dokončené?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Národné systémy</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Koniec zadávania dát</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Výber špecifických dát</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Dáta o vlaku odmietnuté: dĺžka nad {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Dáta o vlaku odmietnuté: max. rýchlosť nad {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Dáta o vlaku odmietnuté: max. rýchlosť nad {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Dáta o vlaku odmietnuté: brzdiace percentá pod {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Dáta o vlaku odmietnuté: brzdiace percentá nad {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Pult rušňovodiča</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Ťah</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Výbeh</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Brzda</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Vzad</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutrál</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vpred</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Stanovište zapnuté</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Stanovište vypnuté</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Dvere</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Rýchlobrzda</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hlavný vypínač</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Zberač</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Húkačka</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Zmeniť kabínu</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Privolať pomoc</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Kabína B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automat zapnutý</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automat vypnutý</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Písomný rozkaz</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lekcie</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nová jazda ručne</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Návestidlo o {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} o {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Koniec trate</translation>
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
        <translation>Neprekračujte dovolenú rýchlosť</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Zadajte dáta a stlačte Štart</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Nedovolené prejdenie: zastavte a potvrďte</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Stlačte Hlavné, potom Štart</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Vonkajšia rýchlosť nie je k dispozícii</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Rýchlosť prichádza zvonka</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Pohybom páky prevezmete riadenie</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Návrat na začiatok</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Jazda sa skončila; Home začne novú</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Zapnite stanovište</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Vyraďte páku z ťahu</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Podržte H7 na 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Podržte blikajúci symbol 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Odpovedzte na displeji</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS zavádza núdzové brzdenie</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS brzdí</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Zvoľte smer vpred</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Počkajte na povoľujúcu návesť</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Na jazdu posuňte páku nahor</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Stlačte oko, keď bliká</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Pokračovať v SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Začať SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Ukončiť SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Dáta {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Zadanie dát {name} dokončené?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Potvrdiť dáta {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Prehľad dát {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Prestavte páku do výbehu</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO končí: zabrzdite a prevezmite riadenie</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Riadi ATO; brzdením prevezmete riadenie</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Otvorte dvere</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Zatvorte dvere</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Počkajte na odchod</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Potiahnite k miestu zastavenia</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Aktivujte ATO tlačidlom na displeji</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Zapnite ATO v Nastaveniach alebo jazdite</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Choďte výbehom, ako radí ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Držte odporúčanú rýchlosť</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Cúvanie ukončíte vypnutím kabíny</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Posunujte, alebo posun ukončite v hlavnom menu</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Tu smiete zvoliť smer vzad</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Zastavte tesne pred priecestím</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Uvoľnite rýchlobrzdu</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Bez napätia: privolajte pomoc</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Stiahnite zberač</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Vypnite hlavný vypínač</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Zdvihnite zberač</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Zapnite hlavný vypínač</translation>
    </message>
</context>
</TS>
