/** Why a proof is not accepted. */
export class Rejection extends Error {}

export function demand(condition: boolean, otherwise: string): asserts condition {
  if (!condition) throw new Rejection(otherwise);
}
