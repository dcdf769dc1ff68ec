// The control for each kind of param: { main, elements, show(value) }. Numbers travel in base units and are shown in the user's.
import { clamp, fillTrack, make } from './dom.js';

const STEPS = 200;

const inUnit = (param, value) => +(value * param.unitScale).toPrecision(6);

export function controlFor(param, change, palettes) {
  return ({ number, color, palette }[param.kind] ?? text)(param, change, palettes);
}

/** A value as a scene would write it. */
export function written(param, value) {
  switch (param.kind) {
    case 'number':
      return `${inUnit(param, value)}${param.unit}`;
    case 'text':
      return `"${value.replaceAll('"', '""')}"`;
    case 'palette':
      return /^\w+$/.test(value) && value !== param.default ? `palette.${value}` : value;
    default:
      return value;
  }
}

function number(param, change) {
  // With no range declared, the slider covers some times the default, and the box takes any number.
  const usual = Number(param.default) || 0;
  const reach = 4 * Math.abs(usual) || 1;
  const [low, high] = [param.min ?? (usual < 0 ? -reach : 0), param.max ?? reach];

  // A default that is tiny beside its range gets a track that is finer near zero.
  const power = usual !== 0 && Math.abs(usual) < 0.12 * (high - low) ? 2.5 : 1;
  const bend = (value, exponent) => Math.sign(value) * Math.abs(value) ** exponent;
  const [from, to] = [bend(low, 1 / power), bend(high, 1 / power)];

  const slider = make('input', { type: 'range', min: 0, max: STEPS });
  const box = make('input', { inputMode: 'decimal', ariaLabel: `${param.name}, exactly` });
  const describe = value => {
    box.value = inUnit(param, value);
    slider.ariaValueText = written(param, value);
    fillTrack(slider);
  };
  const show = value => {
    slider.value = STEPS * (bend(value, 1 / power) - from) / (to - from || 1);
    describe(value);
  };
  slider.oninput = () => {
    const exact = bend(from + (to - from) * slider.value / STEPS, power);
    const rounded = +(exact * param.unitScale).toFixed(9) && (exact * param.unitScale).toPrecision(3) / param.unitScale;
    const value = { 0: low, [STEPS]: high }[slider.value] ?? clamp(rounded, low, high);
    describe(value);
    change(value);
  };
  box.onchange = () => {
    // What is not a plain number, such as 90bpm, is for the engine to read or to refuse.
    const typed = box.value.trim() ? Number(box.value.replace(',', '.')) : NaN;
    const value = Number.isFinite(typed) ? clamp(typed / param.unitScale, param.min ?? -Infinity, param.max ?? Infinity) : box.value;
    if (Number.isFinite(typed)) {
      show(value);
    }
    change(value);
  };
  return { main: slider, elements: [slider, make('div', { className: 'exact' }, box, make('span', {}, param.unit))], show };
}

function color(param, change) {
  const picker = make('input', { type: 'color' });
  const box = make('input', { spellcheck: false, ariaLabel: `${param.name}, exactly` });
  const show = value => (picker.value = box.value = value);
  picker.oninput = () => change(show(picker.value));
  box.onchange = () => change(box.value);
  return { main: picker, elements: [picker, make('div', { className: 'exact' }, box)], show };
}

function palette(param, change, palettes) {
  const select = make('select', { className: 'wide', onchange: () => change(select.value === param.default ? null : select.value) });
  const show = value => {
    const named = /^\w+$/.test(value) && palettes.includes(value) && value !== param.default ? `palette.${value}` : value;
    const choices = new Set([param.default, named, ...palettes.map(name => `palette.${name}`)]);
    select.replaceChildren(...[...choices].map(choice => new Option(choice.replace(/^palette\./, ''), choice)));
    select.value = named;
  };
  return { main: select, elements: [select], show };
}

function text(param, change) {
  const box = make('input', { className: 'wide', spellcheck: false });
  box[param.kind === 'text' ? 'oninput' : 'onchange'] = () => change(box.value);
  return { main: box, elements: [box], show: value => (box.value = value) };
}
