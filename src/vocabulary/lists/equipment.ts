// Rows as `meanings.ts` reads them.

export const equipment = `
SGEVAT 15120200 | Tank | Kampfpanzer | Char
  mbt, main battle tank, battle tank, abrams, m1 abrams, m1a1, m1a2, leopard, challenger, leclerc, sherman, t-34, t-54
  chieftain, centurion, m60, m48, t-55, t-62, t-64, t-72, t-80, t-90
SGEVATL 15120201 | Light tank | Leichter Kampfpanzer | Char léger
SGEVATM 15120202 | Medium tank | Mittlerer Kampfpanzer | Char moyen
SGEVATH 15120203 | Heavy tank | Schwerer Kampfpanzer | Char lourd
SGEVA 15120100 | Armored vehicle | Gepanzertes Fahrzeug | Véhicule blindé
  afv, armored fighting vehicle, mrap
SGEVAI 15120101 | Infantry fighting vehicle | Schützenpanzer | Véhicule de combat d’infanterie
  aifv, bradley, bmp, bmp-1, bmp-2, bmp-3, marder, cv90, warrior
SGEVAA 15120103 | Armored personnel carrier | Transportpanzer | Véhicule de transport de troupes
  btr, btr-60, btr-70, btr-80, btr-82, m113, stryker, half track
SGEVAL 15120110 | Light armored vehicle | Leichtes gepanzertes Fahrzeug | Véhicule blindé léger
  lav, armored car, scout car, brdm, brdm-2, spähpanzer, automitrailleuse, vbl, reconnaissance vehicle
SGEVAC 15120102 | Command vehicle | Führungsfahrzeug | Véhicule de commandement
  armored command vehicle
SGEVAAR 15120108 | Armored recovery vehicle | Bergepanzerfahrzeug | Char de dépannage
  arv, bergepanzer
SGEVU 15140100 | Utility vehicle | Nutzfahrzeug | Véhicule utilitaire
  truck, cargo truck, supply truck, military truck, humvee, hmmwv, jeep, land rover
SGEV 15120000 | Vehicle | Fahrzeug | Véhicule
SGEVUX 15140800 | Cross-country truck | Geländelastwagen | Camion tout-terrain
SGEVUS 15140600 | Semi-trailer truck | Sattelzug | Semi-remorque
  tank transporter, heavy equipment transporter, het
- 15140900 | Fuel truck | Tankwagen | Camion-citerne
  fuel tanker, tanker truck, bowser, fuel bowser
SGEVUB 15140500 | Bus | Bus | Autocar
SGEVUA 15140200 | Ambulance | Krankenwagen | Ambulance
SGEVUT 15141200 | Tow truck | Abschleppwagen | Dépanneuse
  wrecker, recovery vehicle
SGEVC 15160000 | Civilian vehicle | Zivilfahrzeug | Véhicule civil
SGEVCA 15160100 | Car | Pkw | Voiture
  automobile, civilian car
SGEVCOL 15160201 | Pickup truck | Pritschenwagen | Camionnette
  pickup
SGEVE 15130000 | Engineer vehicle | Pionierfahrzeug | Engin du génie
  armored engineer vehicle, avre, combat engineer vehicle
SGEVEB 15130100 | Bridge layer | Brückenlegepanzer | Poseur de pont
  avlb, bridge laying tank, bridge vehicle
SGEVED 15131100 | Bulldozer | Planierraupe | Bouteur
  dozer
SGEVEA 15130900 | Mine-clearing vehicle | Minenräumfahrzeug | Engin de déminage
SGEVT 15150100 | Locomotive | Lokomotive | Locomotive
SGEWH 15110900 | Howitzer | Haubitze | Obusier
  gun, field gun, field howitzer, artillery piece, towed howitzer, towed gun, m777, d-30, parrott, parrott gun, napoleon gun
SGEWHMS 15110902 | Self-propelled howitzer | Panzerhaubitze | Obusier automoteur
  self-propelled gun, m109, 2s1, 2s3, 2s19
SGEWD 15110700 | Direct-fire gun | Direktfeuergeschütz | Canon à tir direct
  assault gun
SGEWO 15111400 | Mortar | Mörser | Mortier
SGEWX 15111600 | Multiple rocket launcher | Mehrfachraketenwerfer | Lance-roquettes multiple
  himars, grad, bm-21, katyusha, smerch, m270
SGEWG 15110600 | Antitank gun | Panzerabwehrkanone | Canon antichar
SGEWGR 15110800 | Recoilless rifle | Rückstoßfreies Geschütz | Canon sans recul
  recoilless gun
SGEWMT 15111200 | Antitank missile launcher | Panzerabwehrlenkwaffe | Lance-missiles antichar
  atgm, javelin, milan, kornet, tow missile, tow launcher
SGEWT 15111700 | Antitank rocket launcher | Panzerfaust | Lance-roquettes antichar
  rpg, rpg-7, bazooka, at4, rocket propelled grenade
SGEWA 15110500 | Air defense gun | Flugabwehrkanone | Canon antiaérien
  spaag, self-propelled air defense gun, zsu-23, zu-23, shilka, gepard
SGEWMA 15111100 | Air defense missile launcher | Flugabwehrraketenstartgerät | Lanceur de missiles sol-air
  sam launcher, s-300, s-400, buk, nasams, rapier, roland
SGEWMAS 15111101 | Short-range air defense missile launcher | Fliegerfaust | Lanceur sol-air à courte portée
  manpads, stinger, blowpipe, starstreak
SGEWMS 15111300 | Surface-to-surface missile launcher | Boden-Boden-Raketenstartgerät | Lanceur de missiles sol-sol
  scud, scud launcher, iskander, ballistic missile launcher
SGEWM 15111000 | Missile launcher | Raketenstartgerät | Lanceur de missiles
SGEWRR 15110100 | Small arms | Gewehr | Fusil
  automatic rifle
SGEWR 15110200 | Machine gun | Maschinengewehr | Mitrailleuse
  machine gun nest, machine gun position, machine gun post
SGEWRL 15110201 | Light machine gun | Leichtes Maschinengewehr | Mitrailleuse légère
SGEWRH 15110203 | Heavy machine gun | Schweres Maschinengewehr | Mitrailleuse lourde
SGEWZ 15110300 | Grenade launcher | Granatmaschinenwaffe | Lance-grenades
  automatic grenade launcher, agl
SGEXF 15110400 | Flamethrower | Flammenwerfer | Lance-flammes
SGESR 15220300 | Radar | Radar | Radar
  radar site, radar station, air defense radar, early warning radar, air surveillance radar, radarstellung
SGES 15220100 | Sensor | Sensor | Capteur
SGESE 15220200 | Emplaced sensor | Bodensensor | Capteur déposé
  ugs, unattended ground sensor, ground sensor
SGEXMC - | Claymore mine | Richtmine | Mine à effet dirigé
  claymore
SGEXM 15210100 | Land mine | Landmine | Mine terrestre
  mine
SGEXI 15210400 | Improvised explosive device | Sprengfalle (IED) | Engin explosif improvisé
  ied, roadside bomb, vbied, eei
`;

