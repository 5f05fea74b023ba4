import ms, { type SymbolOptions } from 'milsymbol';
import type { Extent } from '../geometry/extent.js';
import type { Position } from '../geometry/position.js';
import { isNumberCode } from './affiliation.js';
import {
  extentOfBox,
  flatten,
  type Instruction,
  type Instructions,
  type MilsymbolBox,
} from './draw-instructions.js';
import { drawableText, type Labels } from './label-fields.js';
import { cleanSidc, parseSidc, withoutPrefix } from './parse-sidc.js';
import { boundedCache } from './bounded-cache.js';
import { functionIdOf } from './function-id.js';
import { laterIcons } from './later-icons.generated.js';
import { rolledUpDrawing } from './rolled-up-drawing.js';
import { DEFAULT_STANDARD, type SymbolStandard } from './standard.js';

/**
 * A symbol without its labels, in milsymbol's units: the frame's centre is at (100, 100), y runs down,
 * and a friendly unit's frame is 100 high.
 */
export interface SymbolDrawing {
  /** The code as milsymbol is given it. */
  readonly code: string;
  readonly standard: SymbolStandard;
  readonly instructions: readonly Instruction[];
  readonly extent: Extent;
  /** The point that goes on the map position: the frame's centre, or the foot of a headquarters staff. */
  readonly anchor: Position;
  readonly frame: { readonly outline: Instruction; readonly extent: Extent } | undefined;
  /** For a rolled-up formation: how much further out the labels on its right stand. */
  readonly stackDepth?: number;
  /** Whether the code is invalid, in which case this drawing is only a best effort. */
  readonly flagged: boolean;
}

type MilsymbolSymbol = InstanceType<typeof ms.Symbol> & {
  readonly drawInstructions: Instructions;
  readonly bbox: MilsymbolBox;
  readonly validIcon: boolean;
};

/** Passed with every symbol, so that a host's page-wide milsymbol settings do not affect ours. */
const STYLE = { hqStaffLength: 100, colorMode: 'Light' } as const;

/** milsymbol's own object for a code, in our style. It is neither validated nor cached. */
export function milsymbolOf(
  code: string,
  options: SymbolOptions = {},
  standard = DEFAULT_STANDARD,
): MilsymbolSymbol {
  return new ms.Symbol(code, {
    ...STYLE,
    standard: standard === 'APP-6' ? 'APP6' : '2525',
    ...options,
  }) as MilsymbolSymbol;
}

function drawableCode(sidc: string): { code: string; flagged: boolean } {
  const parsed = parseSidc(withoutPrefix(sidc));
  const clean = parsed.ok ? parsed.sidc : cleanSidc(withoutPrefix(sidc)).replace(/[^-A-Z0-9]/g, '-');
  // milsymbol knows the colours and frames of edition E only under versions 13 and 14. It has the cyberspace
  // equipment of APP-6E, set 64, in set 60 as 2525E has.
  const code = isNumberCode(clean)
    ? clean
        .replace(/^1[56]/, '13')
        .replace(/^(1[34]..)64/, '$160')
        .padEnd(20, '0')
    : clean.padEnd(15, '-');
  const hasFrameOrIcon = parsed.ok || milsymbolOf(code).getMetadata().affiliation !== 'undefined';
  return { code: hasFrameOrIcon ? code : 'SUZP-----------', flagged: !parsed.ok };
}

/** These labels change shapes or type sizes, so they are drawn with the symbol and not beside it. */
export function builtInLabels(labels: Labels | undefined): Labels | undefined {
  const { specialHeadquarters, engagementBar, quantity } = labels ?? {};
  if (!specialHeadquarters && !engagementBar) return undefined;
  return {
    ...(specialHeadquarters && { specialHeadquarters: drawableText(specialHeadquarters) }),
    ...(engagementBar && { engagementBar: drawableText(engagementBar) }),
    ...(engagementBar && quantity && { quantity: drawableText(quantity) }),
  };
}

function draw(sidc: string, labels: Labels | undefined, standard: SymbolStandard): SymbolDrawing {
  const { code, flagged } = drawableCode(sidc);
  // An icon that only mil-sym has goes into an empty frame.
  const laterIcon = flagged ? undefined : laterIcons[functionIdOf(code)];
  const symbol = milsymbolOf(
    laterIcon ? `${code.slice(0, 10)}000000${code.slice(16)}` : code,
    labels as SymbolOptions | undefined,
    standard,
  );
  const { baseGeometry, headquarters, frame } = symbol.getMetadata();
  const outline = baseGeometry.g as Instruction | '';
  return {
    code,
    standard,
    flagged,
    instructions: flatten([symbol.drawInstructions, laterIcon]),
    extent: extentOfBox(symbol.bbox),
    anchor: headquarters ? [baseGeometry.bbox.x1, baseGeometry.bbox.y2 + STYLE.hqStaffLength] : [100, 100],
    frame: frame && outline ? { outline, extent: extentOfBox(baseGeometry.bbox) } : undefined,
  };
}

const drawings = { '2525': boundedCache<SymbolDrawing>(4000), 'APP-6': boundedCache<SymbolDrawing>(4000) };

/** Never fails: a code that cannot be understood is drawn as an unknown symbol. */
export function symbolDrawing(
  sidc: string,
  labels?: Labels,
  standard = DEFAULT_STANDARD,
  rolledUp = 0,
): SymbolDrawing {
  const builtIn = builtInLabels(labels);
  const key = builtIn ? sidc + JSON.stringify(builtIn) : sidc;
  const plain = drawings[standard](key, () => draw(sidc, builtIn, standard));
  return rolledUp > 0
    ? drawings[standard](`${rolledUp}\n${key}`, () => rolledUpDrawing(plain, rolledUp))
    : plain;
}

/** Whether the code is drawn as more than a bare frame. */
export function hasIcon(sidc: string): boolean {
  const symbol = milsymbolOf(sidc);
  const bare = milsymbolOf(sidc, { icon: false });
  return (
    symbol.isValid() === true &&
    flatten(symbol.drawInstructions).length > flatten(bare.drawInstructions).length
  );
}
