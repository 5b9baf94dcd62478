const givenNames = `
  Ada Aiko Amara Anders Ben Bianca Callum Carmen Chloé Dara Diego Elena Emeka Farah Felix Grace Hana Hugo Imani Isaac
  Jonas Julia Kenji Leila Liam Maya Mateo Nadia Noah Olive Omar Priya Quinn Rosa Sam Sofia Theo Uma Wei Yusuf Zoë`
  .trim()
  .split(/\s+/);

const familyNames = `
  Abbott Adeyemi Baker Brandt Castillo Chen Dalton Dubois Ellis Fischer Flores Gallagher Gupta Haddad Hayashi Ibarra
  Jensen Kaur Keller Kim Larsen Lindqvist Moreau Müller Nakamura Novak O'Brien Okafor Park Petrov Quigley Reyes Rossi
  Sato Silva Tan Thorne Ueda Vargas Walsh Weber Xu Young`
  .trim()
  .split(/\s+/);

const initials = [...'ABCDEFGHJKLMNOPRSTVW'];

/** A different name for each of the first 1.6 million numbers. Low numbers have short names. */
export function personName(number: number): string {
  // The two lists' lengths have no common factor, so every pair comes up before one repeats.
  const given = givenNames[(number * 7) % givenNames.length];
  const family = familyNames[(number * 5) % familyNames.length];
  const round = Math.floor(number / (givenNames.length * familyNames.length));
  const initial = initials[(round % (initials.length + 1)) - 1];
  const secondFamily = familyNames[Math.floor(round / (initials.length + 1)) - 1];
  return `${given} ${initial ? `${initial}. ` : ''}${family}${secondFamily ? `-${secondFamily}` : ''}`;
}