export const installations = `
SGIB 20120802 | Military base | Stützpunkt | Base militaire
  base, army base, barracks, garrison, fob, forward operating base, patrol base, military camp, army camp, kaserne, caserne
  feldlager, military installation, main operating base, base opérationnelle avancée
SGIBA 20121301 | Airfield | Flugplatz | Aérodrome
  airport, air base, airbase, airstrip, aerodrome, air force base, air station, military airfield, flughafen
  fliegerhorst, aéroport, base aérienne, luftwaffenstützpunkt
SGIBN 20121309 | Port | Hafen | Port
  seaport, naval base, harbor, naval port, naval station, marinestützpunkt
- 20121305 | Helicopter landing site | Hubschrauberlandeplatz | Hélisurface
  hls, helipad, heliport
SGIXH 20120702 | Hospital | Krankenhaus | Hôpital
  civilian hospital, military hospital, general hospital
SGIX 20120701 | Medical facility | Medizinische Einrichtung | Établissement de santé
  clinic, medical center
- 20110300 | Ammunition depot | Munitionslager | Dépôt de munitions
  ammunition cache, arms cache, weapons cache, ammunition storage site
SGIRP 20120505 | Fuel depot | Tanklager | Dépôt de carburant
  oil depot, refinery, oil refinery, fuel farm, tank farm, raffinerie
- 20112000 | Depot | Depot | Dépôt
  warehouse, supply depot, logistics depot, entrepôt
SGIE 20110800 | Factory | Fabrik | Usine
SGIMG 20110400 | Arms factory | Rüstungsfabrik | Usine d’armement
  armament factory, weapons factory
SGIME 20110200 | Ammunition factory | Munitionsfabrik | Usine de munitions
  ammunition plant
SGIMS 20121310 | Shipyard | Werft | Chantier naval
  dockyard
SGIUE 20120501 | Power station | Kraftwerk | Centrale électrique
  power plant, electric power plant
SGIUEN - | Nuclear power station | Kernkraftwerk | Centrale nucléaire
  nuclear plant
  nuclear power plant, atomkraftwerk
SGIUED 20121402 | Dam | Staudamm | Barrage hydraulique
SGIUP 20121411 | Waterworks | Wasserwerk | Usine des eaux
  water treatment plant
SGIUT 20121202 | Telecommunications facility | Fernmeldeanlage | Installation de télécommunications
- 20121203 | Telecommunications tower | Funkturm | Tour de télécommunications
  radio tower, radio mast, cell tower, signal tower
SGIG 20110900 | Government building | Regierungsgebäude | Siège du gouvernement
- 20121307 | Railway station | Bahnhof | Gare
  railroad station, train station, rail station
- 20121313 | Tunnel | Tunnel | Tunnel
- 20120402 | School | Schule | École
- 20112107 | Police station | Polizeiwache | Commissariat de police
- 20112108 | Prison | Gefängnis | Prison
- 20112201 | Fire station | Feuerwache | Caserne de pompiers
- 20111901 | Refugee camp | Flüchtlingslager | Camp de réfugiés
  idp camp, displaced persons camp
- 20111902 | Training camp | Ausbildungslager | Camp d’entraînement
OIS 20111700 | Safe house | Unterschlupf | Planque
OIR - | Refugees | Flüchtlinge | Réfugiés
  displaced persons, idps
- 11110000 | Civilians | Zivilisten | Civils
`;

/** The type of unit that has a kind of equipment, by the start of its code. A “BMP company” is mechanized infantry. */
export const unitsOfEquipment: Readonly<Record<string, string>> = {
  'SGEVAT--': 'SGUCA---',
  'SGEVAI--': 'SGUCIZ--',
  'SGEVAA--': 'SGUCIZ--',
  SGEWHMS: 'SGUCFHE-',
  SGEWH: 'SGUCFH--',
  SGEWO: 'SGUCFM--',
  SGEWX: 'SGUCFRM-',
  SGEWMAS: 'SGUCDS--',
  SGEWMA: 'SGUCDM--',
  SGEWMS: 'SGUCM---',
  SGEWMT: 'SGUCAA--',
  SGEWG: 'SGUCAA--',
  SGEWA: 'SGUCD---',
  SAMFQ: 'SGUCVU--',
  SAMF: 'SGUCVF--',
  SAMHA: 'SGUCVRA-',
  SAMH: 'SGUCVR--',
};
