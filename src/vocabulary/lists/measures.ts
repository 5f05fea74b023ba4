// Rows as `meanings.ts` reads them.

export const points = `
GGDPO 25160100 | Observation post | Beobachtungsposten | Poste d’observation
  op, outpost, observation point, lookout, beobachtungsstelle, observatoire
GGDPOC 25160205 | Combat outpost | Gefechtsvorposten | Avant-poste de combat
  cop
GGDPOF 25160202 | Forward observer position | Stellung des vorgeschobenen Beobachters | Poste d’observateur avancé
  artillery observation post
GGDPOS 25160204 | Listening post | Horchposten | Poste d’écoute
  lp, lp op
GGDPT 25160300 | Target reference point | Zielbezugspunkt | Point de référence de tir
  trp
GFPTS 25240601 | Point target | Punktziel | Objectif ponctuel
  target, ziel, cible
GGGPPK 25130300 | Checkpoint | Kontrollpunkt | Point de contrôle
  ckp, vcp, vehicle checkpoint, chkpt
GGGPPC 25130500 | Contact point | Verbindungspunkt | Point de contact
GGGPPO 25130600 | Coordination point | Koordinierungspunkt | Point de coordination
  coordinating point
GGGPPD 25130700 | Decision point | Entscheidungspunkt | Point de décision
  dp
GGGPPL 25131100 | Linkup point | Aufnahmepunkt | Point de jonction
GGGPPP 25131200 | Passage point | Durchlasspunkt | Point de passage
GGGPPR 25131400 | Rally point | Sammelpunkt | Point de ralliement
  orp, objective rally point, rv, rendezvous, rendezvous point, rallying point, point de regroupement
GGGPPE 25131500 | Release point | Auslaufpunkt | Point de dislocation
GGGPPS 25131600 | Start point | Ablaufpunkt | Point initial
  starting point
GGGPPW 25131800 | Waypoint | Wegpunkt | Point de cheminement
GGGPRI 25131300 | Point of interest | Interessenpunkt | Point d’intérêt
  poi
GGOPP 25160400 | Point of departure | Ausgangspunkt | Point de départ
- 25130900 | Entry control point | Einlasskontrolle | Point de contrôle d’accès
  ecp
- 25132100 | Key terrain | Schlüsselgelände | Terrain clé
GGAPP 25180100 | Air control point | Luftkontrollpunkt | Point de contrôle aérien
  acp
GFPCB 25250100 | Firing point | Feuerstellung | Position de tir
GMOFS 25270701 | Minefield, static depiction | Minenfeld, als Zeichen | Champ de mines, en symbole
  minefield, antitank minefield, antipersonnel minefield
GMOMT 25280300 | Antitank mine | Panzerabwehrmine | Mine antichar
  panzermine
GMOMP 25280200 | Antipersonnel mine | Schützenabwehrmine | Mine antipersonnel
  ap mine
GMOB 25280700 | Booby trap | Versteckte Ladung | Piège
GMOAOF 25281901 | Dragon’s teeth | Höckerlinie | Dents de dragon
  tetrahedrons, czech hedgehogs, tank traps
GMSF 25281200 | Fort | Festung | Fort
  fortress, forteresse
GMSE 25280900 | Earthwork | Feldbefestigung | Retranchement
  redoubt, fortification
GMSS 25281000 | Shelter above ground | Schutzbau | Abri de surface
  bunker, pillbox, blockhouse, casemate
GMSU 25281100 | Underground shelter | Unterstand | Abri enterré
  dugout, underground bunker
GMNDP 25281800 | Decontamination point | Dekontaminationsplatz | Point de décontamination
  decontamination site
GMNZ 25281500 | Nuclear detonation | Atomdetonation | Explosion nucléaire
  nuclear strike
GSPY 25320500 | Casualty collection point | Verwundetensammelstelle | Point de regroupement des blessés
  ccp, casualty collecting point
GSPX 25320101 | Ambulance exchange point | Verwundetenübergabepunkt | Point de transfert des blessés
  axp
GSPE 25320800 | Prisoner of war collection point | Gefangenensammelstelle | Point de regroupement des prisonniers
GSPD 25320700 | Detainee collection point | Sammelstelle für Festgehaltene | Point de regroupement des détenus
GSPL 25320900 | Logistics release point | Logistischer Übergabepunkt | Point de livraison logistique
  lrp
GSPM 25321000 | Maintenance collection point | Schadmaterialsammelpunkt | Point de regroupement du matériel
  mcp, equipment collection point
GSPN 25321600 | Unit maintenance collection point | Schadmaterialsammelpunkt der Truppe | Point de regroupement du matériel de l’unité
  umcp
GSPR 25321200 | Rearm, refuel and resupply point | Aufmunitionierungs- und Betankungspunkt | Point de recomplètement
  r3p
GSPU 25321300 | Refuel on the move point | Marschbetankungspunkt | Point de ravitaillement en marche
  rom
GSPO 25321400 | Traffic control post | Verkehrsposten | Poste de régulation
  tcp, traffic control point
GSPSZ 25321700 | Supply point | Versorgungspunkt | Point de ravitaillement
GSPSC 25321709 | Fuel point | Betriebsstoffausgabestelle | Point de ravitaillement en carburant
  refuel point, refuelling point, refueling point, class iii supply point
GSPAS 25320200 | Ammunition supply point | Munitionsversorgungspunkt | Point de ravitaillement en munitions
  asp, ammunition point
GSPAT 25320300 | Ammunition transfer point | Munitionsumschlagpunkt | Point de transbordement des munitions
  atp, athp
`;

