/** An async task whose runs never overlap. Any number of requests during a run cause one more run. */
export class CoalescedTask {
  /** Why the last run failed, if it did. */
  failure: { readonly error: unknown } | undefined;
  #isRequested = false;
  #running: Promise<void> | undefined;

  constructor(
    private readonly work: () => Promise<void>,
    private readonly onRunEnded: () => void,
  ) {}

  get isBusy(): boolean {
    return this.#running !== undefined;
  }

  /** Resolves when there is nothing more to do. */
  get finished(): Promise<void> {
    return this.#running ?? Promise.resolve();
  }

  request(): void {
    this.#isRequested = true;
    this.#running ??= Promise.resolve().then(() => this.#run());
  }

  async #run(): Promise<void> {
    while (this.#isRequested) {
      this.#isRequested = false;
      this.failure = await this.work().then(
        () => undefined,
        (error: unknown) => ({ error }),
      );
      if (this.#isRequested) this.onRunEnded();
    }
    this.#running = undefined;
    this.onRunEnded();
  }
}
