/** A contribution broke its contract. The message has the counterexample. */
export class ContractViolation extends Error {
  override readonly name: string = "ContractViolation";
}

export function ensure(holds: boolean, who: string, promise: string, example: unknown): void {
  if (!holds) throw new ContractViolation(`${who}: ${promise}; counterexample: ${JSON.stringify(example)}`);
}
