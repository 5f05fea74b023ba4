// Model-written and model-labelled. After => come a line's depth, designation, function id, echelon and other marks.
// A function id of ? means that the line should be flagged. A line without => is no unit.

export const samples = {
  american: `
1st ABCT => 0 | 1 | UCA | brigade
	HHC => 1 | HHC | UCA | company
	1-7 Cav (OPCON) => 1 | 1-7 | UCRV | battalion | opcon
		A Troop => 2 | A | UCRV | company
		B Troop (-) => 2 | B | UCRV | company | (-)
	TF 2-5 IN (+) => 1 | 2-5 | UCI | battalion | taskForce (+)
		A/2-5 IN => 2 | A | UCI | company
		C/2-8 AR (attached) => 2 | C | UCA | company | attached
			1st Plt => 3 | 1 | UCA | platoon
		Mortar Plt => 2 | | UCFM | platoon
	1st Battalion, 82nd Field Artillery Regiment (DS) => 1 | 1-82 | UCF | battalion | direct-support
		Alpha Battery => 2 | Alpha | UCF | company
	91st BEB => 1 | 91 | UCE | battalion
	115th BSB (LTC Miller) => 1 | 115 | US | battalion`,
  british: `
•	12 Armoured Infantry Brigade => 0 | 12 | UCIZ | brigade
o	Bde HQ => 1 | | UCIZ | brigade | headquarters
o	King's Royal Hussars => 1 | King's Royal Hussars | UCRV | battalion
§	A Sqn => 2 | A | UCRV | company
§	B Sqn => 2 | B | UCRV | company
o	1st Bn Scots Guards – Lt Col Brown => 1 | 1 Scots Guards | UCIZ | battalion
§	B Coy => 2 | B | UCIZ | company
§	Recce Pl => 2 | | UCR | platoon
o	26 Engr Regt (att) => 1 | 26 | UCE | battalion | attached
§	8 Armd Engr Sqn => 2 | 8 | UCECT | company
o	4 Med Regt => 1 | 4 | USM | battalion`,
  german: `
Panzerbrigade 12 => 0 | 12 | UCA | brigade
  Stab => 1 | | UCA | brigade | headquarters
  PzGrenBtl 112 => 1 | 112 | UCIZ | battalion
    1. Kompanie => 2 | 1 | UCIZ | company
    2./PzGrenBtl 112 => 2 | 2 | UCIZ | company
      I. Zug => 3 | I | UCIZ | platoon
      II. Zug => 3 | II | UCIZ | platoon
    3./112 => 2 | 3 | UCIZ | company
  Panzerbataillon 104 (Pfreimd) => 1 | 104 | UCA | battalion
  Aufklärungsbataillon 8 => 1 | 8 | UCR | battalion
  Panzerpionierbataillon 4 (unterstellt) => 1 | 4 | UCECT | battalion | attached`,
  soviet: `
ENEMY FORCES
============
1. 39th Guards Motor Rifle Division => 0 | 39 Guards | UCIZ | division | hostile
1.1 117th Motor Rifle Regiment (BMP) => 1 | 117 | UCIZ | regiment | hostile
1.1.1 1st Battalion => 2 | 1 | UCIZ | battalion | hostile
1.1.2 Tank Battalion => 2 | | UCA | battalion | hostile
1.2 15th Tank Regiment => 1 | 15 | UCA | regiment | hostile
1.3 87th Artillery Regiment (SP) => 1 | 87 | UCFHE | regiment | hostile
1.4 Wibble Battalion => 1 | Wibble | ? | battalion | hostile`,
  naval: `
Task Force 317 => 0 | 317 | GT |
├── Task Group 317.8 => 1 | 317.8 | GG |
│   ├── HMS Hermes (aircraft carrier) => 2 | HMS Hermes | CLCV |
│   ├── Destroyer HMS Sheffield => 2 | HMS Sheffield | CLDD |
│   └── HMS Arrow => 2 | HMS Arrow | C |
└── HMS Conqueror (submarine) => 1 | HMS Conqueror | S |`,
  french: `
7e Brigade Blindée => 0 | 7 | UCA | brigade
- 35e Régiment d'Infanterie (Belfort) => 1 | 35 | UCI | regiment
  - 1re Cie => 2 | 1 | UCI | company
    - 1re Section => 3 | 1 | UCI | platoon
    - Section mortiers => 3 | | UCFM | platoon
  - 2e Compagnie (renforcée) => 2 | 2 | UCI | company | (+)
- 1er Régiment de Chasseurs => 1 | 1 Chasseurs | ? | regiment
- 5e Régiment de Dragons => 1 | 5 Dragons | UCRV | regiment
  - 1er Escadron => 2 | 1 | UCRV | company
- 68e Régiment d'Artillerie => 1 | 68 | UCF | regiment
  - 3e Batterie => 2 | 3 | UCF | company
- 3e Régiment du Génie => 1 | 3 | UCE | regiment`,
  napoleonic: `
I Corps (Général d'Erlon) => 0 | I | U | corps
    1st Infantry Division: General Quiot => 1 | 1 | UCI | division
        1st Brigade - Colonel Charlet => 2 | 1 | UCI | brigade
            54th Line Infantry Regiment (2 bns) => 3 | 54 | UCI | regiment
            13th Light Infantry Regiment [4] => 3 | 13 | UCIL | regiment
        20th Company, 6th Foot Artillery => 2 | 20 | UCF | company
    1st Cavalry Division, Gen. Jacquinot => 1 | 1 | UCRV | division
        2nd Brigade => 2 | 2 | UCRV | brigade
            3rd Lancers => 3 | 3 Lancers | UCRV | battalion
            7th Hussar Regiment => 3 | 7 | UCRV | regiment
        Horse Artillery Battery => 2 | | UCF | company`,
  falklands: `
> 3 Commando Brigade => 0 | 3 Commando | ? | brigade
>    2nd Battalion, Parachute Regiment => 1 | 2 | UCIA | battalion
>       A Company (Maj Green) => 2 | A | UCIA | company
>       D Company => 2 | D | UCIA | company
>          10 Platoon => 3 | 10 | UCIA | platoon
>       Machine Gun Platoon => 2 | | UCIA | platoon
>    3 PARA => 1 | 3 | UCIA | battalion
>    29 Regiment Royal Artillery => 1 | 29 | UCF | battalion
>       7 Bty => 2 | 7 | UCF | company
>    59 Independent Squadron Royal Engineers => 1 | 59 | UCE | company
>       1 Tp => 2 | 1 | UCE | platoon
>    T Battery, 12 Air Defence Regiment => 1 | T | UCD | company`,
  order: `
TASK ORGANIZATION
1. Friendly Forces.
a. 2nd IBCT => 0 | 2 | UCI | brigade
(1) 1-502 IN => 1 | 1-502 | UCI | battalion
(a) Co A => 2 | A | UCI | company
(b) Co B (-) => 2 | B | UCI | company | (-)
(c) 1/A/39 EN (DS) => 2 | 1 | UCE | platoon | direct-support
(2) 1-320 FA (GS) => 1 | 1-320 | UCF | battalion | general-support
(3) TF Strike (TACON) => 1 | Strike | UCI | battalion | taskForce tacon
(4) 526 BSB => 1 | 526 | US | battalion
2. Enemy Forces.
a. 11th Tank Brigade => 0 | 11 | UCA | brigade | hostile
(1) 111th Bn => 1 | 111 | UCA | battalion | hostile
(2) SAM Battery => 1 | | UCDM | company | hostile`,
  wehrmacht: `
* 21. Panzer-Division => 0 | 21 | UCA | division
** Panzer-Regiment 22 => 1 | 22 | UCA | regiment
*** I. Abteilung => 2 | I | UCA | battalion
*** II./Panzer-Regiment 22 => 2 | II | UCA | battalion
** Panzergrenadier-Regiment 125 (Major von Luck) => 1 | 125 | UCIZ | regiment
*** I. Bataillon (gep.) => 2 | I | UCIZ | battalion
**** 3. Kp => 3 | 3 | UCIZ | company
** Panzerjäger-Abteilung 200 => 1 | 200 | UCAA | battalion
** Flak-Abteilung 305 => 1 | 305 | UCD | battalion
** Kampfgruppe Rauch => 1 | Rauch | UCA | brigade | taskForce
** Nachrichten-Abteilung 200 => 1 | 200 | UUS | battalion`,
  carrier: `
Carrier Strike Group 5 => 0 | 5 | GG |
	USS Ronald Reagan (CVN-76) => 1 | USS Ronald Reagan | CLCV |
	USS Antietam, cruiser => 1 | USS Antietam | CLCC |
	Destroyer Squadron 15 => 1 | 15 | GG |
		USS Benfold (DDG-65) => 2 | USS Benfold | CLDD |
		Frigate "Ranger" => 2 | Ranger | CLFF |`,
};
