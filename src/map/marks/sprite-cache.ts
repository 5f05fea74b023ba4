import type { GraphicStyle } from '../../model/graphic.js';
import type { SymbolDrawing } from '../../symbols/symbol-drawing.js';
import type { Scene } from '../scene.js';
import { SymbolTransform } from './symbol-transform.js';
import { Sprite } from './sprite.js';

/** More styles than a real overlay has for one code. The limit matters while a colour picker is dragged. */
const MOST_STYLES = 64;

type Sprites = WeakMap<SymbolDrawing, Map<string, Sprite>>;

/** The sprites of one symbol size, rotation and palette. They stay valid through pans, and zooms that keep the size. */
export class SpriteCache {
  readonly #sprites: Sprites = new WeakMap();
  /** The previous cache's sprites, if only the rotation has changed. Their canvases are reused. */
  readonly #spritesAtLastRotation: Sprites | undefined;

  constructor(
    private readonly scene: Scene,
    last?: SpriteCache,
  ) {
    if (last?.isValidFor({ ...scene, symbolRotation: last.scene.symbolRotation }))
      this.#spritesAtLastRotation = last.#sprites;
  }

  get ratio(): number {
    return this.scene.frame.ratio;
  }

  isValidFor({ symbolSize, symbolRotation, palette, frame }: Scene): boolean {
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
    let byStyle = this.#sprites.get(drawing);
    if (!byStyle || byStyle.size > MOST_STYLES)
      this.#sprites.set(drawing, (byStyle = new Map<string, Sprite>()));
    let sprite = byStyle.get(key);
    if (!sprite) {
      const { symbolSize, symbolRotation, palette } = this.scene;
      const { ratio } = this;
      const scale = (symbolSize * (style?.scale ?? 1) * ratio) / 100;
      const transform = new SymbolTransform(
        drawing.anchor,
        scale,
        (symbolRotation + (style?.rotation ?? 0)) % 360,
      );
      const highlight = highlighted ? palette.highlight : undefined;
      sprite = new Sprite(drawing, transform, { ink: palette.ink, fill: style?.fill, highlight, ratio });
      const earlier = this.#spritesAtLastRotation?.get(drawing)?.get(key);
      if (earlier) sprite.reuseCanvasOf(earlier);
      byStyle.set(key, sprite);
    }
    return sprite;
  }
}
