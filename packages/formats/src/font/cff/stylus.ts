import type { FlatContour } from "../../shared/font.js";

/** Draws closed contours by relative steps. The steps have 16 binary places, so their sums are exact. */
export class Stylus {
  readonly contours: FlatContour[] = [];
  /** How many points the font stores for them. */
  points = 0;
  /** The whole point next to the contour's start, and the present point from there. */
  private originX = 0;
  private originY = 0;
  private x = 0;
  private y = 0;
  private coordinates = [0, 0];

  /** Closes the contour, and starts the next at a step from the present point. */
  move(dx: number, dy: number): void {
    const { coordinates } = this;
    const x = this.originX + this.x + dx;
    const y = this.originY + this.y + dy;
    this.line(coordinates[0] - this.x, coordinates[1] - this.y);
    if (coordinates.length > 2) this.contours.push({ x: this.originX, y: this.originY, coordinates });
    this.originX = Math.floor(x);
    this.originY = Math.floor(y);
    this.x = x - this.originX;
    this.y = y - this.originY;
    this.coordinates = [this.x, this.y];
  }

  line(dx: number, dy: number): void {
    if (dx === 0 && dy === 0) return;
    const { x, y } = this;
    this.x = x + dx;
    this.y = y + dy;
    this.coordinates.push(x, y, x + dx, y + dy, x + dx, y + dy);
    this.points++;
  }

  curve(dx1: number, dy1: number, dx2: number, dy2: number, dx3: number, dy3: number): void {
    const x = this.x + dx1;
    const y = this.y + dy1;
    this.x = x + dx2 + dx3;
    this.y = y + dy2 + dy3;
    this.coordinates.push(x, y, x + dx2, y + dy2, this.x, this.y);
    this.points += 3;
  }
}
