const RADIAN = Math.PI / 180;

export const sinDeg = (degrees: number): number => Math.sin(degrees * RADIAN);
export const cosDeg = (degrees: number): number => Math.cos(degrees * RADIAN);
export const tanDeg = (degrees: number): number => Math.tan(degrees * RADIAN);
export const acosDeg = (cosine: number): number => Math.acos(Math.max(-1, Math.min(1, cosine))) / RADIAN;
