<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="el" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>Out of GC</source>
        <translation>Εκτός GC</translation>
    </message>
    <message>
        <source>Train category</source>
        <translation>Κατηγορία συρμού</translation>
    </message>
    <message>
        <source>Length (m)</source>
        <translation>Μήκος (m)</translation>
    </message>
    <message>
        <source>Brake percentage</source>
        <translation>Ποσοστό πέδης</translation>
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
        <translation>Φορτίο άξονα</translation>
    </message>
    <message>
        <source>Airtight</source>
        <translation>Αεροστεγής</translation>
    </message>
    <message>
        <source>Loading gauge</source>
        <translation>Περιτύπωμα</translation>
    </message>
    <message>
        <source>SR speed (km/h)</source>
        <translation>Ταχύτητα SR (km/h)</translation>
    </message>
    <message>
        <source>SR speed (mph)</source>
        <translation>Ταχύτητα SR (mph)</translation>
    </message>
    <message>
        <source>SR distance (m)</source>
        <translation>Απόσταση SR (m)</translation>
    </message>
    <message>
        <source>Train type</source>
        <translation>Τύπος συρμού</translation>
    </message>
    <message>
        <source>Driver ID</source>
        <translation>ID μηχανοδηγού</translation>
    </message>
    <message>
        <source>Train running number</source>
        <translation>Αριθμός συρμού</translation>
    </message>
    <message>
        <source>Radio network type</source>
        <translation>Τύπος ραδιοδικτύου</translation>
    </message>
    <message>
        <source>GSM-R network ID</source>
        <translation>ID δικτύου GSM-R</translation>
    </message>
    <message>
        <source>Mission with one radio system</source>
        <translation>Αποστολή με ένα δίκτυο</translation>
    </message>
    <message>
        <source>RBC ID</source>
        <translation>ID RBC</translation>
    </message>
    <message>
        <source>RBC phone number</source>
        <translation>Τηλέφωνο RBC</translation>
    </message>
    <message>
        <source>VBC code</source>
        <translation>Κωδικός VBC</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Μενού</translation>
    </message>
    <message>
        <source>Over-
ride</source>
        <translation>Υπέρ-
βαση</translation>
    </message>
    <message>
        <source>Data
view</source>
        <translation>Δεδο-
