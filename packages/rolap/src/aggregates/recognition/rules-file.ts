import { readFile } from 'node:fs/promises';
import { EngineError } from '../../errors.ts';
import type { AggregateSettings } from '../../settings/aggregate-settings.ts';
import { parseXmlTree, type XmlElement } from '../../settings/xml-tree.ts';
import {
  CHARACTER_CASES,
  DEFAULT_RULES,
  instantiate,
  PARAMETER,
  parameter,
  type Rules,
  type Template,
} from './rules.ts';

/** What Mondrian calls its own rules. */
const BUILT_IN = '/DefaultRules.xml';

const LEVEL_PARAMETERS = ['hierarchy_name', 'level_name', 'level_column_name', 'usage_prefix'];
const MEASURE_PARAMETERS = ['measure_name', 'measure_column_name', 'aggregate_name'];

/** The rules that the settings name: the default ones, or an `AggRule` of a file in Mondrian's format. */
export async function loadRules({ aggregateRules: path, aggregateRuleTag: tag }: AggregateSettings): Promise<Rules> {
  const isBuiltIn = path === '' || path === BUILT_IN;
  try {
    if (!isBuiltIn) {
      const bytes = await readFile(/^file:/i.test(path) ? new URL(path) : path);
      return rulesOf(parseXmlTree(decode(bytes)), tag);
    }
    if (tag === 'default') return DEFAULT_RULES;
    throw new Error(`No AggRule has the tag "${tag}".`);
  } catch (cause) {
    const rules = isBuiltIn ? 'The default aggregate rules' : `The aggregate rules in ${path}`;
    const message = `${rules} cannot be used. ${(cause as Error).message}`;
    throw new EngineError({ code: 'CONFIG_AGGREGATE_RULES', message, cause });
  }
}

function decode(bytes: Buffer): string {
  if (bytes[0] === 0xff) return new TextDecoder('utf-16le').decode(bytes);
  if (bytes[0] === 0xfe) return new TextDecoder('utf-16be').decode(bytes);
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(bytes.toString('latin1', 0, 100))?.[1];
  return new TextDecoder(declared).decode(bytes);
}

function rulesOf(root: XmlElement, tag: string): Rules {
  if (root.name !== 'AggRules') throw new Error(`The root element is ${root.name}, not AggRules.`);
  const rule = childrenOf(root, 'AggRule').find(({ attributes }) => attributes.tag === tag);
  if (rule === undefined) throw new Error(`No AggRule has the tag "${tag}".`);

  // A rule has each of its parts as a child, or refers to one that the rules share.
  const optional = (name: string): XmlElement | undefined => {
    const [reference] = childrenOf(rule, `${name}Ref`);
    if (reference === undefined) return childrenOf(rule, name)[0];
    const { refId } = reference.attributes;
    const shared = childrenOf(root, name).find(({ attributes }) => attributes.id === refId);
    if (shared === undefined) throw new Error(`No ${name} has the id "${refId}".`);
    return shared;
  };
  const required = (name: string): XmlElement => {
    const element = optional(name);
    if (element === undefined) throw new Error(`The AggRule "${tag}" has no ${name}.`);
    return element;
  };

  const factCount = required('FactCountMatch');
  const foreignKey = optional('ForeignKeyMatch');
  return {
    table: nameTemplate(required('TableMatch')),
    factCount: { ...nameTemplate(factCount), name: factCount.attributes.factCountName ?? 'fact_count' },
    foreignKey: foreignKey && nameTemplate(foreignKey),
    ignored: regexTemplates(optional('IgnoreMap'), []),
    levels: regexTemplates(optional('LevelMap'), LEVEL_PARAMETERS),
    measures: regexTemplates(required('MeasureMap'), MEASURE_PARAMETERS),
  };
}

function childrenOf({ children }: XmlElement, name: string): XmlElement[] {
  return children.filter((child) => child.name === name && child.attributes.enabled !== 'false');
}

function nameTemplate(element: XmlElement): Template {
  const { pretemplate = '', posttemplate = '', basename } = element.attributes;
  return template(element, { text: pretemplate + parameter('name') + posttemplate, basename }, ['name']);
}

function regexTemplates(map: XmlElement | undefined, parameters: readonly string[]): Template[] {
  return (map ? childrenOf(map, 'Regex') : []).map((regex) => {
    const { space = '_', dot = '_' } = regex.attributes;
    return template(regex, { text: regex.text.trim(), space, dot }, parameters);
  });
}

function template(
  element: XmlElement,
  fields: Omit<Template, 'characterCase'>,
  parameters: readonly string[],
): Template {
  const { charcase = 'ignore' } = element.attributes;
  const characterCase = CHARACTER_CASES.find((each) => each === charcase);
  if (characterCase === undefined) throw new Error(`charcase is ${CHARACTER_CASES.join(' or ')}, not "${charcase}".`);
  for (const [written, name] of fields.text.matchAll(PARAMETER)) {
    if (!parameters.includes(name!)) throw new Error(`There is no parameter ${written} in "${fields.text}".`);
  }
  const result = { ...fields, characterCase };
  // A bad pattern is refused now, whatever tables there are.
  instantiate(result, Object.fromEntries(parameters.map((name) => [name, name])));
  return result;
}
