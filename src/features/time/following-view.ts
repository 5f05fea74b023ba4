import type { Service } from '../../editor/extension.js';
import { hasCourse, stepsOf } from '../../model/time/steps.js';
import { momentShown } from '../../model/time/times.js';
import { layersFor } from './step-layers.js';

/**
 * Keeps the view with its step when that is moved, and takes it back to the start when what it looked at is gone,
 * whoever has done that. It goes by what the overlay had before, so a host may set a view before its overlay loads.
 */
export const followingView: Service = {
  type: 'service',
  id: 'following-view',
  start(editor) {
    const { state } = editor;
    let before = { settings: state.settings, isTimed: false, hasDates: false };
    return editor.subscribe((update) => {
      if (update.type !== 'change') return;
      const [was, { settings, isTimed, hasDates, span }] = [before, state.present];
      before = { settings, isTimed, hasDates };
      const { time, course, step } = state.viewOptions;
      const losesCourse = hasCourse(was.settings, course) && !hasCourse(settings, course);
      if (losesCourse) void editor.run('set-view-options', { course: null });
      if (time === undefined || !was.isTimed) return;
      const moment = momentShown(was.settings, time);
      const old = stepsOf(was.settings, course).find(
        (one) => one.moment === moment && one.id === (step ?? one.id),
      );
      const now = stepsOf(settings, losesCourse ? undefined : course).find(({ id }) => id === old?.id);
      const isLeftBehind = !span || (update.origin === 'load' && (moment < span[0] || moment > span[1]));
      if (old ? !now : isLeftBehind || hasDates !== was.hasDates)
        void editor.run('set-view-options', { time: null, layers: layersFor(editor) });
      else if (now) void editor.run('set-view-options', { time: now.time, step });
    });
  },
};
