import { problemMessages, type Language } from '../../problem-messages.js';
import { briefingProblems } from '../briefing.js';
import { chartProblems } from '../chart.js';
import { count, graphics } from '../counting.js';
import { courseProblems } from '../courses.js';
import { movementProblems } from '../movement.js';
import { documentProblems } from '../versions.js';
import { causes } from './causes.js';
import { coordinateProblems } from './coordinates.js';
import { editingProblems } from './editing.js';
import { exportProblems } from './exporting.js';
import { failures } from './failures.js';
import { formationCommandProblems } from './formation-commands.js';
import { formationEditingProblems } from './formation-editing.js';
import { formationProblems } from './formations.js';
import { indentedTextProblems } from './indented-text.js';
import { itemProblems } from './items.js';
import { kmlTimeProblems } from './kml-time.js';
import { mergedFormationProblems } from './merged-formations.js';
import { openingProblems } from './opening.js';
import { printProblems } from './printing.js';
import { scanProblems } from './scans.js';
import { sheetProblems } from './sheets.js';
import { stepProblems } from './steps.js';
import { codeProblems } from './symbol-codes.js';
import { terms } from './terms.js';
import { terrainProblems } from './terrain.js';
import { timedFileProblems } from './timed-files.js';
import { treeFileProblems } from './tree-files.js';

const language: Language = {
  glossaries: { ...causes, ...terms },
  count,
  graphics,
  unopened: '{unopened:file} ne peut pas être ouvert.',
  file: '{file} :',
  inZip: '{inZip} :',
  item: ['Ligne {row}[ ({itemName})] :', 'Objet {feature}[ ({itemName})] :', 'Un objet ({itemName}) :'],
  outcomes: {
    kept: 'L’entrée est gardée, mais pas dessinée.',
    'left-out': 'L’entrée est omise.',
    'nothing-placed': 'Rien ne peut y être placé.',
    'maybe-cut-short': 'S’il ne le devrait pas, il est tronqué.',
  },
};

export const allProblems = problemMessages(language, {
  ...editingProblems,
  ...formationProblems,
  ...formationCommandProblems,
  ...formationEditingProblems,
  ...mergedFormationProblems,
  ...documentProblems,
  ...movementProblems,
  ...openingProblems,
  ...itemProblems,
  ...indentedTextProblems,
  ...sheetProblems,
  ...treeFileProblems,
  ...timedFileProblems,
  ...kmlTimeProblems,
  ...exportProblems,
  ...printProblems,
  ...chartProblems,
  ...courseProblems,
  ...briefingProblems,
  ...scanProblems,
  ...coordinateProblems,
  ...stepProblems,
  ...codeProblems,
  ...terrainProblems,
  ...failures,
});
