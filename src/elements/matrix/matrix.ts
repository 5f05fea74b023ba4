import { define } from '../binding/define.js';
import { FeMatrix } from './matrix.component.js';

define('fe-matrix', FeMatrix);

declare global {
  interface HTMLElementTagNameMap {
    'fe-matrix': FeMatrix;
  }
}
