// The worked examples of appendix C of 기존 시설물(상수도) 내진성능 평가요령 (2021), which follows the Japanese method.
import fc from 'fast-check';
import * as seismic from '.';
import { expectPrinted } from './testing/examples';

const LAYERS = [
  { thickness: 25, velocity: 71.53 },
  { thickness: 5, velocity: 138.25 },
];
const ground = seismic.surfaceGround(LAYERS, 760);
const springs = { axial: 15740, transverse: 31480 };
const waveAt = (z: number) => ({
  wavelength: ground.wavelength,
  displacement: seismic.groundDisplacement(ground, 0.113, z),
  nonUniformity: 1,
});
const wheelOn = (diameter: number) => (2 * 100 * diameter * 1.5) / (3 * 3.2);
const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

it('moves the ground as printed', () => {
  expectPrinted([ground.period, 1.543], [ground.velocity, 77.78], [ground.wavelength, 217.72]);
  expectPrinted([waveAt(1.95).displacement, 0.0351]);
});

it('gives the printed stresses and joint movement of ductile iron', () => {
  const beam = { diameter: 0.9, wall: 0.013 / 1.1, modulus: 1.6e8 };
  const transfer = seismic.strainTransfer(beam, springs, waveAt(1.95));
  const [inner, traffic] = [
    seismic.axialPressureStress(beam, 1000, 0.28),
    seismic.axialTrafficStress(beam, wheelOn(0.9), 10000),
  ];
  const [axial, bending] = [transfer.axial * 1.6e8, transfer.bending * 1.6e8];
  const { xi1, xi2 } = seismic.jointRelief(transfer, 6, ground.wavelength);
  const { ratio, expansion, angle } = seismic.jointMovement(transfer, 6, waveAt(1.95));
  const opening = seismic.settlementOpening(60, 0.2);
  expectPrinted([transfer.lambda1, 0.0546], [transfer.lambda2, 0.496], [transfer.alpha1, 0.878]);
  expectPrinted([inner, 10520], [traffic, 9530], [axial, 71193], [bending, 2107], [xi1, 0.01513]);
  // The guide reads ξ2 from a chart, so neither it nor σx is compared.
  expectPrinted([inner + traffic + seismic.superposed(xi1 * axial, xi2 * bending, 1), 21160]);
  expectPrinted([ratio, 0.138], [expansion, 0.00301], [opening, 0.000667]);
  expectPrinted([expansion + opening + 0.0012 + (6 * (inner + traffic)) / 1.6e8, 0.00563]);
  // By hand: 39.478 × 6 × 0.03514/217.72², and π × 0.9 × 10 × 6/(2 × 0.032976).
  expectPrinted([angle, 1.756e-4], [seismic.slipStress(beam, 6, 10), 2572]);
});

it('gives the printed strains of steel', () => {
  const beam = { diameter: 1, wall: 0.009, modulus: 2.1e8 };
  const { groundStrain, bending } = seismic.strainTransfer(beam, springs, waveAt(2));
  const { beta, M1, M2, strain } = seismic.settlementBending(beam, springs.transverse, 17 * 2.5, 15);
  const inner = seismic.axialPressureStress(beam, 1000, 0.3) / 2.1e8;
  const traffic = seismic.axialTrafficStress(beam, wheelOn(1), 10000) / 2.1e8;
  const xi = seismic.slipLength(beam, 10);
  const quake = seismic.superposed(ground.wavelength / xi, bending, 1);
  expectPrinted([inner, 7.87e-5], [traffic, 5.92e-5], [strain, 2.17e-5]);
  expectPrinted([beta, 0.323], [M1, 11.879], [M2, 31.422], [xi, 5.346e5], [groundStrain, 5.07e-4]);
  expectPrinted([ground.wavelength / xi, 4.07e-4], [bending, 1.46e-5], [quake, 4.08e-4]);
  expectPrinted([inner + traffic + 18e-5 + strain + quake, 7.47e-4]);
});

it("gives the ξ of a consultant's workbook, without its rounding", () => {
  const { xi1, xi2 } = seismic.jointRelief({ lambda1: 0.16423, lambda2: 0.85998 }, 6, 91.598);
  expectPrinted([xi1, 0.1196], [xi2, 0.7499]);
});

it('reads a spectrum on log-log axes', () => {
  const points = [
    { period: 0.1, velocity: 0.1 },
    { period: 0.4, velocity: 0.9 },
  ];
  const read = [0.05, 0.2, 3].map((period) => seismic.spectrumAt(points, period));
  expectPrinted([read[0], 0.1], [read[1], 0.3], [read[2], 0.9]);
});

it('never strains a pipe, or opens a joint, by more than the ground moves', () => {
  const pipes = fc.tuple(between(0.05, 3), between(0.005, 0.1), between(5e5, 2.1e8), between(1, 12));
  fc.assert(
    fc.property(pipes, between(2e3, 1e6), between(40, 500), ([diameter, share, modulus, l], axial, L) => {
      const wave = { wavelength: L, displacement: 0.1, nonUniformity: 1.4 };
      const beam = { diameter, wall: share * diameter, modulus };
      const transfer = seismic.strainTransfer(beam, { axial, transverse: 2 * axial }, wave);
      const { xi1, xi2 } = seismic.jointRelief(transfer, l, L);
      expect(transfer.axial).toBeLessThanOrEqual(transfer.groundStrain);
      expect(seismic.jointMovement(transfer, l, wave).expansion).toBeLessThan(
        1.1 * transfer.groundStrain * l,
      );
      expect([xi1 >= 0 && xi1 <= 1, xi2 >= 0 && xi2 < 1.2]).toEqual([true, true]);
    }),
    { seed: 1 },
  );
});
