/** The values that a message was built from, so that a translation can use them too. */
export type ProblemParams = Readonly<Record<string, string | number>>;

/** Something to tell the user. `code` and `params` are stable; the English `message` may be reworded. */
export interface Problem<Code extends string = string> {
  readonly code: Code;
  readonly params: ProblemParams;
  readonly message: string;
}

/** The answer of a parser that was given text it cannot accept. */
export interface Refusal<Code extends string = string> extends Problem<Code> {
  readonly ok: false;
}

export function problem<Code extends string>(
  code: Code,
  message: string,
  params: ProblemParams = {},
): Problem<Code> {
  return { code, params, message };
}

export function refusal<Code extends string>(
  code: Code,
  message: string,
  params: ProblemParams = {},
): Refusal<Code> {
  return { ok: false, code, params, message };
}

/**
 * A problem that stops the work, thrown. From an extension or a guard it is a refusal, which the user is shown;
 * any other error is a fault, for which an extension is switched off.
 */
export class ProblemError extends Error implements Problem {
  override readonly name = 'ProblemError';

  constructor(
    readonly code: string,
    message: string,
    readonly params: ProblemParams = {},
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Plain data for anything that was thrown. */
export function problemOf(error: unknown): Problem {
  return error instanceof ProblemError
    ? problem(error.code, error.message, error.params)
    : problem('unexpected', messageOf(error), { cause: messageOf(error) });
}
