/** Rows as `meanings.ts` reads them. The commonest come first. */
export const supportUnits = `
SGUUS 10111000 | Signals | Fernmeldetruppe | Transmissions
  +telegraph, signal support
SGUUSR 10111001 | Radio unit | Funktruppe | Unité radio
  +radio, radio signal
SGUUSRW 10111002 | Radio relay | Richtfunk | Relais radio
  retrans, rebro, rebroadcast, retransmission, signal relay, retrans site
SGUUSRS 10111004 | Satellite communications | Satellitenkommunikation | Transmissions par satellite
  satcom, tacsat
SGUUM 10151000 | Military intelligence | Militärisches Nachrichtenwesen | Renseignement
  humint, human intelligence
SGUUMS 10151000.5700 | Signals intelligence | Fernmeldeaufklärung | Renseignement d’origine électromagnétique
  comint, elint
SGUUMSE 10150500 | Electronic warfare | Elektronische Kampfführung | Guerre électronique
  electronic warfare signal
SGUUMSEJ 10150504 | Jamming | Störtruppe | Brouillage
  jammer, electronic warfare jamming, electronic attack
SGUUMSED 10150502 | Direction finding | Peiltruppe | Radiogoniométrie
SGUUMC 10150200 | Counterintelligence | Spionageabwehr | Contre-ingérence
SGUUMQ 10150700 | Interrogation | Befragung | Interrogatoire
SGUUMR 10121600 | Surveillance | Überwachung | Surveillance
  isr, istar
SGUUMRG 10121600.5000 | Ground surveillance radar | Bodenüberwachungsradar | Radar de surveillance du sol
  gsr, +radar
SGUULM 10141200 | Military police | Feldjäger | Police militaire
SGUULC 10200700 | Police | Polizei | Police
  civil police, civilian police, constabulary, gendarmerie, local police
SGUUL 10200000 | Law enforcement | Ordnungskräfte | Forces de l’ordre
- 10200200 | Border guard | Grenzschutz | Gardes-frontières
  border patrol, border police, border unit, frontier guard
- 10201100 | Coast guard | Küstenwache | Garde-côtes
SGUUA 10140100 | CBRN defense | ABC-Abwehr | Défense NRBC
  cbrn, cbrn protection
SGUUAC 10140100.0700 | Chemical defense | Chemische Abwehr | Défense chimique
  +chemical, chemical warfare
SGUUACR 10140103 | CBRN reconnaissance | ABC-Aufklärung | Reconnaissance NRBC
  chemical reconnaissance
SGUUAD 10140100.1500 | Decontamination | Dekontamination | Décontamination
  cbrn decontamination, chemical decontamination
SGUUACS 10140100.6000 | +Smoke | Nebeltruppe | Unité fumigène
  +smoke generator
SGUUE 10140800 | Explosive ordnance disposal | Kampfmittelbeseitigung | Neutralisation des explosifs
  eod engineer, bomb squad
SGUUI 10110400 | Information operations | Informationsoperationen | Opérations d’information
  information warfare, info ops
SFGP 10110600 | Psychological operations | Operative Kommunikation | Opérations psychologiques
SFGC 10110200 | Civil affairs | Zivile Angelegenheiten | Affaires civiles
- 10110300 | Civil-military cooperation | Zivil-militärische Zusammenarbeit | Coopération civilo-militaire
- 10110500 | Liaison | Verbindungskommando | Liaison
  liaison officer
- 10140500 | Military working dogs | Diensthunde | Cynotechnie
  +dog, k9, working dog, mwd
- 10140400 | Divers | Tauchertruppe | Plongeurs
  +diving, +dive, engineer diving
- 10141000 | Firefighting | Brandschutz | Pompiers
  firefighters, feuerwehr
- 10142100 | Topographic | Topographietruppe | Géographie militaire
  geospatial, topographic engineer, geospatial engineer
SGUU 10140200 | Combat support | Kampfunterstützung | Appui au combat
  maneuver enhancement
SGUS 10160600 | Logistics | Logistik | Logistique
  combat logistics, logistics support, +forward support, +main support, +soutien, +trains
SGUSS 10160200 | Supply | Nachschub | Ravitaillement
  supply and transport, supply and services, logistics supply, supply column, supply train, +commissariat
SGUSS5 10160400 | Ammunition supply | Munitionsnachschub | Ravitaillement en munitions
  ammunition, supply class v, ammunition column
SGUSS3 10162500 | Fuel supply | Betriebsstoffnachschub | Ravitaillement en carburant
  fuel, supply class iii
SGUSS1 10163700 | Food supply | Verpflegung | Ravitaillement en vivres
  rations, catering, field kitchen, supply class i, feldküche
SGUSSW 10164700 | Water supply | Wasserversorgung | Ravitaillement en eau
  +water
SGUSSWP 10164800 | Water purification | Wasseraufbereitung | Traitement de l’eau
SGUSSL 10161000 | Laundry and bath | Wäscherei | Blanchisserie
  laundry
SGUSAQ 10162900 | Quartermaster | Quartiermeister | Intendance
  quartermaster supply
SGUST 10163600 | Transport | Transporttruppe | Transport
  +truck, +truck transport, +tank transporter, +heavy equipment transport, +heavy equipment transporter, +het
  logistics transport
SGUSTM 10163600.0008 | Movement control | Verkehrsführung | Régulation des mouvements
  movement control center
  +circulation routière
SGUSTR 10163000 | Railhead | Verladebahnhof | Tête de ligne ferroviaire
SGUSTS 10163300 | Seaport of debarkation | Ausladehafen | Port de débarquement
  spod, spoe, seaport of embarkation
SGUSTA 10160300 | Airport of debarkation | Ausladeflughafen | Aéroport de débarquement
  apod, apoe, airport of embarkation, aerial port
SGUSX 10161100 | Maintenance | Instandsetzung | Maintenance
  vehicle maintenance, light aid, +lad, +support maintenance, +aviation maintenance, +tank maintenance
SGUSXR 10161100.0038 | Recovery | Bergetruppe | Dépannage
  +vehicle recovery, maintenance and recovery
SGUSXO 10162300 | Ordnance | Feldzeugtruppe | Armement et munitions
SGUSM 10161300 | Medical | Sanitätstruppe | Santé
  field ambulance, +ambulance, medical support, +stretcher bearer, area support medical, close support medical
SGUSMM 10161400 | Medical treatment facility | Behandlungseinrichtung | Structure de soins
  field hospital, hôpital de campagne, mtf, combat support hospital, csh, mash, +hospital, +surgical, forward surgical
  surgical hospital, evacuation hospital, casualty clearing station, antenne chirurgicale, rettungszentrum
SGUSMM 10161400.4200 | Aid station | Rettungsstation | Poste de secours
  aid post, first aid post, first aid station, dressing station, role 1, role 1 medical, bas, rap, verbandplatz
  truppenverbandplatz, hauptverbandplatz, medical aid station, role 1 aid station, advanced dressing station
SGUSMM 10161400.4300 | Role 2 medical facility | Sanitätseinrichtung Role 2 | Structure médicale de rôle 2
  role 2, role 2 hospital, role 2 medical, role 2 mtf, role 2 medical treatment facility
SGUSMM 10161400.4400 | Role 3 medical facility | Sanitätseinrichtung Role 3 | Structure médicale de rôle 3
  role 3, role 3 hospital, role 3 medical, role 3 mtf, role 3 medical treatment facility
SGUSMV 10161300.0050 | Veterinary | Veterinärtruppe | Vétérinaire
SGUSMD 10161300.0011 | Dental | Zahnmedizin | Dentaire
SGUSA 10160100 | Administrative | Verwaltung | Administration
SGUSAS 10162400 | Personnel services | Personalwesen | Gestion du personnel
  +personnel, human resources, adjutant general
SGUSAF 10160700 | Finance | Finanzwesen | Finances
  +pay, financial management
SGUSAO 10162700 | Postal | Feldpost | Poste aux armées
  +mail, postal and courier
SGUSAJ 10160800 | Legal services | Rechtsberatung | Conseil juridique
  jag, legal, judge advocate general
SGUSAR 10163100 | Chaplains | Militärseelsorge | Aumônerie
  chaplaincy, religious support, padre
SGUSAM 10161600 | Mortuary affairs | Gräberdienst | Affaires mortuaires
  graves registration, mortuary
SGUSAP 10162800 | Public affairs | Pressearbeit | Affaires publiques
  media operations, public information
SGUSAL 10160900 | Labor | Arbeitstruppe | Main-d’œuvre
SGUSAX 10163200 | Replacements | Feldersatz | Renforts en personnel
- 10160500 | Military band | Militärmusik | Musique militaire
  +band, musikkorps
`;
