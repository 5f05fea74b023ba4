import { define } from '../binding/define.js';
import { FeStateEditor } from './state-editor.component.js';

define('fe-state-editor', FeStateEditor);

declare global {
  interface HTMLElementTagNameMap {
    'fe-state-editor': FeStateEditor;
  }
}
