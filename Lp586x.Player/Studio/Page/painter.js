// Draws frames as glowing LEDs or key caps. What never changes, such as legends, goes once on a second canvas above.
import { Glow } from './glow.js';

// More pixels than this are drawn as one picture instead of one by one. That suits a grid better than freely placed pixels.
const MAX_SHAPES = { grid: 600, free: 3000 };
const LED_RADIUS = 0.36;
const UNLIT = 22;

export class Painter {
  #geometry;
  #glow;
  #context;
  #trim;
  #paths = null;
  #picture = null;
  #core = hotCore();
  #transform = new DOMMatrix();

  constructor(geometry, canvas, trimCanvas) {
    [this.#geometry, this.#glow] = [geometry, new Glow(geometry)];
    [this.#context, this.#trim] = [canvas.getContext('2d', { alpha: false }), trimCanvas.getContext('2d')];
    if (geometry.count <= MAX_SHAPES[geometry.isGrid ? 'grid' : 'free']) {
      this.#paths = geometry.shapes.map(shape => outline(shape, 0.06));
    } else {
      this.#picture = new Picture(geometry);
    }
  }

  /** Centres the layout in a box of CSS pixels. Gives the place of its corner, and the CSS pixels to one unit. */
  fit(boxWidth, boxHeight) {
    const { width, height } = this.#geometry;
    const margin = Math.min(36, boxWidth / 22, boxHeight / 10);
    const scale = Math.max(1e-4, Math.min(96, (boxWidth - 2 * margin) / width, (boxHeight - 2 * margin) / height));
    const [left, top, density] = [(boxWidth - scale * width) / 2, (boxHeight - scale * height) / 2, Math.min(2, devicePixelRatio)];
    this.#transform = new DOMMatrix().scale(density).translate(left, top).scale(scale);
    for (const { canvas } of [this.#context, this.#trim]) {
      Object.assign(canvas, { width: Math.round(boxWidth * density), height: Math.round(boxHeight * density) });
    }
    this.#trim.setTransform(this.#transform);
    if (this.#paths) {
      this.#geometry.shapes.filter(shape => shape.isCap).forEach(shape => paintCap(this.#trim, shape, scale));
    } else if (scale >= 4) {
      this.#picture.paintLattice(this.#trim);
    }
    return { left, top, scale };
  }

  paint(frame) {
    const context = this.#context;
    context.resetTransform();
    context.fillStyle = '#050505';
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    context.setTransform(this.#transform);
    this.#glow.paint(context, frame);
    this.#picture?.paint(context, frame);
    this.#paths?.forEach((path, i) => {
      const [red, green, blue] = frame.subarray(3 * i, 3 * i + 3);
      const level = Math.max(red, green, blue) / 255;
      const body = UNLIT * Math.max(0, 1 - 3 * level);
      context.fillStyle = `rgb(${red + body},${green + body},${blue + body})`;
      context.fill(path);
      const { x, y, isCap } = this.#geometry.shapes[i];
      if (!isCap && level > 0.3) {
        context.globalAlpha = level ** 3;
        context.drawImage(this.#core, x - LED_RADIUS, y - LED_RADIUS, 2 * LED_RADIUS, 2 * LED_RADIUS);
        context.globalAlpha = 1;
      }
    });
  }
}

/** Many pixels, each as one dot of an image. */
class Picture {
  #canvas = document.createElement('canvas');
  #cell;
  #image;
  #offsets;

  constructor({ width, height, shapes }) {
    this.#cell = Math.max(1, Math.ceil(Math.sqrt(width * height / 2 ** 20)), Math.ceil(Math.max(width, height) / 8192));
    this.#image = new ImageData(Math.ceil(width / this.#cell), Math.ceil(height / this.#cell));
    Object.assign(this.#canvas, { width: this.#image.width, height: this.#image.height });
    this.#offsets = Int32Array.from(shapes, ({ x, y }) => 4 * (Math.floor(y / this.#cell) * this.#image.width + Math.floor(x / this.#cell)));
  }

  paint(context, frame) {
    const [{ data, width, height }, offsets] = [this.#image, this.#offsets];
    for (let i = 0; i < offsets.length; i++) {
      for (let channel = 0; channel < 3; channel++) {
        data[offsets[i] + channel] = frame[3 * i + channel];
      }
      data[offsets[i] + 3] = 255;
    }
    this.#canvas.getContext('2d').putImageData(this.#image, 0, 0);
    context.imageSmoothingEnabled = context.getTransform().a * this.#cell < 2;
    context.drawImage(this.#canvas, 0, 0, width * this.#cell, height * this.#cell);
  }

  /** Shades all but a disc of each dot. */
  paintLattice(context) {
    const { width, height } = this.#image;
    context.fillStyle = '#000a';
    context.fillRect(0, 0, width, height);
    context.fillStyle = '#000';
    context.globalCompositeOperation = 'destination-out';
    for (const offset of this.#offsets) {
      context.fill(outline({ x: offset / 4 % width + 0.5, y: Math.floor(offset / 4 / width) + 0.5 }));
    }
  }
}

function outline({ x, y, isCap, width, height, turn }, gap) {
  const path = new Path2D();
  if (isCap) {
    const cap = new Path2D();
    cap.roundRect(gap - width / 2, gap - height / 2, width - 2 * gap, height - 2 * gap, 0.2 - gap);
    path.addPath(cap, new DOMMatrix().translate(x, y).rotate(turn * 180 / Math.PI));
  } else {
    path.arc(x, y, LED_RADIUS, 0, 2 * Math.PI);
  }
  return path;
}

/** A cap's shaded top and its legend, which leave a lit rim. */
function paintCap(context, shape, scale) {
  context.fillStyle = '#08080a70';
  context.fill(outline(shape, 0.12));
  const legend = shape.name ?? '';
  const size = Math.min(scale * (legend.length > 1 ? 0.25 : 0.36), 16);
  if (size >= 6) {
    context.save();
    context.translate(shape.x, shape.y);
    context.rotate(shape.turn);
    context.scale(1 / scale, 1 / scale);
    Object.assign(context, { font: `${size}px system-ui, sans-serif`, fillStyle: '#ffffffd8', textAlign: 'center', textBaseline: 'middle' });
    const room = (shape.width - 0.28) * scale;
    const lines = context.measureText(legend).width > room ? legend.split(/[ _]/).slice(0, 2) : [legend];
    lines.forEach((line, i) => context.fillText(line, 0, (i - (lines.length - 1) / 2) * size * 1.1 + 0.5, room));
    context.restore();
  }
}

/** A bright LED looks whiter at its centre. */
function hotCore() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const context = canvas.getContext('2d');
  context.fillStyle = context.createRadialGradient(32, 32, 0, 32, 32, 32);
  [[0, '#ffffff90'], [0.4, '#ffffff40'], [1, '#ffffff00']].forEach(stop => context.fillStyle.addColorStop(...stop));
  context.fillRect(0, 0, 64, 64);
  return canvas;
}