export const lines = `
GGGLB 25110100 | Boundary | Grenze | Limite
  boundary line, trennungslinie, gefechtsstreifengrenze, limite de secteur
GGGLP 25140300 | Phase line | Durchlauflinie | Ligne de phase
  =pl, report line, führungslinie, phasenlinie, ligne de coordination
GGGLF 25140100 | Forward line of own troops | Vordere Linie eigener Truppen | Ligne avant des forces amies
  flot, front line, frontline, forward line of troops, frontlinie, ligne de front
GGDLF 25140400 | Forward edge of the battle area | Vorderer Rand der Verteidigung | Limite avant de la zone de bataille
  feba, vrv
GGGLC 25140200 | Line of contact | Berührungslinie | Ligne de contact
  lc
GGOLT 25141000 | Line of departure | Ablauflinie | Ligne de débouché
  ld, lod, start line, ligne de départ
GGOLC 25141100 | Line of departure and contact | Ablauf- und Berührungslinie | Ligne de débouché et de contact
  ld lc
GGOLL 25140900 | Limit of advance | Angriffsbegrenzungslinie | Limite de progression
  loa, limit of exploitation
GGOLF 25140700 | Final coordination line | Letzte Koordinierungslinie | Dernière ligne de coordination
  fcl
GGOLP 25141200 | Probable line of deployment | Entfaltungslinie | Ligne probable de déploiement
  pld
GGGLL 25110200 | Light line | Lichtlinie | Ligne d’extinction des feux
GGSLH 25141500 | Holding line | Haltelinie | Ligne d’arrêt
GGSLR 25141600 | Release line | Auslauflinie | Ligne de dislocation
GGSLB 25141400 | Bridgehead line | Brückenkopflinie | Ligne de tête de pont
  bridgehead, brückenkopf, tête de pont
GGOLAGM 25151403 | Axis of advance, main attack | Angriffsachse, Hauptangriff | Axe de progression, attaque principale
  main attack, main axis, main axis of advance, axis of main attack, axis of advance, main effort, hauptangriff
  angriffsachse, axe de progression, attaque principale, axe d’effort, axe d’attaque, axis of attack
GGOLAGS 25151404 | Axis of advance, supporting attack | Angriffsachse, Nebenangriff | Axe de progression, attaque secondaire
  supporting attack, supporting axis, supporting axis of advance, axis of supporting attack, nebenangriff
  attaque secondaire
GGOLAV 25151401 | Axis of advance, aviation | Angriffsachse, Heeresflieger | Axe de progression, aviation
GGOLAR 25151402 | Axis of advance, attack helicopters | Angriffsachse, Kampfhubschrauber | Axe de progression, hélicoptères d’attaque
GGOLKGM 25140602 | Direction of main attack | Hauptangriffsrichtung | Direction de l’attaque principale
  main attack, direction of attack, angriffsrichtung
GGOLKGS 25140603 | Direction of supporting attack | Nebenangriffsrichtung | Direction de l’attaque secondaire
  supporting attack
GGOLI 25140800 | Infiltration lane | Einsickerungsweg | Couloir d’infiltration
GGSLA 25141700 | Ambush | Hinterhalt | Embuscade
GGDLP 25140500 | Principal direction of fire | Hauptschussrichtung | Direction principale de tir
  pdf
GGOAF 25152000 | Attack by fire position | Stellung für Feuerüberfall | Position d’attaque par le feu
  abf, attack by fire
GGOAS 25152100 | Support by fire position | Stellung für Feuerunterstützung | Position d’appui-feu
  sbf, support by fire
GFLCF 25260100 | Fire support coordination line | Feuerunterstützungskoordinierungslinie | Ligne de coordination des feux d’appui
  fscl
GFLCC 25260200 | Coordinated fire line | Feuerkoordinierungslinie | Ligne de feux coordonnés
  cfl
GFLCN 25260300 | No-fire line | Feuerverbotslinie | Ligne d’interdiction de tir
  nfl
GFLCR 25260500 | Restrictive fire line | Feuerbeschränkungslinie | Ligne de restriction de tir
  rfl, restricted fire line
GFLT 25240701 | Linear target | Linienziel | Objectif linéaire
GFLTF 25240703 | Final protective fire | Sperrfeuer | Tir d’arrêt
  fpf
GSLRM 25330300 | Main supply route | Hauptversorgungsstraße | Itinéraire principal de ravitaillement
  msr, supply route
GSLRA 25330400 | Alternate supply route | Ausweichversorgungsstraße | Itinéraire secondaire de ravitaillement
  asr, alternative supply route
GSLCM 25330100 | Moving convoy | Marschkolonne | Convoi en mouvement
GSLCH 25330200 | Halted convoy | Haltende Kolonne | Convoi à l’arrêt
GGALC 25170100 | Air corridor | Luftkorridor | Couloir aérien
GGALM 25170300 | Minimum-risk route | Flugweg mit geringstem Risiko | Itinéraire à risque minimal
  mrr route
GGALL 25170200 | Low-level transit route | Tiefflugstrecke | Itinéraire de transit à basse altitude
  lltr
GMOADC 25290202 | Antitank ditch, complete | Panzergraben, fertig | Fossé antichar, achevé
  antitank ditch, tank ditch, panzergraben, panzerabwehrgraben, fossé antichar, atd
GMOADU 25290201 | Antitank ditch, under construction | Panzergraben, im Bau | Fossé antichar, en construction
GMOAR 25290203 | Antitank ditch with mines | Panzergraben mit Minen | Fossé antichar miné
GMOAW 25290204 | Antitank wall | Panzermauer | Mur antichar
GMOGL 25290100 | Obstacle line | Sperrlinie | Ligne d’obstacles
GMOS 25280100 | Abatis | Baumsperre | Abattis
GMOWU 25290301 | Wire, unspecified | Drahtsperre | Réseau de barbelés
  wire, barbed wire, wire obstacle, wire entanglement, stacheldraht, drahthindernis, barbelés
GMOWS 25290302 | Single wire fence | Einfacher Drahtzaun | Clôture simple
  fence, wire fence, single fence
GMOWD 25290303 | Double wire fence | Doppelter Drahtzaun | Clôture double
GMOWCS 25290307 | Single concertina wire | Einfache S-Drahtrolle | Concertina simple
  concertina, concertina wire, razor wire
GMOWCD 25290308 | Double concertina wire | Doppelte S-Drahtrolle | Concertina double
  double concertina
GMOWCT 25290309 | Triple concertina wire | Dreifache S-Drahtrolle | Concertina triple
  triple concertina
GMOT 25290500 | Trip wire | Stolperdraht | Fil de trébuchement
GMORC 25271204 | Roadblock, complete | Straßensperre | Barrage routier
  roadblock
GMSL 25290900 | Fortified line | Befestigte Linie | Ligne fortifiée
  trench, trench line, trench system, schützengraben, tranchée
GMSW 25291000 | Fighting position | Kampfstand | Emplacement de combat
  foxhole
GMBCL 25290600 | Lane | Gasse | Cheminement
GMBCB 25271100 | Bridge or gap | Brücke oder Lücke | Pont ou brèche
GMBCA 25271300 | Assault crossing | Gewässerübergang | Franchissement d’assaut
GMBCE 25271500 | Ford, easy | Furt, leicht | Gué facile
  ford, furt, gué
GMBCF 25290700 | Ferry crossing | Fährstelle | Passage par bac
GTK 25340600 | Counterattack | Gegenangriff | Contre-attaque
  catk
GTB 25340100 | Block | Sperren | Barrer
GTH 25340200 | Breach | Durchbrechen | Ouvrir une brèche
GTY 25340300 | Bypass | Umgehen | Contourner
GTC 25340400 | Canalize | Kanalisieren | Canaliser
GTX 25340500 | Clear | Säubern | Nettoyer
GTJ 25151204 | Contain | Eindämmen | Contenir
GTL 25340800 | Delay | Verzögern | Freiner
GTT 25341000 | Disrupt | Stören | Désorganiser
GTF 25341100 | Fix | Binden | Fixer
GTE 25341500 | Isolate | Isolieren | Isoler
GTO 25341700 | Occupy | Besetzen | Occuper
GTP 25341800 | Penetrate | Einbrechen | Percer
GTR 25341900 | Relief in place | Ablösung | Relève sur place
  rip
GTQ 25151205 | Retain | Halten | Tenir
GTS 25342100 | Secure | Sichern | Sécuriser
GTUS 25342203 | Screen | Überwachen | Surveiller
  screen line
GTUG 25342202 | Guard | Flankenschutz | Flanc-garder
GTUC 25342201 | Cover | Decken | Couvrir
GTZ 25342300 | Seize | Nehmen | S’emparer
GTW 25342400 | Withdraw | Ausweichen | Se replier
  withdrawal, rückzug, repli
`;

