// A cube small enough to work out by hand. Units and revenue:
//
//                            2023 Q1    2023 Q4    2024 Q1    2024 Q2    2024 Q3
//   Bikes  Road      Oslo    1 (100)               2 (200)
//   Bikes  Road      Lyon                                     4 (400)
//   Bikes  Mountain  Bergen             3 (450)    1 (150)
//   Gear   Helmet    Oslo                          5  (50)               6  (60)
//   Gear   Helmet    Lyon               2  (20)
//   Gear   Lock      Paris                                    8  (40)
//
// Tandem, Parts, Spain and the other months have no facts. Time has no All member, so 2023 is its default.

const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const period = (year, month) => ({ year, quarter: `Q${Math.ceil(month / 3)}`, month, monthName: MONTHS[month - 1] });

const PRODUCTS = {
  Road: { category: 'Bikes', weight: 8, colour: 'Red' },
  Mountain: { category: 'Bikes', weight: 13.5, colour: 'Green' },
  Tandem: { category: 'Bikes', weight: 20, colour: null },
  Helmet: { category: 'Gear', weight: 0.3, colour: 'White' },
  Lock: { category: 'Gear', weight: 1, colour: 'Black' },
  Chain: { category: 'Parts', weight: 0.25, colour: 'Silver' },
};
const COUNTRIES = { Oslo: 'Norway', Bergen: 'Norway', Lyon: 'France', Paris: 'France', Madrid: 'Spain' };

const sale = (year, month, product, city, buyer, units, revenue) => ({
  ...period(year, month),
  product,
  category: PRODUCTS[product].category,
  city,
  country: COUNTRIES[city],
  buyer,
  units,
  revenue,
});

export const shop = {
  name: 'Shop',
  rows: [
    sale(2023, 2, 'Road', 'Oslo', 'a', 1, 100),
    sale(2023, 11, 'Mountain', 'Bergen', 'b', 3, 450),
    sale(2023, 12, 'Helmet', 'Lyon', 'c', 2, 20),
    sale(2024, 1, 'Road', 'Oslo', 'a', 2, 200),
    sale(2024, 1, 'Helmet', 'Oslo', 'a', 5, 50),
    sale(2024, 3, 'Mountain', 'Bergen', 'b', 1, 150),
    sale(2024, 4, 'Road', 'Lyon', 'c', 4, 400),
    sale(2024, 6, 'Lock', 'Paris', 'd', 8, 40),
    sale(2024, 7, 'Helmet', 'Oslo', 'b', 6, 60),
  ],
  dimensions: [
    {
      name: 'Time',
      isTime: true,
      hasAll: false,
      rows: [2023, 2024].flatMap((year) => MONTHS.map((_, index) => period(year, index + 1))),
      levels: [
        { name: 'Year', column: 'year', type: 'years', keyType: 'integer' },
        { name: 'Quarter', column: 'quarter', type: 'quarters' },
        { name: 'Month', column: 'month', nameColumn: 'monthName', type: 'months', keyType: 'integer' },
      ],
    },
    {
      name: 'Product',
      rows: Object.entries(PRODUCTS).map(([product, traits]) => ({ product, ...traits })),
      levels: [
        { name: 'Category', column: 'category' },
        {
          name: 'Item',
          column: 'product',
          properties: [
            { name: 'Weight', column: 'weight', type: 'numeric' },
            { name: 'Colour', column: 'colour' },
          ],
        },
      ],
    },
    {
      name: 'Store',
      rows: Object.entries(COUNTRIES).map(([city, country]) => ({ city, country })),
      levels: [
        { name: 'Country', column: 'country' },
        { name: 'City', column: 'city' },
      ],
    },
  ],
  measures: [
    { name: 'Units', column: 'units', aggregator: 'sum', formatString: '#,##0' },
    { name: 'Revenue', column: 'revenue', aggregator: 'sum', formatString: '$#,##0.00' },
    { name: 'Sales', column: 'units', aggregator: 'count' },
    { name: 'Buyers', column: 'buyer', aggregator: 'distinct-count' },
    { name: 'Smallest', column: 'revenue', aggregator: 'min' },
    { name: 'Largest', column: 'revenue', aggregator: 'max' },
    { name: 'Mean', column: 'revenue', aggregator: 'avg' },
  ],
};
