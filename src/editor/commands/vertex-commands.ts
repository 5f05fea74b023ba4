import type { Position } from '../../geometry/position.js';
import { pathsOf, type SimpleGeometry } from '../../model/geometry.js';
import type { Graphic } from '../../model/graphic.js';
import { isRecord } from '../../model/json.js';
import {
  fewestVertices,
  hasEdges,
  vertexAt,
  vertexCount,
  withoutVertex,
  withZM,
  withVertexAt,
  withVertexInserted,
  type VertexAddress,
} from '../../model/vertex-edits.js';
import { ProblemError } from '../../problems/problem.js';
import { argumentType, nullable, number, optional, readArguments, text } from '../arguments.js';
import type { Editor } from '../editor.js';
import { command } from '../extension.js';
import { vertexRightsOf, type VertexRights } from '../sketch/sketch-extension.js';
import { isEditing } from '../state.js';
import { isSelectable } from '../../shown/editability.js';

export type SimpleGraphic = Graphic & { readonly geometry: SimpleGeometry };

export const isSimple = (graphic: Graphic | undefined): graphic is SimpleGraphic =>
  Boolean(graphic?.geometry) && graphic?.geometry?.type !== 'GeometryCollection';

const count = argumentType<number>(
  'a whole number',
  (value) => Number.isInteger(value) && Number(value) >= 0,
);

function graphicIn(editor: Editor, args: unknown): SimpleGraphic | undefined {
  const graphic =
    isRecord(args) && text.accepts(args.id) ? editor.state.visible.graphics.get(args.id) : undefined;
  return isEditing(editor.state) && isSimple(graphic) && isSelectable(editor.state, graphic)
    ? graphic
    : undefined;
}

function allows(editor: Editor, args: unknown, right: keyof VertexRights): boolean {
  const graphic = graphicIn(editor, args);
  return graphic !== undefined && vertexRightsOf(editor, graphic)[right];
}

function addressIn(
  { geometry }: SimpleGraphic,
  args: unknown,
): VertexAddress & { readonly position: Position } {
  const { path = 0, index } = readArguments(args, { path: optional(count), index: count });
  const position = vertexAt(geometry, { path, index });
  if (position) return { path, index, position };
  throw new ProblemError('unknown-vertex', `Path ${path} has no vertex ${index}.`, { path, index });
}

function reshape(editor: Editor, args: unknown, edit: (graphic: SimpleGraphic) => SimpleGeometry): void {
  const graphic = graphicIn(editor, args)!;
  const { group } = readArguments(args, { group: optional(text) });
  editor.commit([{ type: 'update', id: graphic.id, fields: { geometry: edit(graphic) } }], group);
}

const has = (args: unknown, name: string): boolean => isRecord(args) && args[name] !== undefined;

/** Each takes the `id` of a graphic, and a `path` if that has several lines or rings. */
export const vertexCommands = [
  command('insert-vertex', {
    menus: ['vertex'],
    enabled: (editor, args) => has(args, 'station') && allows(editor, args, 'insert'),
    run: (editor, args) =>
      reshape(editor, args, ({ geometry }) => {
        const { path = 0, station } = readArguments(args, { path: optional(count), station: number });
        const edges = hasEdges(geometry) ? (pathsOf(geometry)[path]?.length ?? 0) - 1 : 0;
        if (station > 0 && station < edges) return withVertexInserted(geometry, path, station);
        throw new ProblemError('unknown-edge', `Path ${path} has no edge at ${station}.`, { path, station });
      }),
  }),
  command('delete-vertex', {
    menus: ['vertex'],
    enabled: (editor, args) => has(args, 'index') && allows(editor, args, 'delete'),
    run: (editor, args) =>
      reshape(editor, args, (graphic) => {
        const address = addressIn(graphic, args);
        const least = fewestVertices(graphic.geometry);
        if (vertexCount(graphic.geometry, address.path) > least)
          return withoutVertex(graphic.geometry, address);
        throw new ProblemError('too-few-vertices', `This needs at least ${least} points.`, { least });
      }),
  }),
  command('set-vertex', {
    enabled: (editor, args) => graphicIn(editor, args) !== undefined,
    run: (editor, args) =>
      reshape(editor, args, (graphic) => {
        const given = readArguments(args, { z: optional(nullable(number)), m: optional(nullable(number)) });
        const address = addressIn(graphic, args);
        return withVertexAt(graphic.geometry, address, withZM(address.position, given));
      }),
  }),
];
