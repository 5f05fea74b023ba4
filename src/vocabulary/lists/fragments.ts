/** A name of the standards that has only these words needs its parent's name before it. */
export const dependentWords = `light medium heavy small large low high short long intermediate range and or not but with
  under on irregular rectangular circular rectangle ellipse circle blue purple general other unspecified normal alternate
  complete completed construction planned prepared occupied static dynamic depiction fixed moveable movable prefabricated
  easy difficult impossible fenced reinforced attempted self propelled towed tracked wheeled motorized mechanized armored
  airborne air assault arctic mountain amphibious ground dismounted marine naval composite theater corps military civilian
  wing rotary attack strike utility compact midsize sedan pickup trailer mounted equipment troop operational thorough main
  forward friendly enemy supporting decisive feint acoustic ambiguous electronic electro optical magnetic expired only
  biological chemical nuclear radiological a q x y class i ii iii iv v vi vii viii ix one two way alternating traffic area
  line lines points point areas zone belt gap tlar telar bottomed surfaced moored floating rising exercise neutralized
  neutralised suspected known decoy dummy present actual templated photographic willing coerced impressed
  unknown commercial lateral rear wounded personnel navigational special targeted religious`;

/** The entries under these headings are named as if the heading went before them. */
export const dependentHeadings = `Fixed Wing, Rotary Wing, Drone, Axis of Advance, Direction of Attack, Bearing Line,
  Sonobuoy, Obstacle Effect, Obstacle Effects, Target Acquisition, Fly-To-Point, Composite Loss, Support Areas, Patrol,
  Merchant, Merchant Ship, Noncombatant, Service Craft/Yard, Signal Unit, Internal Security Forces, Electronic Warfare,
  Air Defense, Route, Antitank Obstacles, Transportation, Transportation Incident, Engineering Equipment Production,
  Missile Support, Device Domain, Health and Status, Infestation, Electric Power Facility, Nuclear Material Production,
  Raw Material Production/Storage, Air Control, Biological`;
