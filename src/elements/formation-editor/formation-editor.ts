import { define } from '../binding/define.js';
import { FeFormationEditor } from './formation-editor.component.js';

define('fe-formation-editor', FeFormationEditor);

declare global {
  interface HTMLElementTagNameMap {
    'fe-formation-editor': FeFormationEditor;
  }
}
