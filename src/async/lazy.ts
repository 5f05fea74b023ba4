import { messageOf, ProblemError } from '../problems/problem.js';

/** Code or data that is fetched on first use and then kept. */
export interface Lazy<Value> {
  /** Undefined until it has arrived. Reading it fetches nothing. */
  readonly value: Value | undefined;
  /** Whether the last attempt failed. Code that runs at every frame checks this, so that it does not retry without end. */
  readonly hasFailed: boolean;
  /** Fetches it, unless it is here or on its way. After a failure, the next call tries again. */
  load(): Promise<Value>;
  /** Does the work at once if the value is here, and otherwise when it has arrived. */
  use<Result>(work: (value: Value) => Result): Result | Promise<Awaited<Result>>;
}

const notLoaded = (cause: string): ProblemError =>
  new ProblemError('not-loaded', 'This part could not be loaded. Check the connection and reload the page.', {
    cause,
  });

/** A failure becomes a `ProblemError`, since any other error would switch off the command that was waiting. */
export function lazy<Value extends object>(
  fetch: () => Promise<Value>,
  failure: (cause: string) => ProblemError = notLoaded,
): Lazy<Value> {
  let loading: Promise<Value> | undefined;
  const arrived = (value: Value): Value => (self.value = value);
  const failed = (error: unknown): never => {
    [loading, self.hasFailed] = [undefined, true];
    throw error instanceof ProblemError ? error : failure(messageOf(error));
  };
  const self = {
    value: undefined as Value | undefined,
    hasFailed: false,
    load(): Promise<Value> {
      self.hasFailed = false;
      return (loading ??= fetch().then(arrived, failed));
    },
    use: <Result>(work: (value: Value) => Result) =>
      self.value ? work(self.value) : (self.load().then(work) as Promise<Awaited<Result>>),
  };
  return self;
}
