import type { GraphicStyle } from '../../model/graphic.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';
import type { Scene } from '../scene.js';
import { Pose } from './pose.js';
import { Sprite } from './sprite.js';

/** Enough for every look of one code that a real overlay has; a drag of a colour picker makes many more. */
const MOST_LOOKS = 64;

type Sprites = WeakMap<SymbolDrawing, Map<string, Sprite>>;

/** The sprites of one symbol size, rotation and palette. They outlive pans, and zooms that leave sizes alone. */
export class SpriteCache {
  readonly #sprites: Sprites = new WeakMap();
  /** Those of the last angle, if nothing else has changed. */
  readonly #unturned: Sprites | undefined;

  constructor(
    private readonly scene: Scene,
    last?: SpriteCache,
  ) {
    if (last?.suits({ ...scene, symbolRotation: last.scene.symbolRotation })) this.#unturned = last.#sprites;
  }

  get ratio(): number {
    return this.scene.frame.ratio;
  }

  suits({ symbolSize, symbolRotation, palette, frame }: Scene): boolean {
    const { scene, ratio } = this;
    const hasSize = frame.isStretched
      ? Math.abs(symbolSize * frame.ratio - scene.symbolSize * ratio) < 1e-6
      : symbolSize === scene.symbolSize && frame.ratio === ratio;
    return hasSize && symbolRotation === scene.symbolRotation && palette === scene.palette;
  }

  get(drawing: SymbolDrawing, style: GraphicStyle | undefined, highlighted: boolean): Sprite {
    const key = style
      ? `${highlighted} ${style.scale} ${style.rotation} ${style.fill}`
      : highlighted
        ? '*'
        : '';
    let looks = this.#sprites.get(drawing);
    if (!looks || looks.size > MOST_LOOKS) this.#sprites.set(drawing, (looks = new Map<string, Sprite>()));
    let sprite = looks.get(key);
    if (!sprite) {
      const { symbolSize, symbolRotation, palette } = this.scene;
      const { ratio } = this;
      const scale = (symbolSize * (style?.scale ?? 1) * ratio) / 100;
      const pose = new Pose(drawing.anchor, scale, (symbolRotation + (style?.rotation ?? 0)) % 360);
      const highlight = highlighted ? palette.highlight : undefined;
      sprite = new Sprite(drawing, pose, { ink: palette.ink, fill: style?.fill, highlight, ratio });
      const earlier = this.#unturned?.get(drawing)?.get(key);
      if (earlier) sprite.succeed(earlier);
      looks.set(key, sprite);
    }
    return sprite;
  }
}
