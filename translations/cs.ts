<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Mimo GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategorie vlaku</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Délka (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Brzdicí procenta</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Max. rychlost (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Max. rychlost (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Hmotnost na nápravu</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Tlakotěsnost</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Obrys vozidla</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Rychlost SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Rychlost SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Vzdálenost SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Typ vlaku</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID strojvedoucího</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Číslo vlaku</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Typ rádiové sítě</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID sítě GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Mise s jedním rádiem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Telefonní číslo RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Kód VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hlavní</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Potla-
čení</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Přehled
dat</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Kód VBC č. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Přehled dat</translation>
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
        <translation>Ukončit posun</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Posun</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Nikoli vedoucí</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Zachovat posun</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Rádiová data</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Spojit s poslední RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Použít zkrácené číslo</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Zadat data RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Zadání dat RBC dokončeno?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Data RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Jazyk</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Hlasitost</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Jas</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Verze systému</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Nastavit VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Zadání VBC k nastavení dokončeno?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Potvrdit nastavení VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Odstranit VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Zadání VBC k odstranění dokončeno?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Potvrdit odstranění VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Nastavení</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Pohotovost</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Zapnuto</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Volič ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Použitá verze systému</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adheze</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Rychlost / vzdálenost SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Nekluzká kolej</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Kluzká kolej</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Potlačení</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Obnovit reakci na BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Blokovat reakci na BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Celistvost vlaku</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Speciální</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Zadání rychlosti / vzdálenosti SR dokončeno?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Data o vlaku</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Zadání dat o vlaku dokončeno?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Vybrat typ</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Zadat data</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Potvrdit data o vlaku</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Není spojení s EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Poslední zadání se možná ztratilo</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Přejezd není zabezpečen</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potvrzení</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ano</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Ne</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Chyba čtení balízy</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Porucha traťové části</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Chyba komunikace</translation>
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
        <translation>Nežádoucí pohyb</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM zamítnut</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Žádost o SM selhala</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH zamítnut</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Žádost o SH selhala</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Traťová část není kompatibilní</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Data o vlaku změněna</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Bezpečná délka soupravy již není dostupná</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Vlak odmítnut</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nedovolené projetí EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Při změně úrovně nebylo přijato MA</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Vzdálenost SR překročena</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Příkaz k zastavení v SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Příkaz k zastavení v SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Nouzové zastavení</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Vzdálenost RV překročena</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Vzdálenost PT překročena</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Chybí popis trati</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} požaduje brzdění</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Nevhodná trať – obrys vozidla</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Nevhodná trať – trakční soustava</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Nevhodná trať – hmotnost na nápravu</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Registrace do sítě FRMCS selhala</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Registrace do sítě GSM-R selhala</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL již není povolen</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Zhoršená odometrie</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} není k dispozici</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} vyžaduje data</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Porucha {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO vyžaduje data</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Zadání dokončeno?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Národní systémy</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Konec zadávání dat</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Výběr specifických dat</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Data o vlaku odmítnuta: délka nad {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Data o vlaku odmítnuta: max. rychlost nad {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Data o vlaku odmítnuta: max. rychlost nad {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Data o vlaku odmítnuta: brzdicí procenta pod {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Data o vlaku odmítnuta: brzdicí procenta nad {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Pult strojvedoucího</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Tah</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Výběh</translation>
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
        <translation>Vpřed</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Stanoviště zapnuto</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Stanoviště vypnuto</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Dveře</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Rychlobrzda</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Hlavní vypínač</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Sběrač</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Houkačka</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Změnit kabinu</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Přivolat pomoc</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Kabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automat zapnut</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automat vypnut</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Písemný rozkaz</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lekce</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nová jízda ručně</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Návěstidlo za {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} za {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Konec trati</translation>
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
        <translation>Nepřekračujte dovolenou rychlost</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Zadejte data a stiskněte Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Nedovolené projetí: zastavte a potvrďte</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Stiskněte Hlavní, pak Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Vnější rychlost není k dispozici</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Rychlost přichází zvenčí</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Pohybem páky převezmete řízení</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Návrat na začátek</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Jízda skončila; Home začne novou</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Zapněte stanoviště</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Vyřaďte páku z tahu</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Podržte H7 na 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Podržte blikající symbol 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Odpovězte na displeji</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS zavádí nouzové brzdění</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS brzdí</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Zvolte směr vpřed</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Vyčkejte na povolující návěst</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Pro jízdu posuňte páku nahoru</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Stiskněte oko, když bliká</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Pokračovat v SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Zahájit SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Ukončit SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Data {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Zadání dat {name} dokončeno?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Potvrdit data {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Přehled dat {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Přestavte páku do výběhu</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO končí: zabrzděte a převezměte řízení</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Řídí ATO; brzděním převezmete řízení</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Otevřete dveře</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Zavřete dveře</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Vyčkejte na odjezd</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Popojeďte k místu zastavení</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Aktivujte ATO tlačítkem na displeji</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Zapněte ATO v Nastavení, nebo jeďte</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Jeďte výběhem, jak radí ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Držte doporučenou rychlost</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Couvání ukončíte vypnutím kabiny</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Posunujte, nebo posun ukončete v hlavním menu</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Zde smíte zvolit směr vzad</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Zastavte těsně před přejezdem</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Uvolněte rychlobrzdu</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Bez napětí: přivolejte pomoc</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Stáhněte sběrač</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Vypněte hlavní vypínač</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Zvedněte sběrač</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Zapněte hlavní vypínač</translation>
    </message>
</context>
</TS>
