// What the page has to tell or ask its user.
import { byId, make } from './dom.js';

const shown = new Map();

export const sentence = text => `${text[0].toUpperCase()}${text.slice(1)}${/[.?]$/.test(text) ? '' : '.'}`;

/** Shows a line above the editor, in place of the last one on this topic. Actions map a button's label to what it does. */
export function notify(topic, text, actions = {}) {
  const button = (label, action) => make('button', { onclick: () => (dismiss(topic), action()) }, label);
  const close = Object.assign(button('×', () => {}), { className: 'icon', ariaLabel: 'Dismiss' });
  dismiss(topic);
  shown.set(topic, make('div', { className: 'notice' }, make('p', {}, text), ...Object.entries(actions).map(entry => button(...entry)), close));
  byId('notices').append(shown.get(topic));
}

export function dismiss(topic) {
  shown.get(topic)?.remove();
  shown.delete(topic);
}

/** Asks for one line until `accept` takes it without throwing, or until the user cancels. */
export function ask({ title, label, action, value = '', isSecret = false, accept }) {
  const [dialog, input, error] = ['ask', 'ask-input', 'ask-error'].map(byId);
  byId('ask-title').textContent = title;
  byId('ask-label').textContent = label;
  byId('ask-go').textContent = action;
  Object.assign(byId('ask-cancel'), { hidden: isSecret, onclick: () => dialog.close() });
  Object.assign(input, { type: isSecret ? 'password' : 'text', value });
  error.textContent = '';
  dialog.querySelector('form').onsubmit = async event => {
    event.preventDefault();
    try {
      await accept(input.value.trim());
      dialog.close();
    } catch (failure) {
      error.textContent = sentence(failure.message);
    }
  };
  dialog.showModal();
  input.select();
  return new Promise(resolve => dialog.addEventListener('close', resolve, { once: true }));
}
