import { recordingMode, recordingModes } from '../../editor/time/recording.js';
import { playback } from '../../features/time/playback.js';
import { describeSpeed, speedChoices, speedOf } from '../../features/time/speeds.js';
import { coursesOf, hasCourse } from '../../model/time/steps.js';
import { isDate } from '../../model/time/times.js';
import type { MenuItem } from '../menu/menu-items.js';
import { disabledReason } from '../reasons/disabled-reason.js';
import { nameOf, type View } from '../shared/controls.js';
import { availableCommands, isChecked } from '../shared/extension-queries.js';
import { goTo, presentStop, stopsOf, type Stop } from './stops.js';
import { joined, notationShown, timeInWords } from './time-words.js';

export const item = (name: string, run: () => void, checked?: boolean): MenuItem => ({
  name,
  enabled: true,
  run,
  checked,
});

export const submenu = (name: string, choices: () => MenuItem[]): MenuItem => ({
  name,
  enabled: true,
  choices,
});

const oneOfSeveral = (name: string, run: () => void, checked: boolean): MenuItem => ({
  ...item(name, run, checked),
  isOneOfSeveral: true,
});

export function stopItems(view: View, stops = stopsOf(view)): MenuItem[] {
  const present: Stop | undefined = presentStop(stopsOf(view), view.editor.state);
  return stops.map((stop) =>
    oneOfSeveral(joined(stop.name, timeInWords(view, stop.moment)), () => goTo(view, stop), stop === present),
  );
}

/** The common situation, and then each course. */
export function courseItems(view: View): MenuItem[] {
  const { settings, viewOptions } = view.editor.state;
  const current = hasCourse(settings, viewOptions.course) ? viewOptions.course : null;
  return [{ id: null, name: view.phrases.timeline.common }, ...coursesOf(settings)].map(({ id, name }) =>
    oneOfSeveral(name, () => view.request('set-view-options', { course: id }), id === current),
  );
}

/** Such as “5 minutes a second”, or briefly “5 min/s”. */
export function speedInWords({ phrases }: View, speed: number, unitDisplay: 'long' | 'short'): string {
  const { count, unit } = describeSpeed(speed);
  const length = count.toLocaleString(phrases.symbolLanguage, { style: 'unit', unit, unitDisplay });
  if (unitDisplay === 'short') return `${length}/s`;
  return speed === 1 ? phrases.timeline.realTime : phrases.timeline.perSecond(length);
}

export const speedItems = (view: View): MenuItem[] =>
  speedChoices(view.editor).map(({ speed }) =>
    oneOfSeveral(
      speedInWords(view, speed, 'long'),
      () => view.request('set-playback', { speed }),
      speed === speedOf(view.editor),
    ),
  );

export function loopItem(view: View): MenuItem {
  const loop = view.editor.readSlot(playback.slot)?.loop ?? false;
  return item(view.phrases.timeline.loop, () => view.request('set-playback', { loop: !loop }), loop);
}

export function viewItems(view: View): MenuItem[] {
  const [{ present, settings }, words] = [view.editor.state, view.phrases.timeline];
  const set = (options: object) => (): void => view.request('set-view-options', options);
  const notations = (): MenuItem[] =>
    (['date', 'dtg', 'relative'] as const).map((notation) => {
      const enabled = isDate(settings.hHour) || present.hasDates === (notation !== 'relative');
      return {
        ...oneOfSeveral(
          words.notations[notation],
          set({ timeNotation: notation }),
          notation === notationShown(view),
        ),
        enabled,
        reason: enabled ? undefined : words.needsHHour,
      };
    });
  return [...commandItems(view, ['toggle-trails', 'toggle-ghosts']), submenu(words.notation, notations)];
}

export const recordingItem = (view: View): MenuItem =>
  submenu(view.phrases.states.mode, () =>
    recordingModes.map((mode) =>
      oneOfSeveral(
        view.phrases.states.modes[mode],
        () => view.request('set-recording', { mode }),
        mode === view.editor.readSlot(recordingMode),
      ),
    ),
  );

/** Without those that this page cannot offer. */
export const commandItems = (view: View, ids: readonly string[]): MenuItem[] =>
  availableCommands(view.editor)
    .filter(({ id }) => ids.includes(id))
    .map((command) => ({
      ...item(nameOf(command, view.phrases), () => view.request(command.id), isChecked(view.editor, command)),
      enabled: view.editor.can(command.id),
      reason: disabledReason(view, command.id),
    }));
