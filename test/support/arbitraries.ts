import fc from "fast-check";

/** Checks a property with a fixed seed. */
export function holds(arbitraries, predicate, numRuns = 2000) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void predicate(...values)),
    { seed: 20_130_130, numRuns },
  );
}

export const textOf = (alphabet, maxLength, minLength = 0) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength, maxLength });

const digits = (maxLength, minLength = 0) => textOf("0123456789", maxLength, minLength);
const sign = fc.constantFrom("", "", "-", "+");
const joined = (...parts) => fc.tuple(...parts).map((pieces) => pieces.join(""));

export const integerText = joined(
  sign,
  fc.oneof(digits(3, 1), digits(22, 1), fc.bigUint64Array({ minLength: 1, maxLength: 1 })),
);

export const numberText = fc.oneof(
  joined(sign, digits(9, 1), fc.constant("."), digits(9)),
  joined(sign, digits(20), fc.constant("."), digits(24, 1)),
  joined(sign, digits(18, 1), fc.constantFrom("e", "E"), sign, digits(2, 1)),
  integerText,
  fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  fc.integer().map((seed) => String(Math.sin(seed) * 10 ** (seed % 7))),
);

/** Mostly text that is nearly valid for some type. */
export const nearText = fc.oneof(
  numberText,
  textOf("0019.-+eE x,_\t\u2212\u00a0/:", 8),
  textOf("trueTRUEfalsyno01 \u0130\u017f", 5),
  fc.string({ unit: "binary", maxLength: 4 }),
);

const explode = () => {
  throw new Error("a method of the input was called");
};
const revoked = Proxy.revocable({}, {});
revoked.revoke();

export const HOSTILE = [
  Symbol("s"),
  () => 1,
  { toString: explode, valueOf: explode, [Symbol.toPrimitive]: explode },
  Object.create(null),
  Object.create(Date.prototype),
  Object.create(URL.prototype),
  Object.create(Map.prototype),
  Object.create(URLSearchParams.prototype),
  new Proxy({}, new Proxy({}, { get: () => explode })),
  new Proxy([], new Proxy({}, { get: () => explode })),
  revoked.proxy,
  new Date(NaN),
  new String("1"),
];

// fast-check inspects the constants that it is given, which the proxies do not survive.
const hostile = fc.nat(HOSTILE.length - 1).map((index) => () => HOSTILE[index]);
const tame = fc.oneof(nearText, fc.anything({ withBigInt: true, withDate: true, withMap: true, maxDepth: 2 }));

/** Functions that give a value of any kind. */
export const anyInput = fc.oneof({ weight: 6, arbitrary: tame.map((value) => () => value) }, hostile);
