import { problem, type Problem } from '../../problems/problem.js';
import { isSymbolStandard, type SymbolStandard } from '../../symbols/standard.js';

/** The standard that a name such as `app6a`, `APP06`, `2525c` or `MIL-STD-2525D` stands for. */
export function standardNamed(name: unknown): SymbolStandard | undefined {
  if (typeof name !== 'string') return undefined;
  return /app[ _-]?0?6/i.test(name) ? 'APP-6' : name.includes('2525') ? '2525' : undefined;
}

/** XML formats have no place for the standard, so our writers name it where other programs do not look. */
export const standardInstruction = (standard: SymbolStandard): string => `<?fe-standard ${standard}?>`;

export function standardInHead(head: string): SymbolStandard | undefined {
  const named = /<\?fe-standard (\S+)\?>/.exec(head)?.[1];
  return isSymbolStandard(named) ? named : undefined;
}

/** Counts what a file says about the standards of its codes. An overlay has one, so the commoner is taken. */
export class StandardCount {
  readonly #counts = { '2525': 0, 'APP-6': 0 };

  add(name: unknown): void {
    const standard = standardNamed(name);
    if (standard) this.#counts[standard] += 1;
  }

  get commonest(): SymbolStandard | undefined {
    const counts = this.#counts;
    return counts['APP-6'] > counts['2525'] ? 'APP-6' : counts['2525'] > 0 ? '2525' : undefined;
  }

  get problems(): Problem[] {
    const { commonest: standard } = this;
    const count = Math.min(...Object.values(this.#counts));
    if (!standard || count === 0) return [];
    const message = `It has codes of both 2525 and APP-6, and is taken as ${standard}. Those of the other may look different: ${count}.`;
    return [problem('mixed-standards', message, { standard, count })];
  }
}
