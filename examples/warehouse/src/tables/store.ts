import { defineTable, type SampleTable } from '../table.ts';

export interface Store {
  readonly id: number;
  readonly name: string;
  readonly region: string;
  readonly country: string;
  /** Null in a country that the business does not divide. */
  readonly province: string | null;
  readonly city: string;
  readonly floorArea: number;
  readonly opened: string;
  /** Where its customers live, besides its own city, largest first. */
  readonly nearby: readonly string[];
}

type Site = [name: string, province: string | null, city: string, floorArea: number, opened: string, nearby: string[]];

const sites: Readonly<Record<string, Readonly<Record<string, readonly Site[]>>>> = {
  Americas: {
    USA: [
      ['Music Row', 'Tennessee', 'Nashville', 1400, '2004-03-15', ['Franklin', 'Clarksville', 'Lebanon']],
      ['Beale Street', 'Tennessee', 'Memphis', 620, '2011-09-01', ['Germantown', 'Jackson']],
      ['South Congress', 'Texas', 'Austin', 1050, '2008-05-10', ['San Antonio', 'Round Rock', 'Waco']],
      ['Wicker Park', 'Illinois', 'Chicago', 900, '2013-10-05', ['Evanston', 'Naperville', 'Springfield']],
    ],
    Canada: [
      ['Queen West', 'Ontario', 'Toronto', 700, '2015-04-18', ['Hamilton', 'London', 'Kingston']],
      ['Le Plateau', 'Québec', 'Montréal', 480, '2018-06-21', ['Laval', 'Trois-Rivières']],
    ],
  },
  Europe: {
    UK: [
      ['Denmark Street', 'England', 'London', 980, '2010-02-06', ['Brighton', 'Oxford', "Bishop's Stortford"]],
      ['Merchant City', 'Scotland', 'Glasgow', 430, '2017-08-12', ['Edinburgh', 'Stirling']],
    ],
    Germany: [
      ['Kreuzberg', 'Berlin', 'Berlin', 820, '2014-11-01', []],
      ['Schwabing', 'Bavaria', 'München', 560, '2019-03-30', ['Nürnberg', 'Augsburg']],
    ],
    Ireland: [['Temple Bar', null, 'Dublin', 340, '2020-10-17', ['Cork', 'Galway']]],
  },
  'Asia Pacific': {
    Japan: [['Umeda', 'Kansai', 'Osaka', 760, '2016-04-02', ['Kyoto', 'Kobe', 'Nara']]],
    Australia: [['Fitzroy', 'Victoria', 'Melbourne', 590, '2021-02-20', ['Geelong', 'Ballarat']]],
    Singapore: [['Bras Basah', null, 'Singapore', 310, '2022-07-09', []]],
  },
};

export const stores: readonly Store[] = Object.entries(sites)
  .flatMap(([region, countries]) =>
    Object.entries(countries).flatMap(([country, ofCountry]) =>
      ofCountry.map(([name, province, city, floorArea, opened, nearby]) => {
        return { name, region, country, province, city, floorArea, opened, nearby };
      }),
    ),
  )
  .map((store, index) => ({ id: index + 1, ...store }));

const smallestWithWorkshop = 700;

export const storeTable: SampleTable = {
  definition: defineTable('store', ['store_id'], {
    store_id: 'integer',
    store_name: 'text',
    region: 'text',
    country: 'text',
    province: 'text',
    city: 'text',
    floor_area: 'integer',
    opened_on: 'date',
    has_workshop: 'boolean',
  }),
  rows: () =>
    stores.map(({ id, name, region, country, province, city, floorArea, opened }) => [
      id,
      name,
      region,
      country,
      province,
      city,
      floorArea,
      new Date(opened),
      floorArea >= smallestWithWorkshop,
    ]),
};
