/** Languages and regions that between them have every kind of digits, marks and calendars. */
export const LOCALES =
  `af am ar ar-EG ar-MA ar-SA az be bg bn bs ca cs cy da de de-AT de-CH de-LI el en en-AU en-CA en-GB en-IE
  en-IN en-NZ en-US en-ZA es es-AR es-CL es-MX es-US et eu fa fi fil fr fr-CA fr-CH gl gu he hi hr hu hy id is it it-CH ja
  ka kk km kn ko lo lt lv mk ml mn mr ms my nb ne nl nl-BE pa pl pt-BR pt-PT ro ru si sk sl sq sr sv sw ta te th tr uk ur uz
  vi zh zh-HK zh-TW`.split(/\s+/);
