// Colours one line of a scene. No token of the language spans lines. Errors come from the engine, never from here.
import { make } from './dom.js';

const TOKEN = new RegExp([
  String.raw`(?<comment>(?:\/\/|#(?=[\s#!]|$)).*)`,
  String.raw`(?<string>"[^"]*"?|'[^']*'?|“[^”]*”?)`,
  String.raw`(?<color>#[\da-f]{3,8}\b)`,
  String.raw`(?<number>(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?(?:%|°|\w*))`,
  String.raw`(?<word>[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*)`,
  String.raw`\.\.|\s+|[^]`,
].join('|'), 'giu');

const KEYWORDS = ['param', 'let', 'layer', 'effect', 'scene', 'show', 'play', 'use', 'group', 'for', 'in', 'and', 'or', 'not'];

// A longer line is left plain, since thousands of spans would make typing slow.
const MAX_COLORED = 2000;

export class Highlighter {
  #words = new Map();

  constructor({ functions, effects, palettes, colors }) {
    colors.forEach(name => this.#words.set(name, { kind: 'color' }));
    palettes.forEach(name => this.#words.set(`palette.${name}`, { kind: 'palette' }));
    effects.forEach(({ name, summary }) => this.#words.set(name, { kind: 'effect', signature: name, summary }));
    functions.forEach(({ name, signature, summary }) => this.#words.set(name, { kind: 'builtin', signature, summary }));
    KEYWORDS.forEach(name => this.#words.set(name, { kind: 'keyword' }));
  }

  /** The line's nodes. Marks are [start, end] pairs to underline; one past the end of the line gets a space to stand on. */
  render(line, marks) {
    const text = line.padEnd(Math.min(line.length + 1, Math.max(0, ...marks.map(([, end]) => end))));
    const tokens = text.length > MAX_COLORED ? [{ start: 0, end: text.length }] : this.#tokens(text);
    return tokens.flatMap(({ start, end, kind }) => {
      const cuts = [...new Set([start, ...marks.flat().filter(cut => cut > start && cut < end), end])].sort((a, b) => a - b);
      return cuts.slice(1).map((to, i) => {
        const isMarked = marks.some(mark => mark[0] <= cuts[i] && to <= mark[1]);
        if (!kind && !isMarked) {
          return text.slice(cuts[i], to);
        }
        const span = make('span', { className: [kind, isMarked && 'marked'].filter(Boolean).join(' ') }, text.slice(cuts[i], to));
        if (kind === 'color') {
          span.style.borderColor = text.slice(start, end);
        }
        return span;
      });
    });
  }

  /** What the manual says of the word at a column, or else of the call round it. */
  explain(line, column) {
    const tokens = line.length > MAX_COLORED ? [] : this.#tokens(line).filter(({ start }) => start <= column);
    const calls = [];
    tokens.forEach(({ start, end }, i) => {
      if (end <= column && line[start] === '(') {
        calls.push(tokens[i - 1]);
      } else if (end <= column && line[start] === ')') {
        calls.pop();
      }
    });
    return [...calls, ...tokens.filter(({ end }) => end >= column)].findLast(token => token?.summary);
  }

  #tokens(line) {
    return [...line.matchAll(TOKEN)].map(({ 0: text, index: start, groups }) => {
      const [end, kind] = [start + text.length, Object.keys(groups).find(name => groups[name])];
      const isOption = line[end] === ':' && /[,({]\s*$/.test(line.slice(0, start));
      return { start, end, ...(kind !== 'word' ? { kind } : isOption ? { kind: 'option' } : this.#words.get(text.toLowerCase())) };
    });
  }
}
