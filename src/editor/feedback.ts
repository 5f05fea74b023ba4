import type { Position } from '../geometry/position.js';

/** What a tool shows above the overlay. It is never part of the overlay. */
export type Feedback =
  | {
      readonly type: 'handle';
      readonly position: Position;
      readonly shape?: 'square' | 'round' | 'small' | 'anchor';
      readonly active?: boolean;
      /** @internal Drawn large enough for a finger. The editor sets this after a touch. */
      readonly large?: boolean;
    }
  /** A thin dashed line, straight on the screen between its positions. */
  | { readonly type: 'guide'; readonly path: readonly Position[]; readonly filled?: boolean }
  /** Text beside a place, such as a length beside the pointer. */
  | { readonly type: 'tip'; readonly position: Position; readonly text: string };

/** All that a map shows above the overlay: feedback, and the markers that only the kit itself makes. */
export type Marker =
  | Feedback
  /** Another person's pointer and name; `away` leaves the pointer out. */
  | {
      readonly type: 'person';
      readonly position: Position;
      readonly name: string;
      readonly color: string;
      readonly away?: boolean;
    }
  /** Rings of `radius` pixels round points, and a broad line along paths on the ground. */
  | {
      readonly type: 'highlight';
      readonly points: readonly Position[];
      readonly paths: readonly (readonly Position[])[];
      readonly radius: number;
      readonly color: string;
    }
  /** Rings on the ground, with everything outside them dimmed. A ring's number stands at its first position. */
  | {
      readonly type: 'windows';
      readonly rings: readonly (readonly Position[])[];
      readonly isNumbered: boolean;
    }
  /** A numbered marker that stands on a place. An active one is not settled yet. */
  | { readonly type: 'pin'; readonly position: Position; readonly text: string; readonly active?: boolean }
  | {
      readonly type: 'snap';
      readonly position: Position;
      readonly snapType: string;
      readonly hasZ?: boolean;
    };
