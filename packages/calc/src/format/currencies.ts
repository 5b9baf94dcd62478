const EURO_REGIONS =
  'AD AT AX BE BG CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MQ MT NL PT RE SI SK SM VA XK YT';

const sharedCurrencies: Readonly<Record<string, string>> = {
  EUR: EURO_REGIONS,
  USD: 'AS EC GU MP PR SV TL VI',
  GBP: 'GG IM JE',
  CHF: 'LI',
  DKK: 'FO GL',
  XOF: 'BF BJ CI GW ML NE SN TG',
  XAF: 'CF CG CM GA GQ TD',
};

/** A national currency's ISO 4217 code begins with its country's code. */
export function currencyOf(region: string): string | undefined {
  const shared = Object.entries(sharedCurrencies).find(([, regions]) => regions.split(' ').includes(region));
  return shared?.[0] ?? NATIONAL_CURRENCIES.split(/\s+/).find((code) => code.startsWith(region));
}

const NATIONAL_CURRENCIES = `
  AED AFN ALL AMD AOA ARS AUD AZN BAM BBD BDT BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP CNY COP CRC
  CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR IQD IRR ISK
  JMD JOD JPY KES KGS KHR KMF KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU MUR MVR MWK MXN
  MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG SEK SGD SLE SOS
  SRD SSP STN SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VES VND VUV WST YER ZAR ZMW ZWG`;
