// The light that spills round the LEDs: a tiny picture of the frame, blurred here and enlarged by the canvas.
// It costs the same at any size of window, and needs no canvas filter, which Safari lacks.

const MARGIN = 7;
const PASSES = 6;

export class Glow {
  #canvas = document.createElement('canvas');
  #cell;
  #image;
  #cellOfPixel;
  #light;
  #spare;
  #gain;

  constructor(geometry) {
    this.#cell = Math.max(0.5, Math.max(geometry.width, geometry.height) / 56);
    const [width, height] = [geometry.width, geometry.height].map(side => Math.ceil(side / this.#cell) + 2 * MARGIN + 1);
    Object.assign(this.#canvas, { width, height });
    this.#image = new ImageData(width, height);
    const place = units => Math.round(units / this.#cell) + MARGIN;
    this.#cellOfPixel = Int32Array.from(geometry.shapes, ({ x, y }) => 3 * (place(y) * width + place(x)));
    [this.#light, this.#spare] = [new Float32Array(3 * width * height), new Float32Array(3 * width * height)];
    this.#gain = 0.5 / this.#cell ** 2;
  }

  /** Draws on a context whose units are the layout's. */
  paint(context, frame) {
    const { width, height, data } = this.#image;
    const [light, cells, gain] = [this.#light.fill(0), this.#cellOfPixel, this.#gain];
    for (let i = 0; i < cells.length; i++) {
      for (let channel = 0; channel < 3; channel++) {
        light[cells[i] + channel] += gain * frame[3 * i + channel];
      }
    }
    for (let pass = 0; pass < PASSES; pass++) {
      blur(light, this.#spare, 3);
      blur(this.#spare, light, 3 * width);
    }
    for (let i = 0; i < width * height; i++) {
      for (let channel = 0; channel < 3; channel++) {
        data[4 * i + channel] = 5 + light[3 * i + channel];
      }
      data[4 * i + 3] = 255;
    }
    this.#canvas.getContext('2d').putImageData(this.#image, 0, 0);
    const corner = -(MARGIN + 0.5) * this.#cell;
    context.imageSmoothingEnabled = true;
    context.drawImage(this.#canvas, corner, corner, width * this.#cell, height * this.#cell);
  }
}

// The margin is dark, so rows may run into one another.
function blur(from, to, step) {
  for (let i = step; i < from.length - step; i++) {
    to[i] = (from[i - step] + from[i] + from[i + step]) / 3;
  }
}
