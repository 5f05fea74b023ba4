/** As in `english.ts`. Accents make no difference, and d’ and l’ are read as “de”. */
export const french = `
of: de, du, des, la, le, les, au, aux
&: et
ordinal: premier, première, deuxième, troisième
team: équipe, binôme
squad: escouade
infantry squad: groupe de combat
group: groupe
platoon: peloton, détachement
company: compagnie, cie, batterie, escadron, esc, escadrille
battalion: bataillon
artillery battalion: groupe d’artillerie
regiment: demi brigade, escadre
division: divisionnaire
corps: corps d’armée
army: armée
armygroup: groupe d’armées
taskforce: groupement, force opérationnelle
taskforce battalion: gtia, groupement tactique, groupement tactique interarmes
taskforce company: sgtia, sous groupement, sous groupement tactique, sous groupement tactique interarmes
headquarters: pc, poste de commandement, état major, qg, quartier général
staffunit company: compagnie de commandement, compagnie de commandement et de logistique
dummy: factice, leurre, fictif, fictive
reinforced: renforcé, renforcée
reduced: réduit, réduite
friend: ami, amie, allié, alliée
hostile: ennemi, ennemie, eni, adverse
neutral: neutre
unknown: inconnu, inconnue
assumedfriend: présumé ami
suspect: suspecte
blue: bleu
red: rouge
planned: prévu, prévue, planifié, planifiée, présumé, présumée, supposé, supposée
fullycapable: opérationnel, opérationnelle
damaged: endommagé, endommagée
destroyed: détruit, détruite
unit: unité, troupes
independent: étranger, étrangère, autonome

infantry: infanterie, fantassin, tirailleur, infanterie de ligne, légion étrangère
infantry regiment: ri, rei, régiment de ligne
infantry company: compagnie de combat
infantry platoon: section de combat
marine infantry regiment: rima
marine infantry: infanterie de marine, fusiliers marins, troupes de marine
airborne infantry regiment: rpima, rcp, rep
mountain infantry battalion: bca
light infantry: chasseurs à pied
mountain infantry: chasseurs alpins
airborne infantry: chasseurs parachutistes
cavalry: cavalerie, hussard, dragons, lancier, spahi, chasseurs à cheval
armored: blindé, blindée, arme blindée
armored division: db
tank: char, char de combat, char de bataille
ifv: vbci, véhicule de combat d’infanterie, véhicule blindé de combat d’infanterie
apc: vab, véhicule de transport de troupes, véhicule blindé de transport de troupes, transport de troupes blindé
mechanized: mécanisé, mécanisée, méca
motorized: motorisé, motorisée
airborne: parachutiste, aéroporté, aéroportée
airassault: aéromobile, héliporté, héliportée
mountain: montagne, alpin
arctic: arctique
amphibious: amphibie
light: léger, légère
medium: moyen, moyenne
heavy: lourd, lourde
field: campagne
wheeled: à roues
selfpropelled: automoteur, automotrice
towed: tracté, tractée
horse: à cheval
antitank: antichar, anti char
tankdestroyer: chasseur de chars
reconnaissance: reco, éclairage, éclaireur
artillery: artillerie
howitzer: obusier
gun: canon
mortar: mortier
rocket: roquette
multiple rocket launcher: lrm, lru, lance roquettes multiple
launcher: lanceur
airdefense: sol air, défense sol air, antiaérien, antiaérienne, défense antiaérienne, défense aérienne, dca
surfacetosurface: sol sol
machinegun: mitrailleuse
sniper: tireur d’élite, tireur de précision
engineer: génie, pionnier
sapper: sapeur
bridge: pont, pontonnier
aviation: alat, aviation légère, aviation légère de l’armée de terre
helicopter: hélicoptère, hélico
attack helicopter: hélicoptère de combat
attack helicopter regiment: rhc
aircraft: avion, aéronef
aircraftcarrier: porte avions
attack: attaque
specialforces: forces spéciales
specialoperations: opérations spéciales
signal: transmission
intelligence: renseignement, rens, renseignement militaire
electronicwarfare: guerre électronique
gendarmerie: brigade de gendarmerie
militarypolice: police militaire, prévôté, gendarmerie prévôtale
cbrn: nrbc, défense nrbc, défense nbc
eod: nedex
security: sécurité
militia: milice
logistics: logistique, soutien logistique
transport regiment: régiment du train
transport battalion: bataillon du train
transport company: compagnie du train, escadron du train
maintenance regiment: régiment du matériel, rmat
maintenance battalion: bataillon du matériel
supply: ravitaillement, approvisionnement
maintenance: réparation
fuel: carburant, essence
water: eau
medical: médicale, médicaux, santé, sanitaire, service de santé
medevac: evasan, évacuation sanitaire
hospital: hôpital
vehicle: véhicule
truck: camion
line: ligne
boundary: limite
objective: objectif
minefield: champ de mines
ship: navire
naval: navale
`.replaceAll('\n\n', '\n');
