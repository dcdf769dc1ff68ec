// The ring round one pixel, and the label that gives its place, colour and wiring.
import { call, Sender } from './api.js';
import { byId, clamp, make, setText } from './dom.js';

export class Probe {
  /** The pixel, or -1. */
  index = -1;

  #ring = byId('ring');
  #label = byId('probe');
  #color = make('span', { ariaHidden: 'true' });
  #box;
  #asker = new Sender(async index => this.#describe(await call('GET', `api/pixels/${index}`)));

  moveTo(index, shape, { left, top, scale }) {
    if (index === this.index) {
      return;
    }
    this.index = index;
    this.#ring.hidden = index < 0;
    if (index < 0) {
      this.#label.hidden = true;
      return;
    }
    const [width, height] = [shape.width, shape.height].map(side => Math.max(8, side * scale));
    const [x, y] = [left + shape.x * scale - width / 2, top + shape.y * scale - height / 2];
    this.#box = { x, y, width, height };
    Object.assign(this.#ring.style, {
      left: `${x}px`,
      top: `${y}px`,
      width: `${width}px`,
      height: `${height}px`,
      rotate: `${shape.turn}rad`,
      borderRadius: shape.isCap ? `${0.2 * scale}px` : '50%',
    });
    this.#asker.offer(index);
  }

  showColor(frame) {
    if (this.index >= 0) {
      setText(this.#color, `#${[...frame.subarray(3 * this.index, 3 * this.index + 3)].map(byte => byte.toString(16).padStart(2, '0')).join('')}`);
    }
  }

  #describe({ index, name, col, row, dots }) {
    if (index !== this.index) {
      return;
    }
    const label = this.#label;
    label.replaceChildren(
      make('p', {}, make('b', {}, name ?? `Pixel ${index}`), this.#color),
      make('p', {}, `${name ? `pixel ${index} · ` : ''}col ${+col.toFixed(2)} · row ${+row.toFixed(2)}`),
      ...dots.map(({ channel, chip, line, sink }) =>
        make('p', {}, make('i', { className: channel, role: 'img', ariaLabel: channel }), `${chip} · line ${line} · sink ${sink}`)));
    label.hidden = false;
    label.style.left = '0';
    const [{ x, y, width, height }, stage] = [this.#box, label.parentElement];
    const right = x + width + 10;
    label.style.left = `${right + label.offsetWidth < stage.clientWidth ? right : Math.max(4, x - 10 - label.offsetWidth)}px`;
    label.style.top = `${clamp(y + (height - label.offsetHeight) / 2, 4, stage.clientHeight - label.offsetHeight - 4)}px`;
  }
}
