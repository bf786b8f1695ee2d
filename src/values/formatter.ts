const formatters = new Map<string, unknown>();

/** An `Intl` formatter from a cache, since making one costs far more than using it. */
export function formatter<Options, Format>(
  Kind: { new (locale?: string, options?: Options): Format; name: string },
  locale: string | undefined,
  options: NoInfer<Options> | undefined,
): Format {
  // A formatter keeps the time zone that it was made in, and a laptop travels.
  const key = Kind.name + locale + JSON.stringify(options) + new Date().getTimezoneOffset();
  if (!formatters.has(key)) formatters.set(key, new Kind(locale, options));
  return formatters.get(key) as Format;
}
