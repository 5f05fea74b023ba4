import { applyUpdate, Doc, encodeStateAsUpdate, encodeStateVector } from 'yjs';
import { share } from '../../src/sync/index.js';
import { Desk } from '../support/desk.js';

export const point = (x, y) => ({ type: 'Point', coordinates: [x, y] });
export const unit = (id, fields = {}) => ({
  id,
  sidc: 'SFGPUCI--------',
  geometry: point(10, 50),
  ...fields,
});

let lastClient = 0;

/** A desk with a document of its own. A later one wins a tie, so that a test can try both outcomes. */
export class Person extends Desk {
  doc = Object.assign(new Doc(), { clientID: (lastClient += 1) });

  join(options = undefined) {
    this.leave = this.editor.extend([share(this.doc, options)]);
    return this;
  }

  apply(...changes) {
    this.editor.apply(changes);
    return this;
  }

  put(graphic) {
    return this.apply({ type: 'add', graphic });
  }

  update(id, fields) {
    return this.apply({ type: 'update', id, fields });
  }

  get(id) {
    return this.state.graphics.get(id);
  }

  hear(other) {
    applyUpdate(this.doc, encodeStateAsUpdate(other.doc, encodeStateVector(this.doc)));
    return this;
  }
}

/** Everyone hears everyone, until what they do on hearing it has gone round too. */
export function meet(...people) {
  for (let isNews = true; isNews;) {
    isNews = false;
    const note = () => (isNews = true);
    for (const { doc } of people) doc.on('update', note);
    for (const one of people) for (const other of people) if (one !== other) one.hear(other);
    for (const { doc } of people) doc.off('update', note);
  }
}

/** Two people who both have these changes. */
export function pair(...changes) {
  const people = [new Person().join(), new Person().join()];
  people[0].editor.apply(changes, { undoable: false });
  meet(...people);
  return people;
}

/** Takes over `Date.now` for one test. Each reading is a second after the last, plus `error`. */
export function steppingClock(context) {
  const clock = { time: Date.UTC(2030, 0), error: 0 };
  const { now } = Date;
  Date.now = () => (clock.time += 1000) + clock.error;
  context.after(() => (Date.now = now));
  return clock;
}

/** Carries updates late and out of order within a side, and not at all between sides. */
export function unreliableNetwork(people, random) {
  let sides = people.map(() => 0);
  let mail = [];
  people.forEach(({ doc }, from) =>
    doc.on('update', (update, origin) => {
      if (origin !== 'mail') people.forEach((_, to) => to !== from && mail.push({ from, to, update }));
    }),
  );
  return function deliverSome() {
    if (random() < 0.03) sides = people.map(() => Math.floor(random() * 3));
    const due = new Set(mail.filter(({ from, to }) => sides[from] === sides[to] && random() < 0.4));
    mail = mail.filter((letter) => !due.has(letter));
    for (const { to, update } of due) applyUpdate(people[to].doc, update, 'mail');
  };
}
