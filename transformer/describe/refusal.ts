/** Why a call cannot be compiled. It becomes a build error at the call, so the message always names the remedy. */
export class Refusal extends Error {
  constructor(problem: string, remedy: string) {
    super(`inline-parse: ${problem}. ${remedy}.`);
  }
}
