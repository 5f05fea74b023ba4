/** The text amplifiers under milsymbol's option names, with the standard's field letters, commonest first. */
export const labelLetters = {
  uniqueDesignation: 'T',
  higherFormation: 'M',
  staffComments: 'G',
  additionalInformation: 'H',
  reinforcedReduced: 'F',
  dtg: 'W',
  type: 'V',
  quantity: 'C',
  direction: 'Q',
  speed: 'Z',
  location: 'Y',
  altitudeDepth: 'X',
  evaluationRating: 'J',
  combatEffectiveness: 'K',
  signatureEquipment: 'L',
  hostile: 'N',
  iffSif: 'P',
  specialHeadquarters: 'AA',
  country: 'AC',
  platformType: 'AD',
  equipmentTeardownTime: 'AE',
  commonIdentifier: 'AF',
  headquartersElement: 'AH',
  installationComposition: 'AI',
  engagementBar: 'AO',
  targetNumber: 'AP',
  guardedUnit: 'AQ',
  specialDesignator: 'AR',
  uniqueDesignation1: 'T1',
  additionalInformation1: 'H1',
  dtg1: 'W1',
} as const;

export type LabelField = keyof typeof labelLetters;

/** A graphic's texts. `direction` is degrees clockwise from true north. */
export type Labels = Readonly<Partial<Record<LabelField, string>>>;

export const labelFields = Object.keys(labelLetters) as LabelField[];

export function isLabelField(name: string): name is LabelField {
  return Object.hasOwn(labelLetters, name);
}

/** The direction of movement in degrees, if the label holds a number. */
export function directionOf(labels: Labels | undefined): number | undefined {
  const text = labels?.direction?.trim().replace(',', '.').replace(/°$/, '');
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** The text on one line, without control characters or unpaired surrogates, which would break an SVG or a PDF. */
export function drawableText(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ').replace(/\p{Cs}/gu, '\ufffd');
}
