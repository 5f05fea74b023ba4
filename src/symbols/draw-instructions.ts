import type { Extent } from '../geometry/extent.js';

// The types of milsymbol's drawing instructions. Its own declarations leave out several of these members.

interface Paint {
  readonly fill?: string | false;
  readonly fillopacity?: number;
  readonly stroke?: string | false;
  readonly strokewidth?: number;
  readonly strokedasharray?: string;
  readonly linecap?: 'round' | 'butt';
  readonly non_scaling_stroke?: number;
  readonly clipPath?: string;
  /** Set on the parts inside the frame. */
  readonly icon?: boolean;
}

export interface TextInstruction extends Paint {
  readonly type: 'text';
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly textanchor?: 'start' | 'middle' | 'end';
  readonly alignmentBaseline?: 'middle';
  readonly fontsize: number;
  readonly fontfamily?: string;
  readonly fontweight?: string;
}

type Group = Paint & { readonly draw: Instructions };

export type Instruction =
  | TextInstruction
  | (Paint & { readonly type: 'path'; readonly d: string })
  | (Paint & { readonly type: 'circle'; readonly cx: number; readonly cy: number; readonly r: number })
  | (Group & { readonly type: 'translate'; readonly x: number; readonly y: number })
  | (Group & { readonly type: 'rotate'; readonly x: number; readonly y: number; readonly degree: number })
  | (Group & { readonly type: 'scale'; readonly factor: number })
  | (Group & { readonly type: 'clip'; readonly d: string });

export type Instructions = readonly (Instruction | Instructions | undefined | '')[];

export interface MilsymbolBox {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export const extentOfBox = ({ x1, y1, x2, y2 }: MilsymbolBox): Extent => [x1, y1, x2, y2];

/** Flattens milsymbol's nested arrays and drops their empty entries. Groups keep their children. */
export function flatten(instructions: Instructions): Instruction[] {
  const found: Instruction[] = [];
  const visit = (item: Instructions[number]): void => {
    if (Array.isArray(item)) item.forEach(visit);
    else if (typeof item === 'object' && item !== null) found.push(item as Instruction);
  };
  visit(instructions);
  return found;
}
