import { define } from '../binding/define.js';
import { FeVersions } from './versions.component.js';

define('fe-versions', FeVersions);

declare global {
  interface HTMLElementTagNameMap {
    'fe-versions': FeVersions;
  }
}
