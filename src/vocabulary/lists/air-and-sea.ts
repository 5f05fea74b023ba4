/** Rows as `meanings.ts` reads them. */
export const airAndSea = `
SAMF 01110100 | Aircraft | Flugzeug | Avion
  fixed wing, fixed wing aircraft, military aircraft
SAMFF 01110104 | Fighter aircraft | Jagdflugzeug | Avion de chasse
  fighter, fighter bomber, kampfflugzeug, avion de combat, f-15, f-16, f-22, f-35, mig-29, su-27, su-35, eurofighter
  rafale, spitfire
SAMFFI - | Interceptor | Abfangjagdflugzeug | Intercepteur
SAMFB 01110103 | Bomber | Bomber | Bombardier
  bomber aircraft, strategic bomber, heavy bomber, b-52
SAMFA 01110102 | Attack aircraft | Erdkampfflugzeug | Avion d’attaque
  strike aircraft, ground attack aircraft, close air support aircraft, su-25, jagdbomber
SAMFC 01110107 | Transport aircraft | Transportflugzeug | Avion de transport
  cargo aircraft, airlifter, c-130, c-17, a400m
SAMFK 01110109 | Tanker aircraft | Tankflugzeug | Avion ravitailleur
  ?tanker, air tanker, aerial tanker, refuelling aircraft, refueling aircraft, air-to-air refuelling tanker, kc-135
SAMFR 01110111 | Reconnaissance aircraft | Aufklärungsflugzeug | Avion de reconnaissance
SAMFRW 01110116 | Airborne early warning aircraft | Frühwarnflugzeug | Avion de guet aérien
  awacs, aew, airborne early warning, aew aircraft, awacs aircraft
SAMFP 01110110 | Patrol aircraft | Seefernaufklärer | Avion de patrouille maritime
  maritime patrol aircraft, mpa
SAMFJ 01110108 | Electronic warfare aircraft | Störflugzeug | Avion de guerre électronique
SAMFQ 01110300 | Drone | Drohne | Drone
  reaper, mq-9, bayraktar, tb2, quadcopter
SAMFQR - | Reconnaissance drone | Aufklärungsdrohne | Drone de reconnaissance
  surveillance drone
SAMFQA - | Attack drone | Kampfdrohne | Drone d’attaque
  ucav, armed drone, strike drone, combat drone, fpv drone, loitering munition, kamikaze drone
SAMH 01110200 | Helicopter | Hubschrauber | Hélicoptère
  helicopter aircraft
SAMHA 01110200.0100 | Attack helicopter | Kampfhubschrauber | Hélicoptère d’attaque
  helicopter gunship, apache, ah-64, mi-24, ka-52
SAMHU 01110200.0700 | Utility helicopter | Mehrzweckhubschrauber | Hélicoptère de manœuvre
  black hawk, uh-60, lynx
SAMHC 01110200.0300 | Transport helicopter | Transporthubschrauber | Hélicoptère de transport
  cargo helicopter, chinook, ch-47, mi-8
SAMHR 01110200.1800 | Reconnaissance helicopter | Aufklärungshubschrauber | Hélicoptère de reconnaissance
SAMHO 01110200.1400 | Medevac helicopter | Rettungshubschrauber | Hélicoptère sanitaire
SAML 01110500 | Airship or balloon | Luftschiff | Dirigeable
  airship, balloon, aerostat, blimp, zeppelin, observation balloon
SAC 01120000 | Civil aircraft | Zivilflugzeug | Aéronef civil
  civilian aircraft, airliner
SAWMCM - | Cruise missile | Marschflugkörper | Missile de croisière
SAWMB - | Ballistic missile | Ballistische Rakete | Missile balistique
  icbm
SPS 05110700 | Satellite | Satellit | Satellite
SSC 30120000 | Warship | Kriegsschiff | Navire de guerre
  surface combatant, naval vessel, naval ship
SSCLCV 30120100 | Aircraft carrier | Flugzeugträger | Porte-avions
  ?carrier, cvn, escort carrier, fleet carrier
SSCLBB 30120201 | Battleship | Schlachtschiff | Cuirassé
  dreadnought
SSCLCC 30120202 | Cruiser | Kreuzer | Croiseur
  heavy cruiser, light cruiser, missile cruiser, battlecruiser
SSCLDD 30120203 | Destroyer | Zerstörer | Destroyer
  ddg, missile destroyer, contre-torpilleur
SSCLFF 30120204 | Frigate | Fregatte | Frégate
  ffg, missile frigate
SSCLFF 30120205 | Corvette | Korvette | Corvette
SSCA 30120300 | Amphibious warfare ship | Amphibisches Schiff | Navire amphibie
  lpd
SSCALA 30120302 | Amphibious assault ship | Amphibisches Angriffsschiff | Navire d’assaut amphibie
  lhd, lha, assault ship
SSCALS 30120307 | Landing ship | Landungsschiff | Bâtiment de débarquement
  lst
SSCALC 30120308 | Landing craft | Landungsboot | Chaland de débarquement
  lcu, lcvp
SSCMML 30120401 | Minelayer | Minenleger | Mouilleur de mines
SSCMMS 30120402 | Minesweeper | Minensuchboot | Dragueur de mines
  minensucher
SSCMMH 30120404 | Minehunter | Minenjagdboot | Chasseur de mines
SSCM 30120400 | Mine warfare vessel | Minenabwehrfahrzeug | Bâtiment de guerre des mines
  mcmv, mine countermeasures vessel, mine countermeasures ship
SSCP 30120500 | Patrol boat | Patrouillenboot | Patrouilleur
  patrol craft, patrol vessel, patrol ship, opv, offshore patrol vessel, gunboat
SSCPSU 30120502 | Fast attack craft | Schnellboot | Vedette rapide
  missile boat, torpedo boat, motor torpedo boat
SSCU 30120700 | Unmanned surface vessel | Überwasserdrohne | Drone de surface
  usv, sea drone, naval drone
SSNR 30130110 | Replenishment ship | Versorgungsschiff | Pétrolier ravitailleur
  oiler, fleet oiler, supply ship, replenishment oiler, fleet tanker
SSNM 30130107 | Hospital ship | Lazarettschiff | Navire-hôpital
SSGT 30121002 | Naval task force | Marineeinsatzverband | Force navale opérationnelle
SSGG 30121003 | Naval task group | Marineeinsatzgruppe | Groupe naval
  carrier strike group
SSGC 30121005 | Naval convoy | Geleitzug | Convoi maritime
SSXM 30140100 | Merchant ship | Handelsschiff | Navire marchand
  merchant vessel, merchantman
SSXMC 30140101 | Cargo ship | Frachtschiff | Navire cargo
  freighter, container ship, cargo vessel, frachter
SSXMO 30140109 | Oil tanker | Öltanker | Pétrolier
  tanker ship, ?tanker
SSXMF 30140105 | Ferry (ship) | Fährschiff | Transbordeur
SSXMTU 30140111 | Tug | Schlepper | Remorqueur
  tugboat
SSXF 30140200 | Fishing vessel | Fischereifahrzeug | Bateau de pêche
  fishing boat
SSXFTR 30140202 | Trawler | Trawler | Chalutier
SS 30000000 | Ship | Schiff | Navire
  vessel, surface vessel, surface ship, boat
SUS 35110100 | Submarine | U-Boot | Sous-marin
  sub, u-boat, unterseeboot, attack submarine
SUSN 35110100.0006 | Nuclear submarine | Atom-U-Boot | Sous-marin nucléaire
SUSNA 35110100.0806 | Nuclear attack submarine | Atom-Jagd-U-Boot | Sous-marin nucléaire d’attaque
  ssn, sna
SUSNB 35110100.0906 | Ballistic missile submarine | Strategisches U-Boot | Sous-marin lanceur d’engins
  ssbn, snle
SUSC 35110100.0002 | Conventional submarine | Konventionelles U-Boot | Sous-marin classique
  ssk, diesel submarine, diesel electric submarine
SUWT 35130100 | Torpedo | Torpedo | Torpille
SUWM 36110000 | Sea mine | Seemine | Mine marine
  naval mine
`;
