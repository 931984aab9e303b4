/** The stored answers of the program w-geo, for water at the surface, khgL 0.32 and slices 1.5 m thick. */
export const FL_ROWS = [
  [5.775, 23, 12, 109.938, 53.285, 0.603, 2.187, 2.55],
  [7.275, 16, 15, 138.228, 66.86, 0.5894, 0.574, 0.629],
  [8.775, 15, 13, 166.743, 80.66, 0.5744, 0.503, 0.515],
  [10.275, 7, 52, 194.666, 93.868, 0.5613, 0.477, 0.89],
  [11.775, 8, 54, 222.918, 107.405, 0.5468, 0.508, 1.363],
  [13.275, 9, 57, 250.766, 120.538, 0.5332, 0.543, 2.608],
  [14.775, 8, 45, 278.718, 133.775, 0.519, 0.475, 0.585],
].map(([depth, nValue, fines, totalStress, effectiveStress, L, old, current]) => ({
  sample: { depth, nValue, fines, totalStress, effectiveStress },
  L,
  FL: { '2012': old, '2017': current },
}));

export const PL = { '2012': 19.46, '2017': 10.06 };

/** Each pair is our value and the printed one. They agree within 0.5%. */
export function expectPrinted(...pairs: (readonly [ours: unknown, printed: number])[]): void {
  expect(pairs.filter(([ours, printed]) => !(Math.abs(Number(ours) / printed - 1) <= 0.005))).toEqual([]);
}
