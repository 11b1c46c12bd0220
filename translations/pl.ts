<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Poza GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Kategoria pociągu</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Długość (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>% masy hamującej</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Prędkość maks. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Prędkość maks. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Kategoria nacisku osi</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Szczelność</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Skrajnia</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Prędkość SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Prędkość SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Odległość SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Typ pociągu</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID maszynisty</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numer pociągu</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Typ sieci radiowej</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID sieci GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Misja z jednym radiem</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Nr telefonu RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Kod VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Pomi-
nięcie</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Widok
danych</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spec.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Kod VBC nr {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Widok danych</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Poziom</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Poziom 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Poziom 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Poziom 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Poziom 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Koniec manewrów</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manewry</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Podrzędny</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Utrzymaj manewry</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Dane radiowe</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Połącz z ostatnim RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Użyj numeru skróconego</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Wprowadź dane RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Zakończono wprowadzanie danych RBC?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Dane RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Język</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Głośność</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Jasność</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Wersja systemu</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Ustaw VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Zakończono wprowadzanie VBC do ustawienia?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Zatwierdź ustawienie VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Usuń VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Zakończono wprowadzanie VBC do usunięcia?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Zatwierdź usunięcie VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ustawienia</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Gotowość</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Włączone</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Przełącznik ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Używana wersja</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Przyczepność</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Prędkość / odległość SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Szyny nieśliskie</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Szyny śliskie</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Pominięcie</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Przywróć reakcję na BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Zablokuj reakcję na BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Ciągłość składu</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Specjalne</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Zakończono wprowadzanie prędkości / odległości SR?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Dane pociągu</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Zakończono wprowadzanie danych pociągu?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Wybór typu</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Wpisz dane</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Zatwierdź dane pociągu</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Brak połączenia z EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Ostatnia czynność mogła nie dotrzeć</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Przejazd niezabezpieczony</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Potwierdzenie</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Tak</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Błąd odczytu balisy</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Usterka urządzeń przytorowych</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Błąd łączności</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Wjazd w trybie FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Wjazd w trybie OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Wjazd w trybie SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Zbiegnięcie pojazdu</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>Odmowa SM</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Żądanie SM nieudane</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>Odmowa SH</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Żądanie SH nieudane</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Urządzenia przytorowe niekompatybilne</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Zmieniono dane pociągu</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Bezpieczna długość składu już niedostępna</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Pociąg odrzucony</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Nieuprawnione minięcie EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Brak MA przy zmianie poziomu</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Przekroczono odległość SR</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Nakaz zatrzymania w SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Nakaz zatrzymania w SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Zatrzymanie awaryjne</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Przekroczono odległość RV</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Przekroczono odległość PT</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Brak opisu trasy</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} żąda hamowania</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Trasa nieodpowiednia – skrajnia</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Trasa nieodpowiednia – system trakcji</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Trasa nieodpowiednia – nacisk osi</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Rejestracja w sieci FRMCS nieudana</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Rejestracja w sieci GSM-R nieudana</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>Tryb NL już niedozwolony</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Pogorszona odometria</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>System {name} niedostępny</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} wymaga danych</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Awaria {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO wymaga danych</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Wprowadzanie zakończone?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Systemy krajowe</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Koniec wpisywania</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Wybór danych specyficznych</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Dane pociągu odrzucone: długość ponad {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Dane pociągu odrzucone: prędkość ponad {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Dane pociągu odrzucone: prędkość ponad {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Dane pociągu odrzucone: masa hamująca poniżej {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Dane pociągu odrzucone: masa hamująca ponad {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Pulpit maszynisty</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Jazda</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Wybieg</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Hamulec</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Do tyłu</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Zero</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Do przodu</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Kabina włączona</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Kabina wyłączona</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Drzwi</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Hamowanie nagłe</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Wyłącznik gł.</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantograf</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Syrena</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Zmień kabinę</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Wezwij pomoc</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Kabina B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Automat włączony</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Automat wyłączony</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Rozkaz pisemny</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Lekcje</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nowa misja ręcznie</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Semafor za {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} za {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Koniec linii</translation>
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
        <translation>Nie przekraczaj prędkości dozwolonej</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Wprowadź dane i naciśnij Start</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Tryb TR: zatrzymaj się i potwierdź</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Naciśnij Menu, potem Start</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Utracono prędkość zewnętrzną</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Prędkość jest podawana z zewnątrz</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Porusz zadajnikiem, aby przejąć jazdę</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Powrót na początek</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Koniec jazdy; Home zaczyna nową</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Włącz kabinę</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Wyłącz napęd</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Przytrzymaj H7 przez 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Przytrzymaj migający symbol przez 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Odpowiedz na ekranie</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS wdraża hamowanie nagłe</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS hamuje</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Wybierz kierunek do przodu</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Czekaj na sygnał zezwalający</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Przesuń zadajnik w górę, aby ruszyć</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Naciśnij oko, gdy miga</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Kontynuuj w SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Rozpocznij SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Koniec SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Dane {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Czy dane {name} są kompletne?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Zatwierdź dane {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Widok danych {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Ustaw zadajnik na wybieg</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO się wyłącza: zahamuj i przejmij jazdę</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Prowadzi ATO; zahamuj, aby przejąć jazdę</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Otwórz drzwi</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Zamknij drzwi</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Czekaj na odjazd</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Podjedź do miejsca zatrzymania</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Naciśnij ATO na ekranie, aby je załączyć</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Włącz ATO w ustawieniach albo jedź</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Jedź wybiegiem, jak zaleca ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Utrzymuj zalecaną prędkość</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Wyłącz kabinę, aby zakończyć cofanie</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Manewruj albo zakończ w menu głównym</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Tu możesz wybrać jazdę wstecz</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Zatrzymaj się tuż przed przejazdem</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Zwolnij hamowanie nagłe</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Brak napięcia: wezwij pomoc</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Opuść pantograf</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Wyłącz wyłącznik główny</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Podnieś pantograf</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Załącz wyłącznik główny</translation>
    </message>
</context>
</TS>
