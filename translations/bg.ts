<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="bg" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Извън GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Категория на влака</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Дължина (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Спирачен процент</translation>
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
        <translation>Осово натоварване</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Херметичност</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Габарит</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Скорост SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Скорост SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Разстояние SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Тип на влака</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>№ на машиниста</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Номер на влака</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Тип радиомрежа</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>Мрежа GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Мисия с едно радио</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>№ на RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Телефон на RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Код на VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Меню</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Подми-
наване</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Данни</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Спец.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Код на VBC № {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Преглед на данните</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Ниво</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Ниво 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Ниво 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Ниво 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Ниво 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Край на маневрата</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Маневра</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Старт</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Неводещ</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Запази маневрата</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Радиоданни</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Връзка с последния RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Кратък номер</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Въведи данни за RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Въведени ли са данните за RBC?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Данни за RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Език</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Сила на звука</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Яркост</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Версия на системата</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Задай VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Въведен ли е VBC за задаване?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Потвърди задаването на VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Премахни VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Въведен ли е VBC за премахване?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Потвърди премахването на VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Готовност</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Вкл.</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Превключвател за ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Активна версия</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Сцепление</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Скорост / разстояние SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Нехлъзгави релси</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Хлъзгави релси</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Подминаване</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Разреши реакция на BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Забрани реакция на BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Цялост на влака</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Специални</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Въведени ли са скоростта / разстоянието SR?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Данни за влака</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Въведени ли са данните за влака?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Избери тип</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Въведи данни</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Потвърди данните за влака</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Няма връзка с EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Последното въвеждане може да е изгубено</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Прелезът не е осигурен</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Потвърждение</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Да</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Не</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Грешка при четене на бализа</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Повреда на пътното оборудване</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Грешка в комуникацията</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Влизане във FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Влизане в OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Влизане в SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Самопридвижване</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM е отказан</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Неуспешна заявка за SM</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH е отказан</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Неуспешна заявка за SH</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Несъвместимо пътно оборудване</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Данните за влака са променени</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Безопасната дължина на състава вече не е налична</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Влакът е отхвърлен</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Неразрешено подминаване на EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Няма MA при смяна на нивото</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Превишено разстояние SR</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Заповед за спиране в SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Заповед за спиране в SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Аварийно спиране</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Превишено разстояние RV</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Превишено разстояние PT</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Няма описание на пътя</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name} изисква спиране</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Неподходящ маршрут – габарит</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Неподходящ маршрут – тягова система</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Неподходящ маршрут – осово натоварване</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Неуспешна регистрация в мрежата FRMCS</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Неуспешна регистрация в мрежата GSM-R</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL вече не е разрешен</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Влошена одометрия</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} не е наличен</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} изисква данни</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Повреда на {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO изисква данни</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Въведени ли са данните?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Национални системи</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Край на въвеждането</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Избор на специфични данни</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Отказани данни за влака: дължина над {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Отказани данни за влака: скорост над {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Отказани данни за влака: скорост над {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Отказани данни за влака: спирачен процент под {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Отказани данни за влака: спирачен процент над {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Пулт на машиниста</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Тяга</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Инерция</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Спирачка</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Неутрално</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Напред</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Кабина вкл.</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Кабина изкл.</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Врати</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Екстрена спирачка</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Гл. прекъсвач</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Пантограф</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Свирка</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Друга кабина</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Помощ</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Кабина B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Автомат вкл.</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Автомат изкл.</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Писмена заповед</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Уроци</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Нова ръчна мисия</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Сигнал след {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} след {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Край на линията</translation>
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
        <translation>Спазвайте разрешената скорост</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Въведете данните и натиснете Старт</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Принудително спиране: спрете и потвърдете</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Натиснете Меню, после Старт</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Външната скорост е изгубена</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Скоростта се подава отвън</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Преместете лоста, за да поемете</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Връщане в началото</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Пътуването завърши; Home започва ново</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Включете кабината</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Изключете тягата</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Задръжте H7 за 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Задръжте мигащия символ 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Отговорете на дисплея</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>ETCS задейства екстрената спирачка</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>ETCS задейства спирачката</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Изберете посока напред</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Изчакайте разрешаващ сигнал</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Вдигнете лоста, за да потеглите</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Натиснете окото, когато мига</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Продължи в SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Започни SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Край на SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Данни за {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Въведени ли са данните за {name}?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Потвърди данните за {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Преглед на {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Поставете лоста на инерция</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>ATO се изключва: спрете и поемете</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>ATO управлява; спирачката го изключва</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Отворете вратите</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Затворете вратите</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Изчакайте заминаването</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Придвижете се до мястото за спиране</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Натиснете ATO на дисплея, за да го включите</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Включете ATO в Настройки или карайте</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Движете се по инерция, както съветва ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Поддържайте препоръчаната скорост</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Изключете кабината за край на задния ход</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Маневрирайте или излезте от главното меню</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Тук може да изберете заден ход</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Спрете непосредствено пред прелеза</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Освободете екстрената спирачка</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Няма напрежение: повикайте помощ</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Свалете пантографа</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Изключете главния прекъсвач</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Вдигнете пантографа</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Включете главния прекъсвач</translation>
    </message>
</context>
</TS>
