/** Vertex i's neighbours are `neighbours[start[i]]` up to `start[i + 1]`, each once. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbours: Int32Array;
}

/** Edge e joins a[e] and b[e]. One with a negative end is left out, and parallel edges count once. */
export function graphOf(size: number, a: Int32Array, b: Int32Array): Graph {
  const start = new Int32Array(size + 1);
  for (let e = 0; e < a.length; e++) {
    if (a[e] < 0 || b[e] < 0) continue;
    start[a[e] + 1]++;
    start[b[e] + 1]++;
  }
  for (let i = 0; i < size; i++) start[i + 1] += start[i];
  const neighbours = new Int32Array(start[size]);
  const end = start.slice(0, size);
  for (let e = 0; e < a.length; e++) {
    if (a[e] < 0 || b[e] < 0) continue;
    neighbours[end[a[e]]++] = b[e];
    neighbours[end[b[e]]++] = a[e];
  }

  const seenFrom = new Int32Array(size).fill(-1);
  let kept = 0;
  for (let i = 0; i < size; i++) {
    const first = start[i];
    start[i] = kept;
    for (let p = first; p < end[i]; p++) {
      const j = neighbours[p];
      if (seenFrom[j] !== i) neighbours[kept++] = j;
      seenFrom[j] = i;
    }
  }
  start[size] = kept;
  return { size, start, neighbours };
}
