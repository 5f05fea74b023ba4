// The lists in this folder are model-written.

/** Each line gives the words that the lists of meanings use, then what else people write for them. */
export const english = `
of: the
&: and
ordinal: first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth, alpha, alfa,
  bravo, charlie, delta, echo, foxtrot, golf

team: tm, crew, pair
infantry team: fire team
squad: sqd
section: sec, sect
platoon: plt, pl, pltn, plat, detachment, det
company: coy, co, cpy, battery, bty, btry
battalion: bn, btn, battn, baon
regiment: regt, rgt, reg, regimental
brigade: bde, brig, brigade group, bde gp, brigade combat team, bct
division: div, divn, divisional
corps: army corps
army: field army
armygroup: army group, army gp
command: cmd, comd
squadron: sqn, sqdn, sqdrn, sq
troop: tp, trp
group: gp, grp
taskforce: task force, tf
taskforce battalion: battle group, bg, battalion group, battalion tactical group, btg, battalion combat team
taskforce company: company team, co tm, company group, coy gp, combat team
taskforce squadron: squadron group, sqn gp
taskforce regiment: regimental combat team, rct
armored brigade: abct
infantry brigade: ibct
stryker brigade: sbct
headquarters: hq, hqs, hqrs, hdqrs, head quarters, command post, cp, comd post, cmd post, staff, toc, main cp, tac cp,
  tactical operations center, main hq, tac hq, rear hq, tactical hq, forward hq, tactical command post, main command post,
  forward command post, rear command post, tactical headquarters, main headquarters, ghq, general headquarters
headquarters brigade: bde main, brigade main, bde tac, brigade tac, bde rear
headquarters division: div main, division main, div tac, division tac, div rear, dmain, dtac
headquarters regiment: rhq
headquarters battalion: bhq
headquarters squadron: shq
staffunit company: hq company, hq coy, hq co, headquarters company, hhc, hq battery, hq bty, headquarters battery, hhb,
  headquarters and headquarters company, headquarters and headquarters battery, headquarters and service company
staffunit squadron: hq squadron, hq sqn, headquarters squadron
staffunit troop: hq troop, hq tp, headquarters troop, hht
staffunit platoon: hq platoon, hq plt, hq pl, headquarters platoon
dummy: decoy, feint, fake
reinforced: (+), rein, reinf
reduced: (-), understrength

friend: friendly, own, allied, blufor, bluefor, blue force
hostile: enemy, eny, foe, opfor, redfor, red force, opposing force, adversary
unknown: unk, unidentified
assumedfriend: assumed friend, assumed friendly
suspect: suspicious
planned: suspected, susp, anticipated, proposed, future, templated
fullycapable: fully capable, fmc, fully mission capable
destroyed: knocked out, wrecked
unit: force, troops, element, elm, formation

infantry: inf, infy, foot, rifle, riflemen, rifleman, infantrymen, fusilier, fusileer, grenadier, musketeer, highlander,
  line infantry, foot guards, gurkha, zouave, pikemen, dismounted infantry, foot soldier
light infantry: skirmisher, voltigeur, bersaglieri
mechanized: mech, mecz
mechanized infantry: motor rifle, motorized rifle, motor rifles, panzer grenadier
mechanized infantry company: mr coy, mr co, mr company
mechanized infantry battalion: mrb, mr bn
mechanized infantry regiment: mrr
mechanized infantry division: mrd
motorized: mot, mtz, motor, mtzd, lorried, truck mounted
armored: armd
airborne: abn, para, parachute, paratroop, paratrooper, parachutist, vdv, glider
airborne infantry regiment: pir
airassault: air assault, aaslt, air aslt, airmobile, air mobile, heliborne, airlanding
mountain: mtn, alpine, alpini
arctic: ski
amphibious: amph, amphib
light: lt, lgt
heavy: hvy, hy
medium: mdm
wheeled: whl, whld
selfpropelled: self propelled, sp
marine: marine corps, usmc, marine commando
tank: tk, tks
antitank: at, anti tank, anti armor, a tk, antiarmor
tankdestroyer: tank destroyer, tank hunter, td
antitank missile: atgm, atgw, anti tank guided missile, anti tank guided weapon
reconnaissance: recon, recce, rec, rcn, recc, scout, scouting
cavalry: cav, cavy, hussar, dragoon, lancer, cuirassier, uhlan, yeomanry, carabinier, light horse, dragoon guards,
  cossack, chevau leger, red lancers
armored cavalry regiment: acr
artillery regiment: field regiment, field regt, fd regt
artillery company: foot battery, horse battery, field battery, field bty, fd bty
forward observer team: fire support team
artillery: arty, art, ra, fa, field artillery, gunners, ordnance artillery, foot artillery, fd arty
horse artillery: rha
division artillery: divarty
howitzer: how, gun howitzer, howitzer gun
selfpropelled howitzer: sph, spg
mortar: mor, mort, mtr
multiple rocket launcher: mlrs, mrl, mrls, mbrl, multiple launch rocket system, multi barrel rocket launcher
rocket: rkt
missile: msl, guided missile
surfacetoair missile: sam, surface to air missile, ground to air missile
surfacetosurface: surface to surface, surf surf
surfacetosurface missile: ssm
airtosurface: air to surface
airtoair: air to air
airdefense: air defense, ad, ada, air def, aa, aaa, anti aircraft, anti air, gbad, ack ack, air defense artillery,
  anti aircraft artillery, ground based air defense
light airdefense: laa
heavy airdefense: haa
short range airdefense: shorad, vshorad
target acquisition: tgt acq, sta, surveillance and target acquisition
target: tgt
machinegun: machine gun, mg, gpmg, mmg
heavy machinegun: hmg
light machinegun: lmg
engineer squadron: field squadron, field sqn, fd sqn
engineer company: field company, field coy, fd coy
engineer troop: field troop, fd tp
engineer battalion: beb
engineer: re, engr, eng, engineering, pioneer, pnr, corps of engineers
sapper: spr
bridge: bridging, pontoon
construction: const, constr
aviation: avn, army aviation, army air corps, aac, air corps
helicopter: helo, heli, hel, chopper, rotary wing, rotary, rw
fixedwing: fixed wing, fw
aircraft: acft, plane, airplane, aeroplane, jet
aircraftcarrier: aircraft carrier
attack: atk
assault: aslt
drone: uav, uas, rpas, rpv, suas, tuav, unmanned aerial vehicle, unmanned aerial system, unmanned aircraft,
  unmanned aircraft system, unmanned air vehicle, uncrewed aerial vehicle, uncrewed aerial system, remotely piloted aircraft
specialforces: special forces, sf, oda, sas, special air service, green beret, spetsnaz
specialoperations: special operations, special operations forces, sof, spec ops, special ops
ranger: rgr
signal: sig, sigs, comms, communications, communication, signal corps, corps of signals, signaller
intelligence: int, intel, mi, military intelligence, intelligence corps
signal intelligence: sigint
electronicwarfare: electronic warfare, ew
counterintelligence: counter intelligence
militarypolice: military police, mp, rmp, provost, military policeman
cbrn: nbc, cbrne, cbr, nuclear biological chemical, nuclear biological and chemical,
  chemical biological radiological nuclear, chemical biological radiological and nuclear
chemical: chem, cml
decontamination: decon
eod: explosive ordnance disposal, bomb disposal
psyop: psyops, psy ops, psychological operations, psychological warfare, miso
civilaffairs: civil affairs
cimic: civil military cooperation, civil military co operation
logistics: log, logistic, logistical, logs, css, combat service support, sustainment, service support, rlc, logistic corps
logistics battalion: bsb, cssb, clb, brigade support battalion, support battalion, service battalion
logistics company: fsc, service company
logistics brigade: support brigade
support: spt
supply: sup, resupply
quartermaster: qm
transport: transportation, trans, tpt, tpn, motor transport
maintenance: maint, repair, workshop, wksp, reme, equipment support, electrical and mechanical engineers
ordnance: ord
ammunition: ammo, munition
fuel: pol, petroleum, petroleum oil and lubricants
medical: med, medic, medical corps, ramc
medevac: casevac, medical evacuation, casualty evacuation
hospital: hosp
ambulance: amb
administrative: admin, administration
field: fd, fld
combat: cbt
independent: indep, ind, separate, sep
guards: gds
royal: king’s own, queen’s own
firefighting: fire brigade, fire service, fire department
us: new york, new jersey, new hampshire, rhode island, north carolina, south carolina, west virginia
soviet: red army
reserve: res, national guard
forward: fwd
observation: obs
position: pos, posn, psn
point: pt
vehicle: veh
truck: lorry, lorries
depot: dump, storage, store
objective: obj
boundary: bdry, bdy, boundaries
prisoner: pow, epw, pw, prisoner of war, enemy prisoner of war
`.replaceAll('\n\n', '\n');

/** Words that narrow a type of unit, or say that it is there. Where no symbol shows one, the unit gets that of the plain type. */
export const qualifiers = `light medium heavy mountain arctic airborne airassault amphibious marine mechanized armored
  motorized wheeled tracked towed selfpropelled field combat position site emplacement`;

/** Words in the titles of units that say nothing of the type. */
export const passedOver = `unit royal guards imperial independent reserve territorial volunteer regular provisional veteran
  elite king queen us usa uk british american canadian australian german french russian soviet ukrainian polish prussian
  austrian italian union confederate nato ss waffen chinese japanese indian spanish dutch belgian swedish finnish
  norwegian danish turkish israeli un alabama arkansas california connecticut delaware florida georgia illinois indiana
  iowa kansas kentucky louisiana maine maryland massachusetts michigan minnesota mississippi missouri ohio pennsylvania
  tennessee texas vermont virginia wisconsin bavarian saxon hanoverian hessian portuguese irish scots welsh`;
