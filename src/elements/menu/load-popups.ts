import { lazy } from '../../async/lazy.js';

export const popups = lazy(() => import('./popups.js'));
