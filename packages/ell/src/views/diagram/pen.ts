export type Point = readonly [x: number, y: number];

/** The radius of a bend in a track. */
export const BEND = 10;

/** The parts of a picture, from back to front. */
export interface Layers {
  readonly marks: string[];
  readonly tracks: string[];
  readonly arrows: string[];
  readonly symbols: string[];
}

/** Draws relative to an origin, either way round, so that a figure need not know where it is. */
export class Pen {
  readonly layers: Layers;
  private readonly origin: Point;
  private readonly direction: number;

  constructor(layers: Layers, origin: Point, direction = 1) {
    this.layers = layers;
    this.origin = origin;
    this.direction = direction;
  }

  at(x: number, y: number): Pen {
    return new Pen(this.layers, this.place([x, y]), this.direction);
  }

  /** A pen that draws from the origin in the opposite direction. */
  reversed(): Pen {
    return new Pen(this.layers, this.origin, -this.direction);
  }

  /** The top left corner of what lies between the origin and `width`, and starts at `top`. */
  corner(width: number, top: number): Point {
    return this.place([this.direction > 0 ? 0 : width, top]);
  }

  /** A line of level and upright stretches with round corners. Each leaves room for its bends. */
  track(...relative: Point[]): void {
    const points = relative.map((point) => this.place(point));
    const steps = points.map((point, index) => {
      const [before, after] = [points[index - 1], points[index + 1]];
      if (!before) return `M${point.join(' ')}`;
      if (!after) return `L${point.join(' ')}`;
      const [from, to] = [towards(point, before), towards(point, after)];
      const turn =
        (point[0] - from[0]) * (to[1] - point[1]) - (point[1] - from[1]) * (to[0] - point[0]);
      return `L${from.join(' ')}A${BEND} ${BEND} 0 0 ${turn > 0 ? 1 : 0} ${to.join(' ')}`;
    });
    this.layers.tracks.push(steps.join(''));
  }

  /** An arrowhead whose tip is at the origin. */
  arrow(): void {
    this.layers.arrows.push(`M${this.origin.join(' ')}l${-7 * this.direction} -3.5v7z`);
  }

  private place([x, y]: Point): Point {
    return [this.origin[0] + x * this.direction, this.origin[1] + y];
  }
}

function towards([x, y]: Point, other: Point): Point {
  return [x + BEND * Math.sign(other[0] - x), y + BEND * Math.sign(other[1] - y)];
}
