// Triangles and lines onto pixels. Each pixel keeps the nearest thing, and how brightly it is lit.
// A point is [column, row, nearness], all in pixels.

export class Raster {
  constructor(width, height) {
    Object.assign(this, { width, height });
    this.nearness = new Float32Array(width * height).fill(-Infinity);
    this.owners = new Int32Array(width * height).fill(-1);
    this.light = new Float32Array(width * height);
  }

  ownerAt(x, y) {
    const isInside = x >= 0 && y >= 0 && x < this.width && y < this.height;
    return isInside ? this.owners[Math.floor(y) * this.width + Math.floor(x)] : -1;
  }

  plot(x, y, near, owner, light) {
    const at = y * this.width + x;
    if (x < 0 || x >= this.width || !(near > this.nearness[at])) return;
    this.nearness[at] = near;
    this.owners[at] = owner;
    this.light[at] = light;
  }

  triangle([ax, ay, az], [bx, by, bz], [cx, cy, cz], owner) {
    const [ux, uy, uz, vx, vy, vz] = [bx - ax, by - ay, bz - az, cx - ax, cy - ay, cz - az];
    const area = ux * vy - uy * vx;
    if (Math.abs(area) < 1e-6) return;
    const light = Math.abs(area) / Math.hypot(uy * vz - uz * vy, uz * vx - ux * vz, area);
    const [left, right] = [Math.ceil(Math.min(ax, bx, cx)), Math.max(ax, bx, cx)];
    for (let y = Math.ceil(Math.min(ay, by, cy)), foot = Math.max(ay, by, cy); y <= foot; y++) {
      for (let x = left; x <= right; x++) {
        const u = ((x - ax) * vy - (y - ay) * vx) / area;
        const v = (ux * (y - ay) - uy * (x - ax)) / area;
        if (u >= -1e-6 && v >= -1e-6 && u + v <= 1 + 1e-6) this.plot(x, y, az + u * uz + v * vz, owner, light);
      }
    }
  }

  /** It stands proud of the surface on which it lies, and stops short of the one on which it ends. */
  line(points, radius, owner) {
    const proud = 2.5 * radius + 2;
    const along = points.slice(1).flatMap((end, i) => {
      const run = end.map((each, axis) => each - points[i][axis]);
      const steps = Math.ceil(Math.hypot(...run));
      return Array.from({ length: steps }, (_, step) => points[i].map((each, axis) => each + (run[axis] * step) / steps));
    });
    const short = Math.min(proud, along.length / 4);
    for (const [column, row, near] of along.slice(short, along.length - short)) {
      const [x, y] = [Math.round(column), Math.round(row)];
      for (let dy = -radius; dy <= radius; dy++) {
        for (let dx = -radius; dx <= radius; dx++) {
          if (dx * dx + dy * dy <= radius * radius + 1) this.plot(x + dx, y + dy, near + proud, owner, 1);
        }
      }
    }
  }

  /** For each owner, the middle of what can be seen of it. */
  centres(count) {
    const sums = Array.from({ length: count }, () => [0, 0, 0]);
    for (let at = 0; at < this.owners.length; at += 3) {
      const sum = sums[this.owners[at]];
      if (!sum) continue;
      sum[0] += at % this.width;
      sum[1] += Math.floor(at / this.width);
      sum[2] += 1;
    }
    return sums.map(([x, y, pixels]) => [x / pixels, y / pixels]);
  }
}
