export const byId = id => document.getElementById(id);

/** Makes an element. Strings become text nodes, so nothing that a user wrote can become markup. */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Leaves the element alone if it already says this, which spares the layout and screen readers. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/** Fills a slider's track up to its thumb. */
export function fillTrack(slider) {
  slider.style.setProperty('--share', ((slider.value - slider.min) / (slider.max - slider.min)).toFixed(3));
}

export const clamp = (value, low, high) => Math.min(high, Math.max(low, value));

export const plural = (count, word) => `${count.toLocaleString('en')} ${word}${count === 1 ? '' : 's'}`;
