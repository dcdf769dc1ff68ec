// The picture of the board, and what the pointer and the keyboard do on it.
import { byId, setText } from './dom.js';
import { Geometry } from './geometry.js';
import { Keys } from './keys.js';
import { Painter } from './painter.js';
import { Probe } from './probe.js';

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export class Stage {
  #element = byId('stage');
  #keys = new Keys();
  #probe = new Probe();
  #geometry = null;
  #painter;
  #view;
  #frame;

  constructor() {
    new ResizeObserver(() => this.#fit()).observe(this.#element);
    const on = (type, handle) => this.#element.addEventListener(type, event => this.#geometry && handle(event));
    on('pointermove', event => this.#onPointer(event));
    on('pointerdown', event => this.#onPointer(event));
    on('pointerup', event => this.#keys.release(event.pointerId));
    on('pointerleave', event => (this.#keys.release(event.pointerId), this.#inspect(-1)));
    on('keydown', event => this.#onKeyDown(event));
    on('keyup', event => this.#keys.release(event.code));
    on('blur', () => (this.#keys.releaseAll(), this.#inspect(-1)));
  }

  setLayout(layout) {
    this.#geometry = new Geometry(layout);
    this.#painter = new Painter(this.#geometry, byId('leds'), byId('trim'));
    this.#frame = new Uint8Array(3 * layout.count);
    this.#fit();
  }

  /** Tells why a scene that waits for input may be dark. */
  showNeeds({ readsAudio, readsKeys }, hasAudio) {
    const isDeaf = readsAudio && !hasAudio;
    byId('stage-hint').classList.toggle('needed', isDeaf || readsKeys);
    setText(byId('stage-hint'), isDeaf ? 'This scene hears silence. Start the studio with --audio system.'
      : readsKeys ? 'Click the lights, then type.' : 'Arrow keys inspect the pixels.');
  }

  draw(frame) {
    this.#frame = frame;
    this.#painter.paint(frame);
    this.#probe.showColor(frame);
  }

  #fit() {
    if (this.#geometry) {
      this.#view = this.#painter.fit(this.#element.clientWidth, this.#element.clientHeight);
      this.#inspect(-1);
      this.draw(this.#frame);
    }
  }

  #inspect(index) {
    this.#probe.moveTo(index, this.#geometry.shapes[index], this.#view);
  }

  #onPointer(event) {
    const [box, { left, top, scale }] = [this.#element.getBoundingClientRect(), this.#view];
    const index = this.#geometry.at((event.clientX - box.left - left) / scale, (event.clientY - box.top - top) / scale);
    this.#inspect(index);
    if (event.buttons & 1 && index >= 0) {
      this.#keys.pressPixel(event.pointerId, index);
    } else {
      this.#keys.release(event.pointerId);
    }
  }

  // Tab still leaves, and the browser keeps its shortcuts.
  #onKeyDown(event) {
    const [geometry, inspected, { code }] = [this.#geometry, this.#probe.index, event];
    if (!(code === 'Tab' || /^F\d/.test(code) || event.ctrlKey || event.metaKey || event.altKey)) {
      event.preventDefault();
    }
    if (code in ARROWS) {
      this.#inspect(inspected < 0 ? geometry.nearest(0, 0) : geometry.beside(inspected, ARROWS[code]));
    }
    if (code === 'Enter' && inspected >= 0 && !geometry.shapes[inspected].isCap) {
      this.#keys.pressPixel(code, inspected);
    } else if (geometry.hasNames) {
      this.#keys.pressKey(code);
    } else {
      this.#keys.pressLike(code, geometry);
    }
  }
}
