/** Work that is never done twice at once. However often it is asked for while it runs, it runs once more. */
export class CoalescedTask {
  /** Why the last run failed, if it did. */
  failure: { readonly error: unknown } | undefined;
  #isAsked = false;
  #running: Promise<void> | undefined;

  constructor(
    private readonly work: () => Promise<void>,
    private readonly ran: () => void,
  ) {}

  get isBusy(): boolean {
    return this.#running !== undefined;
  }

  /** Resolves when there is nothing more to do. */
  get finished(): Promise<void> {
    return this.#running ?? Promise.resolve();
  }

  request(): void {
    this.#isAsked = true;
    this.#running ??= Promise.resolve().then(() => this.#run());
  }

  async #run(): Promise<void> {
    while (this.#isAsked) {
      this.#isAsked = false;
      this.failure = await this.work().then(
        () => undefined,
        (error: unknown) => ({ error }),
      );
      if (this.#isAsked) this.ran();
    }
    this.#running = undefined;
    this.ran();
  }
}
