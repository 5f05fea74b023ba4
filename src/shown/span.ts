export type Span = readonly [first: number, last: number];

/** The span of many moments that come and go. It is searched for again only when the last of those at one end has gone. */
export class SpanOfMoments {
  readonly #counts = new Map<number, number>();
  #span: Span | undefined = [Infinity, -Infinity];

  /** Infinities the wrong way round while there is no moment. */
  get value(): Span {
    if (this.#span) return this.#span;
    let [first, last] = [Infinity, -Infinity];
    for (const moment of this.#counts.keys())
      [first, last] = [Math.min(first, moment), Math.max(last, moment)];
    return (this.#span = [first, last]);
  }

  add(moment: number): void {
    if (!Number.isFinite(moment)) return;
    const span = this.#span;
    this.#counts.set(moment, (this.#counts.get(moment) ?? 0) + 1);
    if (span && (moment < span[0] || moment > span[1]))
      this.#span = [Math.min(span[0], moment), Math.max(span[1], moment)];
  }

  remove(moment: number): void {
    const count = this.#counts.get(moment) ?? 0;
    if (count > 1) this.#counts.set(moment, count - 1);
    else if (this.#counts.delete(moment) && this.#span?.includes(moment)) this.#span = undefined;
  }
}
