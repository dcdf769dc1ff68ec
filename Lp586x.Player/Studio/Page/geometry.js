// Where a layout's pixels are, in its own units, with the top left of their outline at 0, 0.

export class Geometry {
  constructor({ count, grid, pixels }) {
    [this.count, this.isGrid] = [count, Boolean(grid)];
    this.hasNames = pixels?.some(pixel => pixel.name) ?? false;
    this.shapes = Array.from({ length: count }, (_, index) => {
      const { x, y, name, cap } = pixels?.[index] ?? { x: index % grid.columns, y: Math.floor(index / grid.columns) };
      return { x, y, name, isCap: Boolean(cap), width: cap?.width ?? 1, height: cap?.height ?? 1, turn: (cap?.degrees ?? 0) * Math.PI / 180 };
    });
    let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y, width, height, turn } of this.shapes) {
      const [sin, cos] = [Math.abs(Math.sin(turn)), Math.abs(Math.cos(turn))];
      const [across, down] = [(cos * width + sin * height) / 2, (sin * width + cos * height) / 2];
      [left, top, right, bottom] = [Math.min(left, x - across), Math.min(top, y - down), Math.max(right, x + across), Math.max(bottom, y + down)];
    }
    for (const shape of this.shapes) {
      shape.x -= left;
      shape.y -= top;
    }
    [this.width, this.height] = [right - left, bottom - top];
  }

  /** The index of the pixel that covers this point, or -1. */
  at(x, y) {
    return this.shapes.findIndex(shape => {
      const [dx, dy, sin, cos] = [x - shape.x, y - shape.y, Math.sin(shape.turn), Math.cos(shape.turn)];
      return Math.abs(dx * cos + dy * sin) <= shape.width / 2 && Math.abs(dy * cos - dx * sin) <= shape.height / 2;
    });
  }

  nearest(x, y) {
    return this.#least(shape => Math.hypot(shape.x - x, shape.y - y));
  }

  /** The next pixel in a direction, or this one at the edge. */
  beside(index, [across, down]) {
    const from = this.shapes[index];
    const next = this.#least(({ x, y }) => {
      const [ahead, aside] = [(x - from.x) * across + (y - from.y) * down, (x - from.x) * down + (y - from.y) * across];
      return ahead > 0.3 ? ahead + 4 * Math.abs(aside) : Infinity;
    });
    return next < 0 ? index : next;
  }

  #least(cost) {
    let [best, least] = [-1, Infinity];
    this.shapes.forEach((shape, index) => {
      const value = cost(shape);
      if (value < least) {
        [best, least] = [index, value];
      }
    });
    return best;
  }
}
