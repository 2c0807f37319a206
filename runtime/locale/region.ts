const LANGUAGE_AND_REGION = /^([a-z]+)(?:-[A-Z][a-z]{3})?-([A-Z]{2}|\d{3})(?:-|$)/;

/** Whether `Intl` puts the month first only for lack of data on the tag's region, as for `en-EU`. */
export function guessesMonthFirst(locale: string): boolean {
  const [canonical = locale] = Intl.DateTimeFormat.supportedLocalesOf(locale);
  const [, language, region] = LANGUAGE_AND_REGION.exec(canonical) ?? [];
  if (!region || !isMonthFirst(locale) || resolvedRegionOf(locale) === region) return false;
  // A needless script hides the region from `Intl`, in `en-Latn-US` as in `en-Latn-GB`.
  const plain = `${language}-${region}`;
  return resolvedRegionOf(plain) !== region || !isMonthFirst(plain);
}

function resolvedRegionOf(locale: string): string | undefined {
  return LANGUAGE_AND_REGION.exec(new Intl.DateTimeFormat(locale).resolvedOptions().locale)?.[2];
}

function isMonthFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0);
  return parts.find(({ type }) => type !== "literal")?.type === "month";
}
