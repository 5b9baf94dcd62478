// A schema written for Mondrian names a Java class. The plug-in answers to that name, so the schema needs no edit.
import { createEngine } from '@cubewright/rolap';
import { defineFunction, definePlugin, overload, types } from '@cubewright/udf-sdk';
import { CITY, openShop, print, schemaOf, UNITS } from './shop.ts';

const plusOne = defineFunction({
  name: 'PlusOne',
  className: 'com.acme.PlusOneUdf',
  summary: 'A number plus one. Empty stays empty.',
  overloads: [
    overload({
      params: { value: types.number },
      returns: types.number,
      dependsOn: 'arguments',
      compile:
        ({ value }) =>
        (context) => {
          const number = value(context);
          return number === null ? null : number + 1;
        },
    }),
  ],
});

const database = await openShop();
const engine = await createEngine({
  schema: schemaOf(CITY + UNITS, '<UserDefinedFunction name="Successor" className="com.acme.PlusOneUdf"/>'),
  database,
  plugins: [definePlugin({ name: 'acme', spiVersion: 1, functions: [plusOne] })],
});
print(
  await engine.query(`
    WITH MEMBER [Measures].[Next] AS Successor([Measures].[Units])
    SELECT [City].Children ON 0 FROM [Sales] WHERE [Measures].[Next]`),
);

await engine.close();
await database.close();
