// A row of controls for each param of what is playing.
import { call, Sender } from './api.js';
import { controlFor, written } from './controls.js';
import { byId, make } from './dom.js';
import { sentence } from './notices.js';

export class Params {
  #palettes;
  #rows = [];
  #declarations = '';
  #canKeep = false;

  constructor(palettes) {
    this.#palettes = palettes;
  }

  /** The params that are away from their defaults, each with its value as a scene would write it. */
  get moved() {
    return this.#rows.filter(row => row.isMoved).map(({ param, value }) => ({ ...param, text: written(param, value) }));
  }

  /** `canKeep` says whether the params' places are true of the text in the editor. */
  show(params, canKeep) {
    // The rows stay while the declarations do, so that an edit elsewhere does not take a control from under the hand.
    const declarations = JSON.stringify(params.map(({ value, place, ...declaration }) => declaration));
    if (declarations !== this.#declarations) {
      this.#declarations = declarations;
      this.#rows = params.map((param, i) => new Row(param, `param-${i}`, this.#palettes));
      const empty = make('p', { className: 'empty' }, 'A line such as “param speed = 1Hz in 0Hz..5Hz” gets a control here.');
      byId('params').replaceChildren(...(params.length ? this.#rows.map(row => row.element) : [empty]));
    }
    params.forEach((param, i) => (this.#rows[i].param = param));
    this.#canKeep = canKeep;
    this.follow(Object.fromEntries(params.map(({ name, value }) => [name, value])));
  }

  follow(values) {
    this.#rows.filter(row => Object.hasOwn(values, row.param.name)).forEach(row => row.follow(values[row.param.name]));
    byId('keep').hidden = !(this.#canKeep && this.moved.some(param => param.place));
  }
}

class Row {
  #control;
  #refusal = make('p', { className: 'refused', role: 'alert', hidden: true });
  #sender = new Sender(value => this.#send(value));

  constructor(param, id, palettes) {
    this.param = param;
    this.#control = controlFor(param, value => this.#change(value), palettes);
    this.#control.main.id = id;
    const name = make('div', { title: param.description }, make('label', { htmlFor: id }, param.name), make('small', {}, param.description));
    const onclick = () => (this.#control.main.focus(), this.#change(null));
    const reset = make('button', { className: 'icon', title: 'Back to the default', ariaLabel: `Reset ${param.name}`, onclick }, '↺');
    this.element = make('div', { className: 'param' }, name, ...this.#control.elements, reset, this.#refusal);
  }

  get isMoved() {
    return this.value !== this.param.default;
  }

  follow(value) {
    if (value !== this.value && this.#sender.isSettled) {
      this.#hold(value);
      this.#control.show(value);
    }
  }

  #hold(value) {
    this.value = value;
    this.element.classList.toggle('moved', this.isMoved);
  }

  #change(value) {
    this.#hold(value ?? this.param.default);
    if (value === null) {
      this.#control.show(this.value);
    }
    this.#sender.offer(value);
  }

  async #send(value) {
    try {
      await call(value === null ? 'DELETE' : 'PUT', `api/parameters/${encodeURIComponent(this.param.name)}`, value === null ? null : String(value));
      this.#refusal.hidden = true;
    } catch (failure) {
      Object.assign(this.#refusal, { hidden: false, textContent: sentence(failure.message) });
    }
  }
}
