/** Wraps a source so that it answers each question only after a load, as one over a database does. */
export function coldSource(source) {
  const ids = new Map();
  const idOf = (value) => {
    if (Array.isArray(value)) return `[${value.map(idOf)}]`;
    if (typeof value !== 'object') return String(value);
    if (value.isStandIn) return `${idOf(value.level)}:${idOf(value.detail.selection.within)}`;
    if (!ids.has(value)) ids.set(value, ids.size);
    return `#${ids.get(value)}`;
  };

  const loaded = new Set();
  const noted = new Set();
  const isLoaded = (...question) => loaded.has(idOf(question)) || !noted.add(idOf(question));

  const members = Object.create(source.members);
  for (const name of ['roots', 'children', 'levelMembers', 'findByPath', 'findByKey', 'property']) {
    members[name] = (a, b) => (isLoaded(name, a, b) ? source.members[name](a, b) : undefined);
  }
  members.hasLevelMembers = (level, under) => loaded.has(idOf(['levelMembers', level, under]));

  const cells = {
    expectMeasures: () => {},
    reader(grain) {
      const reader = source.cells.reader(grain);
      const hasGrain = () => isLoaded(grain.measure, grain.levels, grain.filters);
      return {
        read: (context) => (hasGrain() ? reader.read(context) : undefined),
        expect: () => void hasGrain(),
        facts: (context) => (hasGrain() ? reader.facts(context) : undefined),
      };
    },
  };

  const cold = {
    members,
    unrestrictedMembers: members,
    cells,
    loads: 0,
    async load() {
      if (noted.size === 0) throw new Error('A pass was repeated although it noted nothing.');
      cold.loads++;
      for (const question of noted) loaded.add(question);
      noted.clear();
    },
  };
  return cold;
}
