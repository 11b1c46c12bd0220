<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ro" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Peste GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Categorie tren</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Lungime (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Procent de frânare</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Viteză max. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Viteză max. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Sarcină pe osie</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Etanș</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Gabarit</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Viteză SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Viteză SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distanță SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Tip tren</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID mecanic</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Număr tren</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Tip rețea radio</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID rețea GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Misiune cu un radio</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Nr. telefon RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Cod VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Meniu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Depă-
șire</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Vedere
date</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Cod VBC nr. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Vizualizare date</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Nivel 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Nivel 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Nivel 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Nivel 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Ieșire din manevră</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manevră</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Neconducător</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Menținere manevră</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Date radio</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Apel ultimul RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Număr scurt</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Introducere date RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Datele RBC sunt complete?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Date RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Limbă</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volum</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminozitate</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Versiune sistem</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Setare VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Codul VBC de setat este complet?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Validare setare VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Ștergere VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Codul VBC de șters este complet?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Validare ștergere VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Setări</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Așteptare</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Pornit</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Selector ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Versiune activă a sistemului</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Aderență</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Viteză / distanță SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Șină normală</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Șină alunecoasă</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Depășire</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Reactivare reacție BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Inhibare reacție BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Integritate tren</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Special</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Viteza / distanța SR sunt complete?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Date tren</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Datele trenului sunt complete?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Alege tipul</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Introdu date</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Validare date tren</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Fără conexiune cu EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Ultima comandă poate fi pierdută</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Trecere la nivel neprotejată</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Confirmare</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Da</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nu</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Eroare de citire a balizei</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Defect al echipamentului din cale</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Eroare de comunicație</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Intrare în FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Intrare în OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Intrare în SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Mișcare necontrolată</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM refuzat</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Cerere SM eșuată</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH refuzat</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Cerere SH eșuată</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Echipament din cale incompatibil</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Datele trenului s-au schimbat</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Lungimea sigură a garniturii nu mai este disponibilă</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Tren respins</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Depășire neautorizată a EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Lipsă MA la schimbarea nivelului</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distanță SR depășită</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ordin de oprire în SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ordin de oprire în SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Oprire de urgență</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distanță RV depășită</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Distanță PT depășită</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Lipsă descriere a căii</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} cere frânare</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Parcurs nepotrivit – gabarit</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Parcurs nepotrivit – sistem de tracțiune</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Parcurs nepotrivit – sarcină pe osie</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Înregistrare în rețeaua FRMCS eșuată</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Înregistrare în rețeaua GSM-R eșuată</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL nu mai este permis</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Odometrie degradată</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} indisponibil</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} necesită date</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>{name} defect</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO necesită date</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Datele sunt complete?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Sisteme naționale</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Sfârșitul introducerii</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Selectare date specifice</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Date tren refuzate: lungime peste {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Date tren refuzate: viteză peste {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Date tren refuzate: viteză peste {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Date tren refuzate: procent de frânare sub {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Date tren refuzate: procent de frânare peste {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Pupitru de conducere</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Tracțiune</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Inerție</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Frână</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Înapoi</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutru</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Înainte</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Cabină activă</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Cabină inactivă</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Uși</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Frână de urgență</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Disjunctor</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantograf</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Fluier</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Altă cabină</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Cere ajutor</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Cabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automat pornit</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automat oprit</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Ordin scris</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lecții</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Misiune nouă, manual</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Semnal la {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} la {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Capătul liniei</translation>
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
        <translation>Respectați viteza permisă</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Introduceți datele, apoi apăsați Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Frânare impusă: opriți, apoi confirmați</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Apăsați Meniu, apoi Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Viteza externă s-a pierdut</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Viteza vine din exterior</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Mișcați maneta pentru a prelua</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Revenire la start</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Cursa s-a încheiat; Home începe alta</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Activați cabina</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Întrerupeți tracțiunea</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Țineți apăsat H7 timp de 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Țineți apăsat 2 s simbolul care clipește</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Răspundeți pe ecran</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS aplică frâna de urgență</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS aplică frâna</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Alegeți sensul înainte</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Așteptați semnalul pe liber</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Împingeți maneta în sus pentru a porni</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Apăsați ochiul când clipește</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Continuare în SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Inițiere SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Ieșire din SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Date {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Datele {name} sunt complete?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Validare date {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Vizualizare date {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Puneți maneta pe inerție</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO renunță: frânați pentru a prelua</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO conduce; frânați pentru a prelua</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Deschideți ușile</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Închideți ușile</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Așteptați plecarea</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Avansați până la punctul de oprire</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Apăsați ATO pe ecran pentru a-l cupla</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Porniți ATO din Setări sau conduceți</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Mergeți din inerție, cum recomandă ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Mențineți viteza recomandată</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Opriți cabina pentru a încheia mersul înapoi</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Manevrați sau ieșiți din meniul principal</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Aici puteți alege mersul înapoi</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Opriți chiar înainte de trecerea la nivel</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Slăbiți frâna de urgență</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Fără tensiune: cereți ajutor</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Coborâți pantograful</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Deconectați disjunctorul</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Ridicați pantograful</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Conectați disjunctorul</translation>
    </message>
</context>
</TS>
