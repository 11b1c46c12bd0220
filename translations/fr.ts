<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Hors GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Catégorie de train</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Longueur (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>% de masse freinée</translation>
    </message>
    <message>
        <source>Maximum speed (km/h)</source>
        <translation>Vitesse max. (km/h)</translation>
    </message>
    <message>
        <source>Maximum speed (mph)</source>
        <translation>Vitesse max. (mph)</translation>
    </message>
    <message>
        <source>Axle load category</source>
        <translation>Charge à l&apos;essieu</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Étanchéité</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Gabarit</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Vitesse SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Vitesse SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Distance SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Type de train</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID conducteur</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Numéro de train</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Type de réseau radio</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID réseau GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Mission avec une seule radio</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>N° de téléphone RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Code VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Fran-
chir</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Voir
donn.</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Spéc.</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Code du VBC n° {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Visualisation des données</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Niveau 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Niveau 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Niveau 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Niveau 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Fin de manœuvre</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Manœuvre</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Non en tête</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Maintenir manœuvre</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Données radio</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Contacter le dernier RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Utiliser le numéro court</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Saisir les données RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Saisie des données RBC terminée&#xa0;?</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Données RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Luminosité</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Version du système</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Activer un VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Saisie du VBC à activer terminée&#xa0;?</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Valider l&apos;activation du VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Supprimer un VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Saisie du VBC à supprimer terminée&#xa0;?</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Valider la suppression du VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Veille</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Marche</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Sélecteur ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Version en service</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Adhérence</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Vitesse / distance SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Rail non glissant</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Rail glissant</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Franchissement</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Rétablir la réaction BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Inhiber la réaction BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Intégrité du train</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Spécial</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Saisie de la vitesse / distance SR terminée&#xa0;?</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Données train</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Saisie des données train terminée&#xa0;?</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Choisir type</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Saisie libre</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Valider les données train</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Pas de liaison avec l&apos;EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Dernière saisie peut-être perdue</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Passage à niveau non protégé</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Acquittement</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Erreur de lecture balise</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Défaut de l&apos;équipement sol</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Erreur de communication</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Entrée en FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Entrée en OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Entrée en SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>SM refusé</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Échec de la demande SM</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>SH refusé</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Échec de la demande SH</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Équipement sol incompatible</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Données train modifiées</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Longueur sûre de la rame indisponible</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Train rejeté</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Franchissement non autorisé d&apos;EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Pas de MA reçue à la transition de niveau</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Distance SR dépassée</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Ordre d&apos;arrêt en SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Ordre d&apos;arrêt en SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Arrêt d&apos;urgence</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Distance RV dépassée</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Distance PT dépassée</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Pas de description de la voie</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>Freinage demandé par {name}</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Itinéraire incompatible – gabarit</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Itinéraire incompatible – système de traction</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Itinéraire incompatible – charge à l&apos;essieu</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Échec d&apos;inscription au réseau FRMCS</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Échec d&apos;inscription au réseau GSM-R</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>NL n&apos;est plus autorisé</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Odométrie dégradée</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name} indisponible</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name} attend des données</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>{name} en panne</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO attend des données</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Saisie terminée&#xa0;?</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Systèmes nationaux</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Fin de la saisie</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Choix des données spécifiques</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Données train refusées&#xa0;: longueur de plus de {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Données train refusées&#xa0;: vitesse de plus de {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Données train refusées&#xa0;: vitesse de plus de {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Données train refusées&#xa0;: masse freinée sous {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Données train refusées&#xa0;: masse freinée de plus de {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Pupitre de conduite</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Traction</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Erre</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Frein</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Arrière</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Neutre</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Cabine en service</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Cabine coupée</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Portes</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Freinage d&apos;urgence</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Disjoncteur</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Pantographe</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Sifflet</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Autre cabine</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Secours</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Cabine B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Conduite auto activée</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Conduite auto coupée</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Ordre écrit</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Leçons</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Nouvelle mission manuelle</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Signal à {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} à {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Fin de la ligne</translation>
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
        <translation>Respectez la vitesse autorisée</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Saisissez les données, puis Démarrer</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Train trip&#xa0;: arrêtez-vous, puis acquittez</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Appuyez sur Menu, puis Démarrer</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>La vitesse externe est perdue</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>La vitesse vient de l’extérieur</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Bougez le manipulateur pour conduire</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Retour au départ</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Parcours terminé ; Origine pour recommencer</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Mettez la cabine en service</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Coupez la traction</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Maintenez H7 pendant 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Maintenez le symbole clignotant 2 s</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Répondez sur l’écran</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>L’ETCS freine d’urgence</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>L’ETCS freine</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Choisissez la marche avant</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Attendez l’ouverture du signal</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Poussez le manipulateur pour partir</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Appuyez sur l’œil quand il clignote</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Continuer en SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Débuter SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Quitter SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Données {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Saisie des données {name} terminée&#xa0;?</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Valider les données {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Visualisation {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Mettez le manipulateur sur l’erre</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>L’ATO se retire&#xa0;: freinez pour conduire</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>L’ATO conduit&#xa0;; freinez pour reprendre</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Ouvrez les portes</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Fermez les portes</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Attendez le départ</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Avancez jusqu’au point d’arrêt</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Appuyez sur ATO à l’écran pour l’engager</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Activez l’ATO dans les réglages, ou conduisez</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Marchez sur l’erre, comme l’ATO le conseille</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Suivez la vitesse conseillée</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Coupez la cabine pour finir la marche arrière</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Manœuvrez, ou quittez par le menu principal</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Vous pouvez choisir la marche arrière ici</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Arrêtez-vous juste avant le passage à niveau</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Desserrez le frein d&apos;urgence</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Pas de tension : demandez le secours</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Abaissez le pantographe</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Ouvrez le disjoncteur</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Levez le pantographe</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Fermez le disjoncteur</translation>
    </message>
</context>
</TS>
