import { define } from '../binding/define.js';
import { FeOrbat } from './orbat.component.js';

define('fe-orbat', FeOrbat);

declare global {
  interface HTMLElementTagNameMap {
    'fe-orbat': FeOrbat;
  }
}
