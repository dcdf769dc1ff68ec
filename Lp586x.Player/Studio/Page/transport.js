// Pause, the time scrubber and brightness.
import { call, Sender } from './api.js';
import { byId, fillTrack, setText } from './dom.js';

const PLAY = 'M5 2.5v11L14 8z';
const PAUSE = 'M4 3h3v10H4zM9 3h3v10H9z';

const sender = route => new Sender(value => call('PUT', `api/${route}`, String(value)));

export class Transport {
  #time = byId('time');
  #brightness = byId('brightness');
  #senders = { paused: sender('paused'), time: sender('time'), brightness: sender('brightness') };
  #isPaused;
  #isScrubbing = false;
  #round = 60;

  constructor() {
    const change = (name, value) => {
      this.#show({ [name]: value });
      this.#senders[name].offer(value);
    };
    this.#show({ paused: false });
    byId('pause').onclick = () => change('paused', !this.#isPaused);
    byId('rewind').onclick = () => ((this.#time.max = this.#round), change('time', 0));
    this.#time.oninput = () => change('time', Number(this.#time.value));
    this.#time.onpointerdown = () => (this.#isScrubbing = true);
    ['pointerup', 'pointercancel'].forEach(type => addEventListener(type, () => (this.#isScrubbing = false)));
    this.#brightness.oninput = () => change('brightness', this.#brightness.value / 100);
  }

  /** The scrubber covers one round of a show, or a minute, and doubles whenever the time runs past its end. */
  setRound(seconds) {
    if ((seconds ?? 60) !== this.#round) {
      this.#time.max = this.#round = seconds ?? 60;
    }
  }

  follow(status) {
    Object.entries(this.#senders)
      .filter(([name, { isSettled }]) => isSettled && !(name === 'time' && this.#isScrubbing))
      .forEach(([name]) => this.#show({ [name]: status[name] }));
  }

  #show({ paused, time, brightness }) {
    if (paused !== undefined && paused !== this.#isPaused) {
      this.#isPaused = paused;
      byId('pause').title = byId('pause').ariaLabel = paused ? 'Play' : 'Pause';
      byId('pause').querySelector('path').setAttribute('d', paused ? PLAY : PAUSE);
    }
    if (time !== undefined) {
      while (time > this.#time.max) {
        this.#time.max *= 2;
      }
      this.#time.value = time;
      fillTrack(this.#time);
      setText(byId('clock'), (this.#time.ariaValueText = clock(time)));
    }
    if (brightness !== undefined) {
      this.#brightness.value = 100 * brightness;
      fillTrack(this.#brightness);
      setText(byId('level'), `${this.#brightness.value}%`);
    }
  }
}

function clock(seconds) {
  const tenths = Math.floor(10 * seconds + 1e-6);
  const [hours, minutes] = [Math.floor(tenths / 36000), String(Math.floor(tenths / 600) % 60)];
  return `${hours ? `${hours}:${minutes.padStart(2, '0')}` : minutes}:${(tenths % 600 / 10).toFixed(1).padStart(4, '0')}`;
}
