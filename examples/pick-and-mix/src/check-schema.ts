// The schema package alone: find a schema's mistakes, and convert it to YAML.
import { validateSchema, writeSchema } from '@cubewright/schema';

const xml = `<Schema name="Shop">
  <Cube name="Sales">
    <Table name="sales"/>
    <Measure name="Units" column="units" aggregator="summ"/>
  </Cube>
</Schema>`;

for (const { line, message, suggestions } of validateSchema(xml)) {
  console.log(`Line ${line}: ${message} Try ${suggestions.join(' or ')}.`);
}
console.log(writeSchema(xml.replace('summ', 'sum'), { format: 'yaml' }));
