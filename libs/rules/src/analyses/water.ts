/** In m/s², rounded as Japanese design practice rounds it. */
export const GRAVITY = 9.8;

/** w0, in N/m³: a metre of head is 0.0098 MPa. */
export const WATER_WEIGHT = 9800;
