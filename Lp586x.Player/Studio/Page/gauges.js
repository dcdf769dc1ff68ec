// The top bar: what the board is, and how it is doing.
import { byId, plural, setText } from './dom.js';

// Figures that changed with every status could not be read.
const READING_MS = 400;

let readAt = -Infinity;

export function showRig({ count, grid, devices, emulated }) {
  const wiring = devices.length > 1 ? plural(devices.length, 'device') : devices[0]?.summary.split(',')[0];
  setText(byId('rig'), [grid ? `${grid.columns} × ${grid.rows} pixels` : plural(count, 'pixel'), wiring, emulated && 'emulated'].filter(Boolean).join(' · '));
  byId('rig').title = devices.map(({ name, summary }) => `${name}: ${summary}`).join('\n');
}

export function showGauges({ frameRate, targetFrameRate, framesDropped, busLoad, supplyMilliamps, audio }) {
  byId('audio').hidden = !audio;
  for (const meter of audio ? byId('audio').querySelectorAll('[data-meter]') : []) {
    meter.style.setProperty('--share', audio[meter.dataset.meter]);
    meter.ariaValueNow = Math.round(100 * audio[meter.dataset.meter]);
  }
  if (performance.now() < readAt + READING_MS) {
    return;
  }
  readAt = performance.now();
  setText(byId('tempo'), audio?.silent ? 'silent' : audio?.bpm ? `${Math.round(audio.bpm)} bpm` : '');
  showFigure('rate', frameRate, `${+frameRate.toFixed(frameRate < 10 ? 1 : 0)} fps`, frameRate < 0.9 * targetFrameRate);
  byId('rate').title = `Aims for ${+targetFrameRate.toFixed(1)} fps; ${plural(framesDropped, 'frame')} dropped`;
  showFigure('bus', busLoad, `${Math.round(100 * busLoad)}%`, busLoad > 0.9);
  showFigure('supply', supplyMilliamps, supplyMilliamps < 1000 ? `${Math.round(supplyMilliamps)} mA` : `${(supplyMilliamps / 1000).toFixed(2)} A`, false);
}

function showFigure(id, value, text, isStrained) {
  byId(id).parentElement.hidden = value === null;
  byId(id).classList.toggle('strained', isStrained);
  setText(byId(id), text);
}