export const areas = `
GGOAO 25151700 | Objective | Angriffsziel | Objectif
  objective area
GGGAA 25150200 | Assembly area | Verfügungsraum | Zone de rassemblement
  =aa, taa, tactical assembly area, assy area, concentration area, staging area, bereitstellungsraum, zone de regroupement
GGDAB 25151200 | Battle position | Stellung | Position de combat
  bp, defensive position, defended position, verteidigungsstellung, position défensive
GMSP 25151203 | Strongpoint | Ausgebauter Stützpunkt | Point d’appui
GGGAE 25151300 | Engagement area | Feuerraum | Zone d’engagement
  ea, killing area, kill zone, killing zone, killing ground, zone de destruction
GGSAO 25120100 | Area of operations | Einsatzraum | Zone d’opérations
  ao, aoo, operationsgebiet
GGSAN 25120200 | Named area of interest | Benannter Interessenbereich | Zone d’intérêt répertoriée
  nai
GGSAT 25120300 | Target area of interest | Zielinteressenbereich | Zone d’objectifs d’intérêt
  tai, targeted area of interest
GGOAA 25151500 | Assault position | Sturmausgangsstellung | Base d’assaut
GGOAK 25151600 | Attack position | Ausgangsstellung | Base de départ
  fup, forming up point, forming up place
GGGAD 25150600 | Drop zone | Absetzzone | Zone de saut
  dz, zone de largage
GGGAL 25150800 | Landing zone | Landezone | Zone de poser
  lz, hlz, helicopter landing zone, zone d’atterrissage
GGGAP 25150900 | Pickup zone | Aufnahmezone | Zone d’embarquement
  =pz
GGGAX 25150700 | Extraction zone | Ausziehzone | Zone d’extraction
  ez
GGGAF 25151000 | Fortified area | Befestigter Raum | Zone fortifiée
GGSAE 25151800 | Encirclement | Einschließung | Encerclement
  kessel
GGSAA 25141300 | Airhead | Luftlandekopf | Tête de pont aérienne
GGGAG 25150100 | General area | Allgemeiner Raum | Zone générale
GMOFD 25270707 | Minefield, dynamic depiction | Minenfeld, als Fläche | Champ de mines, en surface
  minefield, antitank minefield, antipersonnel minefield
GMOFA 25270800 | Mined area | Vermintes Gebiet | Zone minée
GMOGB 25270100 | Obstacle belt | Sperrgürtel | Ceinture d’obstacles
GMOGZ 25270200 | Obstacle zone | Sperrzone | Zone d’obstacles
GMOU 25271000 | Unexploded ordnance area | Blindgängergebiet | Zone de munitions non explosées
  uxo area, uxo
GMNC 25271800 | Chemically contaminated area | Chemisch kontaminiertes Gebiet | Zone de contamination chimique
GMNB 25271700 | Biologically contaminated area | Biologisch kontaminiertes Gebiet | Zone de contamination biologique
GMNR 25271900 | Radioactive area | Verstrahltes Gebiet | Zone radioactive
GFACNI 25240301 | No-fire area | Feuerverbotszone | Zone d’interdiction de tir
  nfa, no fire zone
GFACFI 25240201 | Free-fire area | Feuerfreizone | Zone de tir libre
  ffa, free fire zone
GFACRI 25240401 | Restrictive fire area | Feuerbeschränkungszone | Zone de restriction de tir
  rfa, restricted fire area
GFACAI 25240101 | Airspace coordination area | Luftraumkoordinierungsgebiet | Zone de coordination de l’espace aérien
  aca
GFACSI 25241001 | Fire support area | Feuerunterstützungsraum | Zone d’appui-feu
  fsa
GFACPR 25240501 | Position area for artillery | Feuerstellungsraum | Zone de déploiement de l’artillerie
  paa
GFAT 25240801 | Area target | Flächenziel | Objectif de surface
GFAZFI 25241401 | Critical friendly zone | Kritische eigene Zone | Zone amie critique
  cfz
GFAZXI 25241201 | Call for fire zone | Feueranforderungszone | Zone de demande de tir
  cffz
GFAKBI 25242301 | Kill box, blue | Kill Box, blau | Kill box bleue
  kill box
GGAAR 25171000 | Restricted operations zone | Flugbeschränkungszone | Zone d’opérations réglementée
  roz, restricted operating zone
GGAAM 25171600 | Missile engagement zone | Flugabwehrraketenzone | Zone d’engagement des missiles
  mez
GSAR 25310300 | Forward arming and refueling point | Vorgeschobener Versorgungspunkt | Point de ravitaillement avancé
  farp, forward arming and refuelling point
GSASB 25310600 | Brigade support area | Brigadeversorgungsraum | Zone logistique de brigade
  bsa
GSASD 25310700 | Division support area | Divisionsversorgungsraum | Zone logistique de division
  dsa
GSAE 25310200 | Prisoner of war holding area | Kriegsgefangenensammelraum | Zone de détention des prisonniers
`;
