// A buried pipe as a beam on springs, moved by a wave in the ground. In kN and m.

export interface Beam {
  diameter: number;
  wall: number;
  modulus: number;
}

export interface Wave {
  wavelength: number;
  /** Uh */
  displacement: number;
  /** η */
  nonUniformity: number;
}

/** Kg1 along the pipe, and Kg2 across it. */
export interface Springs {
  axial: number;
  transverse: number;
}

export interface Transfer {
  lambda1: number;
  lambda2: number;
  alpha1: number;
  alpha2: number;
  /** εG */
  groundStrain: number;
  /** εL and εB of a pipe with no joints that does not slip. */
  axial: number;
  bending: number;
}

export function beamSection({ diameter: D, wall: t }: Beam): { A: number; I: number; Z: number } {
  const I = (Math.PI * (D ** 4 - (D - 2 * t) ** 4)) / 64;
  return { A: Math.PI * (D - t) * t, I, Z: (2 * I) / D };
}

/** How much of the ground's strain reaches the pipe. */
export function strainTransfer(beam: Beam, springs: Springs, wave: Wave): Transfer {
  const [{ A, I }, L] = [beamSection(beam), wave.wavelength];
  const lambda1 = Math.sqrt(springs.axial / (beam.modulus * A));
  const lambda2 = (springs.transverse / (beam.modulus * I)) ** 0.25;
  const alpha1 = 1 / (1 + ((2 * Math.PI) / (lambda1 * Math.SQRT2 * L)) ** 2);
  const alpha2 = 1 / (1 + ((2 * Math.PI) / (lambda2 * L)) ** 4);
  const groundStrain = (wave.nonUniformity * Math.PI * wave.displacement) / L;
  const bending = ((alpha2 * 2 * Math.PI * beam.diameter) / L) * groundStrain;
  return { lambda1, lambda2, alpha1, alpha2, groundStrain, axial: alpha1 * groundStrain, bending };
}

/** ξ1 and ξ2: the shares of a continuous pipe's stresses that remain in the middle of a pipe with free ends. */
export function jointRelief(
  { lambda1, lambda2 }: Pick<Transfer, 'lambda1' | 'lambda2'>,
  length: number,
  wavelength: number,
): { xi1: number; xi2: number } {
  const { sin, cos, sinh, cosh } = Math;
  const [a, b] = [(lambda2 * length) / (2 * Math.SQRT2), (Math.PI * length) / wavelength];
  const xi1 = 1 - cos(b / Math.SQRT2) / cosh((lambda1 * length) / 2);
  if (a > 30) return { xi1, xi2: 1 };
  const ends = (cosh(a) * sin(a) + sinh(a) * cos(a)) * cos(b) + (b / a) * sinh(a) * sin(a) * sin(b);
  return { xi1, xi2: Math.abs(1 - ends / (sinh(a) * cosh(a) + sin(a) * cos(a))) };
}

/** ū, uJ and θ (in radians) of a joint between pipes of this length. */
export function jointMovement(
  { lambda1, alpha1 }: Transfer,
  length: number,
  { wavelength, displacement, nonUniformity }: Wave,
): { ratio: number; expansion: number; angle: number } {
  const [beta, gamma] = [lambda1 * length, (Math.SQRT2 * Math.PI * length) / wavelength];
  // Divided through by sinh β, which overflows for a long, soft pipe.
  const ratio = ((2 * gamma) / beta) * Math.abs(1 / Math.tanh(beta) - Math.cos(gamma) / Math.sinh(beta));
  return {
    ratio,
    expansion: (alpha1 * nonUniformity * displacement * ratio) / Math.SQRT2,
    angle: (4 * Math.PI ** 2 * length * displacement) / wavelength ** 2,
  };
}

/** Axial and bending stresses or strains together. `superposition` is γ. */
export function superposed(axial: number, bending: number, superposition: number): number {
  return Math.sqrt(superposition * axial ** 2 + bending ** 2);
}

/** The most axial stress that friction τ can put into one jointed pipe. */
export function slipStress(beam: Beam, length: number, friction: number): number {
  return (Math.PI * beam.diameter * friction * length) / (2 * beamSection(beam).A);
}

/** ξ of a continuous pipe that slips: its axial strain is at most L/ξ. */
export function slipLength({ modulus, wall }: Beam, friction: number): number {
  return (2 * Math.SQRT2 * modulus * wall) / friction;
}

export function axialPressureStress({ diameter, wall }: Beam, pressure: number, poisson: number): number {
  return (poisson * pressure * (diameter - wall)) / (2 * wall);
}

/** From a vehicle's load on each metre of the pipe, which lies on ground of this subgrade modulus. */
export function axialTrafficStress(beam: Beam, load: number, subgrade: number): number {
  const { I, Z } = beamSection(beam);
  return ((0.322 * load) / Z) * Math.sqrt((beam.modulus * I) / (subgrade * beam.diameter));
}

/** How much longer half of a soft stretch becomes when its middle settles. */
export function settlementOpening(stretch: number, settlement: number): number {
  return Math.hypot(stretch / 2, settlement) - stretch / 2;
}

/** The bending of a continuous pipe that carries `load` on each metre of a soft stretch. */
export function settlementBending(
  beam: Beam,
  transverseSpring: number,
  load: number,
  stretch: number,
): { beta: number; M1: number; M2: number; strain: number } {
  const stiffness = beam.modulus * beamSection(beam).I;
  const beta = (transverseSpring / (4 * stiffness)) ** 0.25;
  const x = beta * stretch;
  const M1 = (load / (2 * beta ** 2)) * Math.exp(-x / 2) * Math.sin(x / 2);
  const M2 = ((0.3877 * load) / beta ** 2) * (0.2079 + Math.exp(-x) * (Math.sin(x) - Math.cos(x)));
  return { beta, M1, M2, strain: (Math.max(M1, M2) * beam.diameter) / (2 * stiffness) };
}
