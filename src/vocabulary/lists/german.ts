/** As in `english.ts`. Any of these words may also be part of a compound, as in PzGrenBtl. */
export const german = `
of: der, des, die, das, für
&: und
ordinal: erste, erstes, zweite, zweites, dritte, drittes
team: trupp, trp
squad: gruppe, grp
platoon: zug, züge, zg
company: kompanie, kompagnie, kp, kompanien, batterie, bttr, staffel, stff, schwadron, eskadron
battalion: bataillon, btl, bataillone, abteilung, abt
regiment: regiment, rgt, geschwader
brigade: brigade, brig
division: division, div
corps: korps, armeekorps
army: armee
armygroup: heeresgruppe, hgr
taskforce: kampfgruppe, gefechtsverband, einsatzverband
headquarters: stab, stäbe, gefechtsstand, gefechtsstände, gefstd, hauptquartier, befehlsstand, befehlsstelle,
  hauptgefechtsstand, oberkommando
headquarters army: aok
headquarters corps: generalkommando
staffunit company: stabskompanie, stkp, stabskp, stabsbatterie, stabs und versorgungskompanie, stverskp
staffunit platoon: stabszug
dummy: schein, attrappe
reinforced: verstärkt, verstärkte, verstärktes, verstärkter, verst
reduced: vermindert, verminderte, vermindertes, verminderter
friend: freund, freundlich, eigene, eigener, eigenes, eigenen, verbündet, verbündete
hostile: feind, feindlich, feindliche, feindlicher, feindliches, feindl, fdl, gegner, gegnerisch, gegnerische,
  gegnerischer, gegnerisches
neutral: neutrale, neutraler, neutrales
unknown: unbekannt, unbekannte, unbekannter, unbekanntes
suspect: verdächtig
pending: ausstehend
blue: blau
red: rot
planned: geplant, geplante, geplanter, geplantes, vorgesehen, vermutet, vermutete, vermuteter, vermutetes, vermutlich
fullycapable: einsatzbereit, voll einsatzbereit
damaged: beschädigt, beschädigte, beschädigter, beschädigtes
destroyed: zerstört, zerstörte, zerstörter, zerstörtes, vernichtet
unit: einheit, truppe, truppen, kräfte, verband
guards: garde
reserve: reserve, res
independent: selbständig, selbstständig, selbständige, selbständiges, lehr

infantry: infanterie, inf, grenadier, gren, füsilier, schützen, musketier, volksgrenadier, linieninfanterie
light infantry: jäger, jg
mountain infantry: gebirgsjäger, gebjg, gebjäg
airborne infantry: fallschirmjäger, fschjg, fschjäg, fallschjg
mechanized infantry: panzergrenadier, pzgren, motschützen, mot schützen
marine infantry: marineinfanterie
marine infantry battalion: seebataillon
militia: landwehr, landsturm, volkssturm, miliz, heimatschutz
armored: panzer, pz, gepanzert, gepanzerte, gepanzerter, gepanzertes
heavy armored battalion: spzabt
heavy tankdestroyer battalion: spzjgabt
tank: kampfpanzer, kpz, panzerkampfwagen
ifv: schützenpanzer, spz
apc: transportpanzer, tpz, mannschaftstransportwagen, mtw, schützenpanzerwagen, spw
mechanized: mechanisiert, mechanisierte, mechanisiertes, mech
motorized: motorisiert, motorisierte, motorisiertes, mot
airborne: luftlande, ll, fallschirm
airassault: luftbeweglich, luftbewegliche, luftbewegliches, luftsturm
mountain: gebirgs, geb
amphibious: amphibisch, amphibische, amphibisches
light: leicht, leichte, leichter, leichtes
medium: mittlere, mittlerer, mittleres
heavy: schwer, schwere, schwerer, schweres
field: feld
antitank: panzerabwehr, pzabw
antitank gun: pak
tankdestroyer: panzerjäger, pzjg, pzjäg, jagdpanzer, panzerjagd
assault gun: sturmgeschütz, stug
reconnaissance: aufklärung, aufklärer, aufkl, späh, späher, heeresaufklärung
long range reconnaissance: fernspäh, fernspäher
cavalry: kavallerie, kav, reiter, husaren, dragoner, ulanen, kürassier
horse: reitende, berittene
artillery: artillerie, art, feldartillerie, rohrartillerie
howitzer: haubitze
selfpropelled howitzer: panzerhaubitze, pzh
gun: geschütz, kanone
mortar: mörser, mrs, granatwerfer, minenwerfer
rocket artillery: raketenartillerie, rakart
multiple rocket launcher: raketenwerfer, mehrfachraketenwerfer, nebelwerfer
missile: rakete, rak, flugkörper, lenkflugkörper
airdefense: flugabwehr, fla, flak, luftverteidigung, luftabwehr, heeresflugabwehr, fliegerabwehr
machinegun: maschinengewehr, mg
sniper: scharfschütze
engineer: pionier, pi
bridge: brücke
construction: bau
aviation: heeresflieger, hflg, flieger
helicopter: hubschrauber, hubschr, helikopter
attack helicopter: kampfhubschrauber
aircraft: flugzeug, luftfahrzeug
drone: drohne
specialforces: spezialkräfte, ksk, kommando spezialkräfte
signal: fernmelde, fernmelder, fm, nachrichten, führungsunterstützung, füustg, informationstechnik
radio: funk
intelligence: militärisches nachrichtenwesen, nachrichtendienst, feldnachrichten
electronicwarfare: eloka, elektronische kampfführung, elektronischer kampf
militarypolice: feldjäger, fjg, militärpolizei, feldgendarmerie
police: polizei
cbrn: abc, abc abwehr, abcabw
decontamination: dekontamination, dekon
eod: kampfmittelbeseitigung, kampfmittelabwehr, kampfmittelräum
security: sicherung, sich, objektschutz, wach
logistics: logistik, log, versorgung, vers
supply: nachschub, nsch
transport: transport, trsp
maintenance: instandsetzung, inst, werkstatt
recovery: berge, bergung
ammunition: munition, mun
fuel: betriebsstoff, treibstoff, kraftstoff
medical: sanität, san, sanitäter, sanitätsdienst
field hospital: lazarett, feldlazarett, einsatzlazarett
hospital: krankenhaus, spital
depot: depot, lager
vehicle: fahrzeug, kfz
truck: lkw, lastwagen, lastkraftwagen
radar: radar, radargerät
mine: mine
minefield: minenfeld, minensperre
point: punkt
line: linie
area: raum, gebiet
zone: zone
position: stellung
boundary: grenze
ship: schiff
`.replaceAll('\n\n', '\n');
