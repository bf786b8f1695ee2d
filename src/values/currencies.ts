import { plainDigits } from './digits.js';
import { formatter } from './formatter.js';

/** Names that people write on bills and statements, whatever the language of the page that shows them. */
const CUSTOMARY =
  /^(?:(?:s?Fr|SFr|[kK]r|Rs|Rp|zł|Kč|Ft|din|S\/|лв|руб|грн|дин)\.?|р\.|TL|RM|KSh|Ksh|lei|đ|[Ee]uro|円|元|원|บาท|ریال|ر\.س\.?|د\.إ\.?|ج\.م\.?)$/;
/** A currency sign, perhaps with its country: `€`, `R$`, `US$`, `$ CA`. `$M` is a size, and `¢` a hundredth. */
const SIGN = /^(?:[A-Z]{0,3}(?![¢₥])\p{Sc}|\$ ?(?:US|CA|AU|NZ))$/u;

const namesByLocale = new Map<string, Set<string>>();

/** What a format shows beside the digits: its currency, unit or percent sign. */
export function labelsOf(format: Intl.NumberFormat, sample: number): string[] {
  return format
    .formatToParts(sample)
    .filter(({ type }) => type === 'currency' || type === 'unit' || type === 'percentSign')
    .map(({ value }) => plainDigits(value).trim());
}

/** How a locale writes one currency in short. */
const symbolsOf = (currency: string, locale: string | undefined): string[] =>
  (['symbol', 'narrowSymbol'] as const).flatMap((currencyDisplay) =>
    labelsOf(formatter(Intl.NumberFormat, locale, { style: 'currency', currency, currencyDisplay }), 1),
  );

/** Whether two labels differ at most in case, spaces and dots. In `USD.50` the dot is no part of the code. */
export function isSameLabel(typed: string, known: string): boolean {
  const tight = (label: string): string => label.replace(/[\s().-]/g, '').toLowerCase();
  return tight(typed) === tight(known) && (known.endsWith('.') || !/^[a-z]{3}\.$/i.test(typed));
}

/** Whether a label is one currency's code or symbol, in the locale or in English. */
export const namesCurrency = (label: string, currency: string, locale: string | undefined): boolean =>
  [currency, ...symbolsOf(currency, locale), ...symbolsOf(currency, 'en')].some((known) => isSameLabel(label, known));

function namesIn(locale: string): Set<string> {
  let names = namesByLocale.get(locale);
  if (names) return names;
  namesByLocale.set(locale, (names = new Set()));
  for (const currency of Intl.supportedValuesOf('currency')) {
    const [symbol, narrow] = symbolsOf(currency, locale);
    names.add(symbol);
    // Another country's lone letter is more often something else: 5K is no five kyat.
    if (narrow.length > 1) names.add(narrow);
  }
  return names;
}

let codes: Set<string> | undefined;

/** Whether a label is a currency's sign, code or customary name in any country. */
export function isWellKnownCurrency(label: string): boolean {
  if (SIGN.test(label) || CUSTOMARY.test(label)) return true;
  if (label.length !== 3) return false;
  codes ??= new Set(Intl.supportedValuesOf('currency'));
  return codes.has(label);
}

/** Whether a label stands for a currency in this locale. The first unusual label costs some milliseconds. */
export const isCurrency = (label: string, locale = 'en'): boolean =>
  isWellKnownCurrency(label) || (label.length < 8 && namesIn(locale).has(label));
