import { allievi, discGd2, inertiaOf, joukowskyRise, rigidColumnRise, rundownRate, waveSpeed } from '.';

describe('closed forms of water hammer', () => {
  it('gives the wave speed of the printed formula, 1425/√(1 + κ/E·D/t)', () => {
    const water = { density: 2.0286e9 / 1425 ** 2, bulkModulus: 2.0286e9 };
    // κ/E·D/t = 0.0129375 × 40
    expect(waveSpeed(water, { diameter: 0.3, thickness: 0.0075, modulus: 1.568e11 })).toBeCloseTo(1156.78, 2);
  });

  it("gives Joukowsky's rise", () => {
    expect(joukowskyRise(980, -2, 9.8)).toBeCloseTo(200, 10);
  });

  // 980 × 2/(9.8 × 10)
  it.each([2, -2])('gives the rise of a rigid column at %s m/s', (velocity) => {
    expect(rigidColumnRise(980, velocity, 10, 9.8)).toBeCloseTo(20, 10);
  });

  it("gives Allievi's rise and fall", () => {
    // L·V/(g·H0·t) = 1.5, so K1 = 2.25 and the root is 1.875.
    expect(allievi({ length: 1470, velocity: 2, head: 20, time: 10 }, 9.8)).toEqual({
      k1: expect.closeTo(2.25),
      rise: expect.closeTo(60),
      fall: expect.closeTo(15),
    });
  });

  it('gives the K of the pump-trip worksheet, 375·Mn/(GD²·Nn)', () => {
    const printed = (375 * ((9545.2 * 30) / 1450)) / (50 * 1450);
    expect(rundownRate(30e3, (1450 * Math.PI) / 30, inertiaOf(50, 9.8)) / printed).toBeCloseTo(1, 2);
  });

  it('gives the GD² of a steel disc', () => {
    // G = 0.19635 × 0.1 × 76440 = 1500.9 N
    expect(discGd2(0.5, 0.1, 76440)).toBeCloseTo(187.6, 1);
  });
});
