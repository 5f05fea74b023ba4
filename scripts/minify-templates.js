// A minifier leaves template literals as they are, so the layout of Lit's templates would be sent to every page.
import { transformSync } from 'esbuild';
import { Visitor } from 'vite';

/** Outside `<pre>` and `<textarea>`, whose text no template here spells out, a browser reads both as one space. */
const withoutIndentation = (text) => text.replace(/\s*\n\s*/g, ' ');

/** Without `charset`, a letter outside ASCII becomes a CSS escape, which a template literal cannot hold. */
const minifiedCss = (text) =>
  transformSync(text, { loader: 'css', minifyWhitespace: true, charset: 'utf8' }).code.trim();

/** The pieces of text in a file's `html`, `svg` and `css` templates, each with the function that shortens it. */
function templateTexts(program) {
  const texts = [];
  new Visitor({
    TaggedTemplateExpression({ tag, quasi: { quasis } }) {
      if (!['html', 'svg', 'css'].includes(tag.name)) return;
      // A piece of a stylesheet cannot be parsed by itself, nor can one with JavaScript's escapes in it.
      const isWholeCss = tag.name === 'css' && quasis.length === 1 && !quasis[0].value.raw.includes('\\');
      for (const piece of quasis)
        texts.push({ piece, shorten: isWholeCss ? minifiedCss : withoutIndentation });
    },
  }).visit(program);
  return texts.sort((a, b) => b.piece.start - a.piece.start);
}

export const minifyTemplates = () => ({
  name: 'minify-templates',
  transform: {
    filter: { id: /\/src\/elements\/.*\.ts$/, code: /\b(html|svg|css)`/ },
    handler(code) {
      // From the end, so that the places of the earlier pieces stay right.
      return templateTexts(this.parse(code)).reduce(
        (text, { piece: { start, end, value }, shorten }) =>
          text.slice(0, start) +
          text.slice(start, end).replace(value.raw, () => shorten(value.raw)) +
          text.slice(end),
        code,
      );
    },
  },
});
