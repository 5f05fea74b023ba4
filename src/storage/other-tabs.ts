import { randomId } from '../model/graphic.js';
import { isRecord } from '../model/json.js';

/** The other tabs that have a draft open. */
export class OtherTabs {
  readonly #channel: BroadcastChannel;
  readonly #id = randomId();
  readonly #others = new Set<unknown>();

  constructor(databaseName: string, onWritten: () => void) {
    this.#channel = new BroadcastChannel(databaseName);
    this.#channel.onmessage = ({ data }: MessageEvent<unknown>) => {
      if (!isRecord(data)) return onWritten();
      if (data.type === 'leave') this.#others.delete(data.id);
      else this.#others.add(data.id);
      if (data.type === 'join') this.#send('present');
    };
    this.#send('join');
  }

  /** A tab that has crashed still counts. */
  get exist(): boolean {
    return this.#others.size > 0;
  }

  announceWrite(): void {
    this.#channel.postMessage(null);
  }

  /** Stops listening at once, and announces the last writes when they are done. */
  async leave(lastWrites: Promise<unknown>): Promise<void> {
    this.#channel.onmessage = null;
    this.#send('leave');
    await lastWrites;
    this.announceWrite();
    this.#channel.close();
  }

  #send(type: 'join' | 'present' | 'leave'): void {
    this.#channel.postMessage({ type, id: this.#id });
  }
}

/** For a tab that is not among those that have the draft open. */
export function announceWriteTo(databaseName: string): void {
  const channel = new BroadcastChannel(databaseName);
  channel.postMessage(null);
  channel.close();
}
