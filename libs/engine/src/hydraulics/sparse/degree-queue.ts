/** Vertices in buckets by degree, so that one of least degree is found at once. */
export class DegreeQueue {
  readonly degree: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private least = 0;

  constructor(size: number) {
    this.degree = new Int32Array(size);
    this.first = new Int32Array(size + 1).fill(-1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
  }

  add(vertex: number, degree: number): void {
    const after = this.first[degree];
    this.degree[vertex] = degree;
    this.next[vertex] = after;
    this.previous[vertex] = -1;
    if (after >= 0) this.previous[after] = vertex;
    this.first[degree] = vertex;
    if (degree < this.least) this.least = degree;
  }

  remove(vertex: number): void {
    const before = this.previous[vertex];
    const after = this.next[vertex];
    if (after >= 0) this.previous[after] = before;
    if (before >= 0) this.next[before] = after;
    else this.first[this.degree[vertex]] = after;
  }

  /** The queue must not be empty. */
  takeLeast(): number {
    while (this.first[this.least] < 0) this.least++;
    const vertex = this.first[this.least];
    this.remove(vertex);
    return vertex;
  }
}
