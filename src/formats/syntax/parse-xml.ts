export * from '../../xml/element.js';
export { parseXml } from '../../xml/parse.js';
export { outlineXml, streamXml } from '../../xml/stream.js';