μένα</translation>
    </message>
    <message>
        <source>Spec</source>
        <translation>Ειδικά</translation>
    </message>
    <message>
        <source>VBC #{number} set code</source>
        <translation>Κωδικός VBC αρ. {number}</translation>
    </message>
    <message>
        <source>Data view</source>
        <translation>Προβολή δεδομένων</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Επίπεδο</translation>
    </message>
    <message>
        <source>Level 1</source>
        <translation>Επίπεδο 1</translation>
    </message>
    <message>
        <source>Level 2</source>
        <translation>Επίπεδο 2</translation>
    </message>
    <message>
        <source>Level 3</source>
        <translation>Επίπεδο 3</translation>
    </message>
    <message>
        <source>Level 0</source>
        <translation>Επίπεδο 0</translation>
    </message>
    <message>
        <source>Exit Shunting</source>
        <translation>Έξοδος από ελιγμούς</translation>
    </message>
    <message>
        <source>Shunting</source>
        <translation>Ελιγμοί</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Έναρξη</translation>
    </message>
    <message>
        <source>Non-Leading</source>
        <translation>Μη επικεφαλής</translation>
    </message>
    <message>
        <source>Maintain Shunting</source>
        <translation>Διατήρηση ελιγμών</translation>
    </message>
    <message>
        <source>Radio data</source>
        <translation>Ραδιοδεδομένα</translation>
    </message>
    <message>
        <source>Contact last RBC</source>
        <translation>Κλήση τελευταίου RBC</translation>
    </message>
    <message>
        <source>Use short number</source>
        <translation>Σύντομος αριθμός</translation>
    </message>
    <message>
        <source>Enter RBC data</source>
        <translation>Εισαγωγή δεδομένων RBC</translation>
    </message>
    <message>
        <source>RBC data entry complete?</source>
        <translation>Ολοκληρώθηκαν τα δεδομένα RBC;</translation>
    </message>
    <message>
        <source>RBC data</source>
        <translation>Δεδομένα RBC</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Γλώσσα</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Ένταση ήχου</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Φωτεινότητα</translation>
    </message>
    <message>
        <source>System version</source>
        <translation>Έκδοση συστήματος</translation>
    </message>
    <message>
        <source>Set VBC</source>
        <translation>Ορισμός VBC</translation>
    </message>
    <message>
        <source>Set VBC entry complete?</source>
        <translation>Ολοκληρώθηκε ο ορισμός VBC;</translation>
    </message>
    <message>
        <source>Validate set VBC</source>
        <translation>Επικύρωση ορισμού VBC</translation>
    </message>
    <message>
        <source>Remove VBC</source>
        <translation>Αφαίρεση VBC</translation>
    </message>
    <message>
        <source>Remove VBC entry complete?</source>
        <translation>Ολοκληρώθηκε η αφαίρεση VBC;</translation>
    </message>
    <message>
        <source>Validate remove VBC</source>
        <translation>Επικύρωση αφαίρεσης VBC</translation>
    </message>
    <message>
        <source>ATO</source>
        <translation>ATO</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ρυθμίσεις</translation>
    </message>
    <message>
        <source>Stand-by</source>
        <translation>Αναμονή</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ενεργό</translation>
    </message>
    <message>
        <source>ATO selector</source>
        <translation>Επιλογέας ATO</translation>
    </message>
    <message>
        <source>Operated system version</source>
        <translation>Ενεργή έκδοση</translation>
    </message>
    <message>
        <source>Adhesion</source>
        <translation>Πρόσφυση</translation>
    </message>
    <message>
        <source>SR speed / distance</source>
        <translation>Ταχύτητα / απόσταση SR</translation>
    </message>
    <message>
        <source>Non slippery rail</source>
        <translation>Μη ολισθηρή</translation>
    </message>
    <message>
        <source>Slippery rail</source>
        <translation>Ολισθηρή</translation>
    </message>
    <message>
        <source>EOA</source>
        <translation>EOA</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Υπέρβαση</translation>
    </message>
    <message>
        <source>Revoke BMM reaction inhibition</source>
        <translation>Επαναφορά αντίδρασης BMM</translation>
    </message>
    <message>
        <source>BMM reaction inhibition</source>
        <translation>Αναστολή αντίδρασης BMM</translation>
    </message>
    <message>
        <source>Train integrity</source>
        <translation>Ακεραιότητα συρμού</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Ειδικές λειτουργίες</translation>
    </message>
    <message>
        <source>SR speed / distance entry complete?</source>
        <translation>Ολοκληρώθηκε η ταχύτητα / απόσταση SR;</translation>
    </message>
    <message>
        <source>Train data</source>
        <translation>Δεδομένα συρμού</translation>
    </message>
    <message>
        <source>Train data entry complete?</source>
        <translation>Ολοκληρώθηκαν τα δεδομένα συρμού;</translation>
    </message>
    <message>
        <source>Select type</source>
        <translation>Επιλογή τύπου</translation>
    </message>
    <message>
        <source>Enter data</source>
        <translation>Νέες τιμές</translation>
    </message>
    <message>
        <source>Validate train data</source>
        <translation>Επικύρωση δεδομένων συρμού</translation>
    </message>
    <message>
        <source>No connection to the EVC</source>
        <translation>Χωρίς σύνδεση με το EVC</translation>
    </message>
    <message>
        <source>Last input may be lost</source>
        <translation>Η τελευταία εισαγωγή ίσως χάθηκε</translation>
    </message>
    <message>
        <source>Level crossing not protected</source>
        <translation>Αφύλακτη ισόπεδη διάβαση</translation>
    </message>
    <message>
        <source>Acknowledgement</source>
        <translation>Επιβεβαίωση</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ναι</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Όχι</translation>
    </message>
    <message>
        <source>Balise read error</source>
        <translation>Σφάλμα ανάγνωσης ραδιοφάρου</translation>
    </message>
    <message>
        <source>Trackside malfunction</source>
        <translation>Βλάβη εξοπλισμού γραμμής</translation>
    </message>
    <message>
        <source>Communication error</source>
        <translation>Σφάλμα επικοινωνίας</translation>
    </message>
    <message>
        <source>Entering FS</source>
        <translation>Είσοδος σε FS</translation>
    </message>
    <message>
        <source>Entering OS</source>
        <translation>Είσοδος σε OS</translation>
    </message>
    <message>
        <source>Entering SM</source>
        <translation>Είσοδος σε SM</translation>
    </message>
    <message>
        <source>Runaway movement</source>
        <translation>Ανεξέλεγκτη κίνηση</translation>
    </message>
    <message>
        <source>SM refused</source>
        <translation>Απόρριψη SM</translation>
    </message>
    <message>
        <source>SM request failed</source>
        <translation>Αποτυχία αιτήματος SM</translation>
    </message>
    <message>
        <source>SH refused</source>
        <translation>Απόρριψη SH</translation>
    </message>
    <message>
        <source>SH request failed</source>
        <translation>Αποτυχία αιτήματος SH</translation>
    </message>
    <message>
        <source>Trackside not compatible</source>
        <translation>Μη συμβατός εξοπλισμός γραμμής</translation>
    </message>
    <message>
        <source>Train data changed</source>
        <translation>Τα δεδομένα συρμού άλλαξαν</translation>
    </message>
    <message>
        <source>Safe consist length no longer available</source>
        <translation>Το ασφαλές μήκος σύνθεσης δεν διατίθεται πλέον</translation>
    </message>
    <message>
        <source>Train is rejected</source>
        <translation>Ο συρμός απορρίφθηκε</translation>
    </message>
    <message>
        <source>Unauthorized passing of EOA / LOA</source>
        <translation>Μη επιτρεπτή υπέρβαση EOA / LOA</translation>
    </message>
    <message>
        <source>No MA received at level transition</source>
        <translation>Δεν ελήφθη MA στην αλλαγή επιπέδου</translation>
    </message>
    <message>
        <source>SR distance exceeded</source>
        <translation>Υπέρβαση απόστασης SR</translation>
    </message>
    <message>
        <source>SH stop order</source>
        <translation>Εντολή στάσης σε SH</translation>
    </message>
    <message>
        <source>SR stop order</source>
        <translation>Εντολή στάσης σε SR</translation>
    </message>
    <message>
        <source>Emergency stop</source>
        <translation>Στάση ανάγκης</translation>
    </message>
    <message>
        <source>RV distance exceeded</source>
        <translation>Υπέρβαση απόστασης RV</translation>
    </message>
    <message>
        <source>PT distance exceeded</source>
        <translation>Υπέρβαση απόστασης PT</translation>
    </message>
    <message>
        <source>No track description</source>
        <translation>Χωρίς περιγραφή γραμμής</translation>
    </message>
    <message>
        <source>{name} brake demand</source>
        <translation>{name}: εντολή πέδης</translation>
    </message>
    <message>
        <source>Route unsuitable – loading gauge</source>
        <translation>Ακατάλληλη διαδρομή – περιτύπωμα</translation>
    </message>
    <message>
        <source>Route unsuitable – traction system</source>
        <translation>Ακατάλληλη διαδρομή – σύστημα έλξης</translation>
    </message>
    <message>
        <source>Route unsuitable – axle load category</source>
        <translation>Ακατάλληλη διαδρομή – φορτίο άξονα</translation>
    </message>
    <message>
        <source>FRMCS network registration failed</source>
        <translation>Αποτυχία εγγραφής στο δίκτυο FRMCS</translation>
    </message>
    <message>
        <source>GSM-R network registration failed</source>
        <translation>Αποτυχία εγγραφής στο δίκτυο GSM-R</translation>
    </message>
    <message>
        <source>NL no longer permitted</source>
        <translation>Το NL δεν επιτρέπεται πλέον</translation>
    </message>
    <message>
        <source>Odometer impaired</source>
        <translation>Υποβαθμισμένη οδομετρία</translation>
    </message>
    <message>
        <source>{name} is not available</source>
        <translation>{name}: μη διαθέσιμο</translation>
    </message>
    <message>
        <source>{name} needs data</source>
        <translation>{name}: απαιτούνται δεδομένα</translation>
    </message>
    <message>
        <source>{name} failed</source>
        <translation>Βλάβη {name}</translation>
    </message>
    <message>
        <source>ATO needs data</source>
        <translation>ATO: απαιτούνται δεδομένα</translation>
    </message>
    <message>
        <source>Entry complete?</source>
        <translation>Ολοκληρώθηκε η εισαγωγή;</translation>
    </message>
    <message>
        <source>National systems</source>
        <translation>Εθνικά συστήματα</translation>
    </message>
    <message>
        <source>End of data entry</source>
        <translation>Τέλος εισαγωγής</translation>
    </message>
    <message>
        <source>Specific data entry selection</source>
        <translation>Επιλογή ειδικών δεδομένων</translation>
    </message>
    <message>
        <source>Train data refused: length above {number} m</source>
        <translation>Απόρριψη δεδομένων συρμού: μήκος άνω των {number} m</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} km/h</source>
        <translation>Απόρριψη δεδομένων συρμού: ταχύτητα άνω των {number} km/h</translation>
    </message>
    <message>
        <source>Train data refused: max speed above {number} mph</source>
        <translation>Απόρριψη δεδομένων συρμού: ταχύτητα άνω των {number} mph</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage below {number} %</source>
        <translation>Απόρριψη δεδομένων συρμού: πέδη κάτω του {number} %</translation>
    </message>
    <message>
        <source>Train data refused: brake percentage above {number} %</source>
        <translation>Απόρριψη δεδομένων συρμού: πέδη άνω του {number} %</translation>
    </message>
    <message>
        <source>Driver&apos;s desk</source>
        <translation>Χειριστήριο</translation>
    </message>
    <message>
        <source>Traction</source>
        <translation>Έλξη</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Κύλιση</translation>
    </message>
    <message>
        <source>Brake</source>
        <translation>Πέδη</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Όπισθεν</translation>
    </message>
    <message>
        <source>Neutral</source>
        <translation>Νεκρά</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Εμπρός</translation>
    </message>
    <message>
        <source>Cab on</source>
        <translation>Θάλαμος ενεργός</translation>
    </message>
    <message>
        <source>Cab off</source>
        <translation>Θάλαμος ανενεργός</translation>
    </message>
    <message>
        <source>Doors</source>
        <translation>Πόρτες</translation>
    </message>
    <message>
        <source>Emergency brake</source>
        <translation>Πέδη ανάγκης</translation>
    </message>
    <message>
        <source>Main switch</source>
        <translation>Διακόπτης</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Παντογράφος</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Κόρνα</translation>
    </message>
    <message>
        <source>Change ends</source>
        <translation>Άλλη καμπίνα</translation>
    </message>
    <message>
        <source>Call for help</source>
        <translation>Βοήθεια</translation>
    </message>
    <message>
        <source>Cab B</source>
        <translation>Καμπίνα B</translation>
    </message>
    <message>
        <source>Automatic driver on</source>
        <translation>Αυτόματος ενεργός</translation>
    </message>
    <message>
        <source>Automatic driver off</source>
        <translation>Αυτόματος ανενεργός</translation>
    </message>
    <message>
        <source>Written order</source>
        <translation>Γραπτή εντολή</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>Μαθήματα</translation>
    </message>
    <message>
        <source>New mission by hand</source>
        <translation>Νέα αποστολή με το χέρι</translation>
    </message>
    <message>
        <source>Signal in {distance}</source>
        <translation>Σήμα σε {distance}</translation>
    </message>
    <message>
        <source>{name} in {distance}</source>
        <translation>{name} σε {distance}</translation>
    </message>
    <message>
        <source>End of the line</source>
        <translation>Τέλος γραμμής</translation>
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
        <translation>Τηρείτε την επιτρεπόμενη ταχύτητα</translation>
    </message>
    <message>
        <source>Enter the data, then press Start</source>
        <translation>Δώστε τα δεδομένα και πατήστε Έναρξη</translation>
    </message>
    <message>
        <source>Tripped: stop, then acknowledge</source>
        <translation>Ακινητοποίηση: σταθείτε και επιβεβαιώστε</translation>
    </message>
    <message>
        <source>Press Main, then Start</source>
        <translation>Πατήστε Μενού και μετά Έναρξη</translation>
    </message>
    <message>
        <source>The supplied speed is lost</source>
        <translation>Η εξωτερική ταχύτητα χάθηκε</translation>
    </message>
    <message>
        <source>The speed comes from outside</source>
        <translation>Η ταχύτητα δίνεται απ’ έξω</translation>
    </message>
    <message>
        <source>Move the lever to take over</source>
        <translation>Κινήστε τον μοχλό για να αναλάβετε</translation>
    </message>
    <message>
        <source>Going back to the start</source>
        <translation>Επιστροφή στην αρχή</translation>
    </message>
    <message>
        <source>The run is over; Home starts anew</source>
        <translation>Τέλος διαδρομής· το Home ξεκινά νέα</translation>
    </message>
    <message>
        <source>Switch the cab on</source>
        <translation>Ενεργοποιήστε τον θάλαμο</translation>
    </message>
    <message>
        <source>Take the lever out of traction</source>
        <translation>Διακόψτε την έλξη</translation>
    </message>
    <message>
        <source>Hold H7 for 2 s</source>
        <translation>Κρατήστε το H7 για 2 s</translation>
    </message>
    <message>
        <source>Hold the flashing symbol for 2 s</source>
        <translation>Κρατήστε 2 s το σύμβολο που αναβοσβήνει</translation>
    </message>
    <message>
        <source>Answer on the display</source>
        <translation>Απαντήστε στην οθόνη</translation>
    </message>
    <message>
        <source>ETCS applies the emergency brake</source>
        <translation>Το ETCS εφαρμόζει πέδη ανάγκης</translation>
    </message>
    <message>
        <source>ETCS applies the brake</source>
        <translation>Το ETCS εφαρμόζει πέδη</translation>
    </message>
    <message>
        <source>Forward is the way to go</source>
        <translation>Επιλέξτε πορεία εμπρός</translation>
    </message>
    <message>
        <source>Wait for the signal to clear</source>
        <translation>Περιμένετε να ανοίξει το σήμα</translation>
    </message>
    <message>
        <source>Push the lever up to drive</source>
        <translation>Ανεβάστε τον μοχλό για εκκίνηση</translation>
    </message>
    <message>
        <source>Press the eye when it flashes</source>
        <translation>Πατήστε το μάτι όταν αναβοσβήνει</translation>
    </message>
    <message>
        <source>Continue in SM</source>
        <translation>Συνέχεια σε SM</translation>
    </message>
    <message>
        <source>Initiate SM</source>
        <translation>Έναρξη SM</translation>
    </message>
    <message>
        <source>Exit SM</source>
        <translation>Έξοδος από SM</translation>
    </message>
    <message>
        <source>{name} data</source>
        <translation>Δεδομένα {name}</translation>
    </message>
    <message>
        <source>{name} data entry complete?</source>
        <translation>Ολοκληρώθηκαν τα δεδομένα {name};</translation>
    </message>
    <message>
        <source>Validate {name} data</source>
        <translation>Επικύρωση δεδομένων {name}</translation>
    </message>
    <message>
        <source>{name} data view</source>
        <translation>Προβολή {name}</translation>
    </message>
    <message>
        <source>Put the lever to coast</source>
        <translation>Βάλτε τον μοχλό στην κύλιση</translation>
    </message>
    <message>
        <source>ATO gives up: brake to take over</source>
        <translation>Το ATO αποσύρεται: φρενάρετε και αναλάβετε</translation>
    </message>
    <message>
        <source>ATO drives; brake to take over</source>
        <translation>Οδηγεί το ATO· φρενάρετε για να αναλάβετε</translation>
    </message>
    <message>
        <source>Open the doors</source>
        <translation>Ανοίξτε τις πόρτες</translation>
    </message>
    <message>
        <source>Close the doors</source>
        <translation>Κλείστε τις πόρτες</translation>
    </message>
    <message>
        <source>Wait for the departure</source>
        <translation>Περιμένετε την αναχώρηση</translation>
    </message>
    <message>
        <source>Move up to the stopping point</source>
        <translation>Προχωρήστε ως το σημείο στάσης</translation>
    </message>
    <message>
        <source>Press ATO on the display to engage it</source>
        <translation>Πατήστε ATO στην οθόνη για εμπλοκή</translation>
    </message>
    <message>
        <source>Switch ATO on in Settings, or drive</source>
        <translation>Ανοίξτε το ATO στις Ρυθμίσεις ή οδηγήστε</translation>
    </message>
    <message>
        <source>Coast, as ATO advises</source>
        <translation>Αφήστε σε κύλιση, όπως συνιστά το ATO</translation>
    </message>
    <message>
        <source>Keep to the advised speed</source>
        <translation>Τηρείτε τη συνιστώμενη ταχύτητα</translation>
    </message>
    <message>
        <source>Switch the cab off to end reversing</source>
        <translation>Σβήστε την καμπίνα για τέλος οπισθοπορείας</translation>
    </message>
    <message>
        <source>Shunt either way, or exit in Main</source>
        <translation>Κάντε ελιγμούς ή βγείτε από το κύριο μενού</translation>
    </message>
    <message>
        <source>You may select Reverse here</source>
        <translation>Εδώ μπορείτε να επιλέξετε όπισθεν</translation>
    </message>
    <message>
        <source>Stop just before the crossing</source>
        <translation>Σταματήστε ακριβώς πριν από τη διάβαση</translation>
    </message>
    <message>
        <source>Release the emergency brake</source>
        <translation>Λύστε την πέδη ανάγκης</translation>
    </message>
    <message>
        <source>No power here: call for help</source>
        <translation>Χωρίς τάση: καλέστε βοήθεια</translation>
    </message>
    <message>
        <source>Lower the pantograph</source>
        <translation>Κατεβάστε τον παντογράφο</translation>
    </message>
    <message>
        <source>Open the main switch</source>
        <translation>Ανοίξτε τον γενικό διακόπτη</translation>
    </message>
    <message>
        <source>Raise the pantograph</source>
        <translation>Ανεβάστε τον παντογράφο</translation>
    </message>
    <message>
        <source>Close the main switch</source>
        <translation>Κλείστε τον γενικό διακόπτη</translation>
    </message>
</context>
</TS>
