export interface Water {
  /** kg/m³ */
  density: number;
  /** Pa */
  bulkModulus: number;
}

/** The speed of a pressure wave (圧力波伝播速度) in a thin-walled pipe: a = 1/√(ρ·(1/K + D/(E·t))). */
export function waveSpeed(
  water: Water,
  wall: { diameter: number; thickness: number; modulus: number },
): number {
  return (
    1 / Math.sqrt(water.density * (1 / water.bulkModulus + wall.diameter / (wall.modulus * wall.thickness)))
  );
}

/** Joukowsky's rise ΔH = a·ΔV/g, in m. It holds for a closure within 2L/a. */
export function joukowskyRise(speed: number, velocityChange: number, gravity: number): number {
  return (speed * Math.abs(velocityChange)) / gravity;
}

/** The rise L·V/(g·t), in m, of a rigid column of water that is stopped evenly. Michaud's is twice this. */
export function rigidColumnRise(length: number, velocity: number, time: number, gravity: number): number {
  return (length * Math.abs(velocity)) / (gravity * time);
}

export interface SlowClosure {
  length: number;
  velocity: number;
  /** H0: the static head at the valve, in m. */
  head: number;
  time: number;
}

/** Allievi's rise and fall in m: ΔH/H0 = K1/2 ± √(K1²/4 + K1). It holds for a closure slower than 2L/a. */
export function allievi(
  { length, velocity, head, time }: SlowClosure,
  gravity: number,
): { k1: number; rise: number; fall: number } {
  const k1 = ((length * velocity) / (gravity * head * time)) ** 2;
  const root = Math.sqrt((k1 * k1) / 4 + k1);
  return { k1, rise: head * (k1 / 2 + root), fall: head * (root - k1 / 2) };
}

/** The moment of inertia in kg·m² of a flywheel effect GD² in N·m². */
export function inertiaOf(gd2: number, gravity: number): number {
  return gd2 / (4 * gravity);
}

/** The flywheel effect GD² = G·Df²/2 of a solid disc, in N·m². */
export function discGd2(diameter: number, width: number, unitWeight: number): number {
  return ((Math.PI / 4) * diameter ** 2 * width * unitWeight * diameter ** 2) / 2;
}

/** K = M/(I·ω) in 1/s (慣性係数): the share of its speed that a tripped pump starts to lose each second. */
export function rundownRate(shaftPower: number, angularSpeed: number, inertia: number): number {
  return shaftPower / (inertia * angularSpeed ** 2);
}
