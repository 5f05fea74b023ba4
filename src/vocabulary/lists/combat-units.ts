export const combatUnits = `
SGUCI 10121100 | Infantry | Infanterie | Infanterie
SGUCIZ 10121102 | Mechanized infantry | Panzergrenadiere | Infanterie mécanisée
SGUCA 10120500 | Armor | Panzertruppe | Blindés
  armored, +tank
SGUCR 10121300 | Reconnaissance | Aufklärung | Reconnaissance
SGUCF 10130300 | Field artillery | Artillerie | Artillerie
SGU 10000000 | Unit | Einheit | Unité
`;
