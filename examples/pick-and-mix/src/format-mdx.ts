// The parser alone, as a formatter of MDX.
import { formatMdx } from '@cubewright/mdx-parser';

console.log(formatMdx('select [Measures].[Units] on columns, non empty [City].Children on rows from [Sales]'));
