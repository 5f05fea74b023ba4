/** Rows as `meanings.ts` reads them. The commonest come first. */
export const combatUnits = `
SGUCI 10121100 | Infantry | Infanterie | Infanterie
  militia, mounted infantry, +machine gun, +weapons, +heavy weapons, +infantry weapons, +bicycle infantry, +cyclist
  home guard, territorial defense, +combat infantry, +infantry patrol, ?guards, ?patrol
SGUCIZ 10121102 | Mechanized infantry | Panzergrenadiere | Infanterie mécanisée
  mechanized, armored infantry, tracked infantry, apc infantry, ifv infantry
SGUCIM 10121104 | Motorized infantry | Motorisierte Infanterie | Infanterie motorisée
  motorized, wheeled infantry, +stryker, stryker infantry, protected mobility infantry
SGUCIL 10121100.0019 | Light infantry | Jäger | Infanterie légère
  light role infantry, ?chasseurs, ?commando
SGUCIA 10121100.0001 | Airborne infantry | Fallschirmjäger | Infanterie parachutiste
  airborne, airborne light infantry, airborne marine infantry
SGUCIS 10121100.0100 | Air assault infantry | Luftbewegliche Infanterie | Infanterie aéromobile
  air assault
SGUCIO 10121100.0027 | Mountain infantry | Gebirgsjäger | Infanterie de montagne
  +mountain, mountain light infantry
SGUCIN 10121101 | Naval infantry | Marineinfanterie | Infanterie de marine
  marines, amphibious infantry, +amphibious, +marine expeditionary, ?commando
SGUCIC 10121100.0002 | Arctic infantry | Arktische Infanterie | Infanterie arctique
  +arctic
- 10121100.0058 | Guerrillas | Partisanen | Guérilleros
  partisans, insurgents, irregulars, guerilla, irregular infantry
SGUCII 10121105 | Infantry with fighting vehicles | Infanterie mit Schützenpanzern | Infanterie sur VBCI
SGUCA 10120500 | Armor | Panzertruppe | Blindés
  armored, +tank, +armored tank
SGUCAT 10120500 | Tracked armor | Kettenpanzertruppe | Blindés chenillés
SGUCATL 10120500.0019 | Light armor | Leichte Panzertruppe | Blindés légers
  +light tank
SGUCATM 10120500.0024 | Medium armor | Mittlere Panzertruppe | Blindés moyens
  +medium tank
SGUCATH 10120500.0015 | Heavy armor | Schwere Panzertruppe | Blindés lourds
  +heavy tank
SGUCATA 10120500.0001 | Airborne armor | Luftlandepanzertruppe | Blindés aéroportés
SGUCATW 10120502 | Amphibious armor | Amphibische Panzertruppe | Blindés amphibies
  +amphibious tank, assault amphibian, +amtrac
SGUCAW 10120500.0051 | Wheeled armor | Radpanzertruppe | Blindés à roues
- 10121000 | Combined arms | Verbundene Waffen | Interarmes
  all arms
SGUCAA 10120400 | Antitank | Panzerabwehr | Antichar
  tank destroyer, antitank artillery, +antitank gun, +antitank missile, +tow, antitank infantry
SGUCAAA 10120401 | Armored antitank | Gepanzerte Panzerabwehr | Antichar blindé
  mechanized antitank, self-propelled antitank, armored tank destroyer, self-propelled tank destroyer
SGUCAAO 10120402 | Motorized antitank | Motorisierte Panzerabwehr | Antichar motorisé
SGUCAAM 10120400.0001 | Airborne antitank | Luftlandepanzerabwehr | Antichar aéroporté
SGUCR 10121300 | Reconnaissance | Aufklärung | Reconnaissance
  reconnaissance patrol, infantry reconnaissance, close reconnaissance, ground reconnaissance, pathfinders
SGUCRV 10121300 | Cavalry | Kavallerie | Cavalerie
  cavalry reconnaissance, ?chasseurs
SGUCRVA 10120501 | Armored reconnaissance | Panzeraufklärung | Reconnaissance blindée
  armored cavalry, mechanized cavalry, mechanized reconnaissance, armor reconnaissance, +armored car
  formation reconnaissance, +tank reconnaissance
SGUCRVM 10121303 | Motorized reconnaissance | Motorisierte Aufklärung | Reconnaissance motorisée
  motorized cavalry, wheeled reconnaissance
SGUCRVO 10120601 | Air cavalry | Luftkavallerie | Cavalerie aérienne
SGUCRH 10121300.0031 | Horse cavalry | Berittene Kavallerie | Cavalerie à cheval
  horse, horse reconnaissance, mounted cavalry, horse mounted cavalry, horse infantry
SGUCRL 10121300.0019 | Light reconnaissance | Leichte Aufklärung | Reconnaissance légère
SGUCRA 10121300.0001 | Airborne reconnaissance | Luftlandeaufklärung | Reconnaissance aéroportée
SGUCRO 10121300.0027 | Mountain reconnaissance | Gebirgsaufklärung | Reconnaissance de montagne
SGUCRR 10121302 | Marine reconnaissance | Marineaufklärung | Reconnaissance de marine
  amphibious reconnaissance
SGUCRRL 10120501.0051 | Light armored reconnaissance | Leichte Panzeraufklärung | Reconnaissance blindée légère
  lar
SGUCRX 10121300.0022 | Long-range reconnaissance | Fernspäher | Reconnaissance dans la profondeur
  long range surveillance, lrs, lrrp, long range patrol, long range reconnaissance patrol, deep reconnaissance
- 10121500 | Sniper | Scharfschützen | Tireurs d’élite
  sharpshooters, scout sniper, marksman
SGUCF 10130300 | Field artillery | Artillerie | Artillerie
  horse artillery, coastal artillery, coast artillery, siege artillery, fortress artillery, tube artillery
  garrison artillery, +fires
SGUCFHE 10130301 | Self-propelled artillery | Panzerartillerie | Artillerie automotrice
  mechanized artillery, tracked artillery, self-propelled howitzer, self-propelled gun, armored howitzer
  +assault gun, assault artillery, self-propelled artillery howitzer
SGUCFH 10130300.0047 | Howitzers | Haubitzen | Obusiers
  guns, cannon, towed artillery, towed howitzer, towed gun, artillery howitzer, artillery gun, cannon artillery
SGUCFHL 10130300.0019 | Light artillery | Leichte Artillerie | Artillerie légère
  +light gun, light howitzer
SGUCFHM 10130300.0024 | Medium artillery | Mittlere Artillerie | Artillerie moyenne
  med artillery, medium howitzer
SGUCFHH 10130300.0015 | Heavy artillery | Schwere Artillerie | Artillerie lourde
  heavy howitzer, +heavy gun
SGUCFHA 10130300.0001 | Airborne artillery | Luftlandeartillerie | Artillerie parachutiste
SGUCFHS 10130300.0100 | Air assault artillery | Luftbewegliche Artillerie | Artillerie aéromobile
SGUCFHO 10130300.0027 | Mountain artillery | Gebirgsartillerie | Artillerie de montagne
  pack artillery, pack howitzer
SGUCFR 10130300.4100 | Rocket artillery | Raketenartillerie | Artillerie à roquettes
  +rocket, +rocket launcher
SGUCFRM 10130300.4100 | Multiple rocket launchers | Raketenwerfertruppe | Lance-roquettes multiples
  multiple rocket, multiple rocket artillery, multiple rocket launcher artillery
SGUCFM 10130800 | Mortars | Mörsertruppe | Mortiers
  infantry mortar, trench mortar
SGUCFMS 10130801 | Self-propelled mortars | Panzermörser | Mortiers automoteurs
  mechanized mortar, tracked mortar
SGUCFMT 10130803 | Towed mortars | Gezogene Mörser | Mortiers tractés
SGUCFT 10130302 | Target acquisition | Zielortung | Acquisition d’objectifs
  artillery target acquisition, artillery reconnaissance, +locating, artillery locating
SGUCFTR 10130302.5000 | Counter-battery radar | Artillerieortungsradar | Radar de contre-batterie
  artillery radar, weapon locating radar, target acquisition radar, counter fire radar, counter mortar radar
SGUCFTS 10130302.6200 | Sound ranging | Schallmesstruppe | Repérage par le son
SGUCFTC 10130400 | Forward observers | Artilleriebeobachter | Observateurs d’artillerie
  fo, foo, fist, fst, artillery observer, forward observation, vorgeschobener beobachter, forward observation officer
- 10130500 | Joint fire support | Streitkräftegemeinsame Feuerunterstützung | Appui-feu interarmées
  jtac, tacp, forward air controller, tactical air control party, joint terminal attack controller
SGUCFS 10130900 | Artillery survey | Artillerievermessung | Topographie d’artillerie
  +survey
SGUCFO 10130600 | Meteorological | Wetterdienst | Météorologie
  +met, +weather, meteorology
SGUCM 10130700 | Missiles | Raketentruppe | Missiles
  surface-to-surface missile, missile artillery, +ballistic missile, +missile launcher
SGUCMT 10130700.0046 | Tactical missiles | Taktische Raketen | Missiles tactiques
SGUCMS 10130700.0044 | Strategic missiles | Strategische Raketen | Missiles stratégiques
  +icbm, strategic rocket
SGUCD 10130100 | Air defense | Flugabwehr | Défense sol-air
  air defense artillery, flak
SGUCDM 10130102 | Air defense missiles | Flugabwehrraketen | Missiles sol-air
  sam, sam site, air defense sam, air defense rocket, +sam launcher, air defense missile artillery
SGUCDS 10130100.0043 | Short-range air defense | Nahbereichsflugabwehr | Défense sol-air à courte portée
  +manpads, +stinger, close air defense
SGUCDG 10130101 | +Air defense guns | Flugabwehrkanonentruppe | Artillerie antiaérienne à canons
SGUCDHH - | Hawk air defense | Hawk-Flugabwehr | Défense sol-air Hawk
  +hawk, hawk missile
SGUCDSC - | Chaparral air defense | Chaparral-Flugabwehr | Défense sol-air Chaparral
  chaparral
SGUCDSV - | Vulcan air defense | Vulcan-Flugabwehr | Défense sol-air Vulcan
  +vulcan
SGUCDHP 10130102.0016 | Patriot air defense | Patriot-Flugabwehr | Défense sol-air Patriot
  patriot, patriot missile, patriot sam
SGUCDO 10142200 | Missile defense | Raketenabwehr | Défense antimissile
  theater missile defense, ballistic missile defense, thaad
SGUCE 10140700 | Engineers | Pioniere | Génie
  engineer support, +mining engineer, +tunnelling, +railway engineer, +general engineer
SGUCEC 10140700.0900 | Combat engineers | Kampfpioniere | Génie de combat
  sappers, assault engineer, field engineer, sapper engineer, sappers and miners, sturmpioniere, génie d’assaut
SGUCECT 10140701 | Armored engineers | Panzerpioniere | Génie blindé
  mechanized engineer, armored combat engineer, mechanized combat engineer, armor engineer
SGUCECW 10140702 | Motorized engineers | Motorisierte Pioniere | Génie motorisé
SGUCECA 10140700.0001 | Airborne engineers | Luftlandepioniere | Génie parachutiste
SGUCECO 10140700.0027 | Mountain engineers | Gebirgspioniere | Génie de montagne
SGUCECR 10140703 | Engineer reconnaissance | Pioniererkundung | Reconnaissance du génie
SGUCEN 10140700.1200 | Construction engineers | Baupioniere | Génie de construction
  +construction, génie travaux
SGUCENN 10140700.4600 | Naval construction engineers | Marinebaupioniere | Génie de construction navale
  seabees, naval construction
- 10140700.0600 | Bridging engineers | Brückenpioniere | Génie de franchissement
  +bridging, +multi role bridge, +assault bridge, +float bridge, +pontoon bridge
- 10141400 | Mine clearing | Minenräumung | Déminage
  mine clearance, demining, route clearance
SGUCV 10120600 | Aviation | Heeresflieger | Aviation légère
  combat aviation, general support aviation
SGUCVR 10120600 | +Helicopters | Hubschraubertruppe | Unité d’hélicoptères
  helicopter aviation
SGUCVRA 10120600.0300 | +Attack helicopters | Kampfhubschraubertruppe | Unité d’hélicoptères d’attaque
  attack aviation, attack helicopter aviation, +ah, +gunship, +attack reconnaissance, +antitank helicopter
SGUCVRS 10120601 | +Reconnaissance helicopters | Aufklärungshubschraubertruppe | Unité d’hélicoptères de reconnaissance
  reconnaissance aviation, +observation helicopter
SGUCVRU 10120600.6900 | +Utility helicopters | Transporthubschraubertruppe | Unité d’hélicoptères de manœuvre
  +transport helicopter, +support helicopter, +assault helicopter, +cargo helicopter, +lift helicopter, assault aviation
  utility aviation
SGUCVRUE 10120600.7500 | +Medevac helicopters | Rettungshubschraubertruppe | Unité d’hélicoptères sanitaires
  air ambulance, +medevac
SGUCVF 10120800 | Fixed-wing aviation | Starrflügler | Aviation à voilure fixe
  +fixed wing, +aircraft, +fighter, +bomber, +fighter bomber, +air force, +fighter aircraft, fighter aviation, +jagd
SGUCVFA 10120800.0300 | Fixed-wing attack aviation | Jagdbombertruppe | Aviation d’attaque à voilure fixe
  +attack aircraft, +ground attack, +close air support, +fixed wing attack
SGUCVFU 10120800.6900 | Fixed-wing utility aviation | Lufttransporttruppe | Aviation de transport
  +airlift, +air transport, +transport aircraft
SGUCVFR 10120801 | Fixed-wing reconnaissance aviation | Luftaufklärung | Reconnaissance aérienne
  +reconnaissance aircraft, air reconnaissance, aerial reconnaissance
SGUCVU 10121900 | +Drones | Drohnentruppe | Unité de drones
  drone aviation, +reconnaissance drone, +attack drone, +fpv drone, +strike drone, +tactical drone
SGUCVS 10141800 | Search and rescue | Such- und Rettungsdienst | Recherche et sauvetage
  sar
SFGS 10121700 | Special forces | Spezialkräfte | Forces spéciales
  ?commando
SF 10121800 | Special operations forces | Spezialoperationskräfte | Forces d’opérations spéciales
SFGR 10121100.7600 | Rangers | Ranger | Rangers
  ranger infantry, army rangers, ?commando
SFNS 10121400 | Navy SEALs | Kampfschwimmer | Nageurs de combat
  seals
SFNB 10121803 | Special boat unit | Spezialbooteinheit | Unité d’embarcations spéciales
  sbs, special boat service
SFA - | Special operations aviation | Spezialoperationsflieger | Aviation des opérations spéciales
SGUCS 10141700 | Security forces | Sicherungstruppe | Forces de sécurité
  internal security, force protection, paramilitary
- 10170100 | Naval unit | Marineeinheit | Unité navale
SGUC 10120900 | Combat unit | Kampftruppe | Unité de mêlée
  maneuver unit
SGUH 10110000 | Command and control | Führung | Commandement et conduite
  staffunit, c2
SGU 10000000 | Unit | Einheit | Unité
  ground unit, land unit
`;
