// Sends presses to the engine, in order, and remembers them so that none stays down.
import { call } from './api.js';

const codes = (prefix, letters) => [...letters].map(letter => prefix + letter);

const ROWS = [
  codes('Digit', '1234567890'),
  codes('Key', 'QWERTYUIOP'),
  [...codes('Key', 'ASDFGHJKL'), 'Semicolon'],
  [...codes('Key', 'ZXCVBNM'), 'Comma', 'Period', 'Slash'],
];

export class Keys {
  /** The route that each finger, which is a pointer's id or a key's code, holds down. */
  #held = new Map();
  #sent = Promise.resolve();

  pressPixel(finger, index) {
    this.#press(finger, `api/pixels/${index}/key`);
  }

  pressKey(code) {
    if (code) {
      this.#press(code, `api/keys/${encodeURIComponent(code)}`);
    }
  }

  /** For a board with no keys: presses the pixel that lies on it as this key lies on a keyboard. */
  pressLike(code, geometry) {
    const row = ROWS.findIndex(keys => keys.includes(code));
    if (row >= 0) {
      const [x, y] = [(ROWS[row].indexOf(code) + 0.5) / ROWS[row].length, (row + 0.5) / ROWS.length];
      this.pressPixel(code, geometry.nearest(x * geometry.width, y * geometry.height));
    }
  }

  release(finger) {
    if (this.#held.has(finger)) {
      this.#send(this.#held.get(finger), 'up');
      this.#held.delete(finger);
    }
  }

  releaseAll() {
    [...this.#held.keys()].forEach(finger => this.release(finger));
  }

  #press(finger, route) {
    if (this.#held.get(finger) !== route) {
      this.release(finger);
      this.#held.set(finger, route);
      this.#send(route, 'down');
    }
  }

  #send(route, state) {
    this.#sent = this.#sent.then(() => call('PUT', route, state)).catch(reportError);
  }
}
