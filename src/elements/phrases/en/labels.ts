import type { LabelPlace } from '../../../symbols/label-layout.js';
import type { BoundarySide } from '../../../tactical/boundary-sides.js';

const rows = ['top', 'upper', 'middle', 'lower', 'bottom'];

export const labels = {
  heading: 'Labels',
  ofNext: 'Labels of the next symbol',
  ofSelected: (count: number) =>
    `Labels of the ${count > 1 ? `${count} selected symbols` : 'selected symbol'}`,
  nothing: 'Labels of the next or the selected symbol appear here.',
  more: (count: number) => `${count} more fields`,
  picture: 'Where each field is drawn',
  place: ({ side, row }: LabelPlace) =>
    side === 'left' || side === 'right' ? `${rows[row - 1]} ${side}` : `${side} the frame`,
  arrow: 'arrow, ° from north',
  notAnAngle: 'Type a number of degrees, such as 45.',
  notInDegrees: 'Type degrees from 0 to 360. This field does not take mils.',
  side: (side: BoundarySide): string =>
    side === 'left' || side === 'right' ? `${side} side, as drawn` : `${side} side`,
  altitudes: 'lowest; highest',
  none: 'This control measure has no text of your own.',
  notDrawn: 'not drawn on this symbol',
  fields: {
    uniqueDesignation: 'Unique designation',
    higherFormation: 'Higher formation',
    staffComments: 'Staff comments',
    additionalInformation: 'Additional information',
    reinforcedReduced: 'Reinforced or reduced',
    dtg: 'Date-time group',
    type: 'Type',
    quantity: 'Quantity',
    direction: 'Direction of movement',
    speed: 'Speed',
    location: 'Location',
    altitudeDepth: 'Altitude or depth',
    evaluationRating: 'Evaluation rating',
    combatEffectiveness: 'Combat effectiveness',
    signatureEquipment: 'Signature equipment',
    hostile: 'Enemy mark',
    iffSif: 'IFF or SIF',
    specialHeadquarters: 'Special headquarters',
    country: 'Country',
    platformType: 'Platform type',
    equipmentTeardownTime: 'Teardown time',
    commonIdentifier: 'Common identifier',
    headquartersElement: 'Headquarters element',
    installationComposition: 'Installation composition',
    engagementBar: 'Engagement bar',
    targetNumber: 'Target number',
    guardedUnit: 'Guarded unit',
    specialDesignator: 'Special designator',
    uniqueDesignation1: 'Second designation',
    additionalInformation1: 'Further information',
    dtg1: 'End date-time group',
  },
};
