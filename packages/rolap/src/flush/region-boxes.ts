import { browseCube, type CubeBrowser, type Level, type Member } from '@cubewright/calc/internal';
import { MdxError } from '@cubewright/mdx-parser';
import type { Region } from '@cubewright/udf-sdk';
import type { OpenCube } from '../request/open-cube.ts';
import { invalidFlush } from './check-flush.ts';

/** A region of more boxes than this is taken to be the whole cube. */
const MAX_BOXES = 256;

/** The cells that lie under some member of each of its factors. With no factors, it is the whole cube. */
export type Box = readonly (readonly Member[])[];

/** Looks up the names in a region, and gives the boxes that cover it. */
export async function boxesOf(region: Region, open: OpenCube): Promise<Box[]> {
  const browser = browseCube(open);
  const names = [...new Set(namesIn(region))];
  const found = (await browser.find(names)) as (Member | undefined)[];
  const members = new Map(names.map((name, index) => [name, storedMember(name, found[index], open)]));
  return new RegionReader(open, browser, members, await sharersOf([...members.values()], open)).boxes(region);
}

class RegionReader {
  constructor(
    private readonly open: OpenCube,
    private readonly browser: CubeBrowser,
    private readonly members: ReadonlyMap<string, Member>,
    private readonly sharers: ReadonlyMap<Member, readonly Member[]>,
  ) {}

  async boxes(region: Region): Promise<Box[]> {
    if (typeof region === 'string') return [[this.sharers.get(this.members.get(region)!)!]];
    if ('union' in region) return unite((await this.each(region.union)).flat());
    if ('crossjoin' in region) return (await this.each(region.crossjoin)).reduce(cross, [[]]);

    const [from, to] = [region.from, region.to].map((name) => (name === undefined ? name : this.members.get(name)));
    const { level } = (from ?? to)!;
    if (to !== undefined && to.level !== level) {
      throw invalidFlush(`The ends of a range must be on one level, and ${region.from} and ${region.to} are not.`);
    }
    if (level.hierarchy.slot === 0) throw invalidFlush('Measures make no range. List them in a union.');
    // The facts of a hidden member lie between its neighbours, and no list has it.
    if (level.isRagged) return [[]];
    const all = (await this.browser.members(level)) as readonly Member[];
    const ends = [from ? all.indexOf(from) : 0, to ? all.indexOf(to) : all.length - 1];
    if (ends.includes(-1)) return [[]];
    const within = all.slice(Math.min(...ends), Math.max(...ends) + 1);
    return [[[...(await sharersOf(within, this.open)).values()].flat()]];
  }

  private async each(regions: readonly Region[]): Promise<Box[][]> {
    const boxes: Box[][] = [];
    for (const region of regions) boxes.push(await this.boxes(region));
    return boxes;
  }
}

function namesIn(region: Region): string[] {
  if (typeof region === 'string') return [region];
  if ('union' in region) return region.union.flatMap(namesIn);
  if ('crossjoin' in region) return region.crossjoin.flatMap(namesIn);
  return [region.from, region.to].filter((name) => name !== undefined);
}

function storedMember(name: string, member: Member | undefined, { cube }: OpenCube): Member {
  if (member === undefined) {
    throw new MdxError({ code: 'MDX_UNKNOWN_MEMBER', message: `The cube ${cube.uniqueName} has no member ${name}.` });
  }
  if (member.isCalculated) throw invalidFlush(`${name} is calculated, and so is not cached. Name what it reads.`);
  return member;
}

/** Each member with those that have the same facts, as members do whose level is wrongly declared unique. */
async function sharersOf(members: readonly Member[], { lookup, source }: OpenCube): Promise<Map<Member, Member[]>> {
  const sharers = new Map(members.map((member) => [member, [member]]));
  const mayShare = (level: Level): boolean => level.hierarchy.slot !== 0 && !level.isAll;
  for (const level of new Set(members.map((member) => member.level).filter(mayShare))) {
    const own = members.filter((member) => member.level === level);
    const coordinates = own.map(({ coordinate }) => coordinate);
    if (lookup.membersAt({ level, within: undefined }, coordinates) === undefined) await source.load();
    const found = lookup.membersAt({ level, within: undefined }, coordinates)!;
    const firsts = found.members.map((member, index) => ({ member, index }));
    for (const { member, index } of [...firsts, ...found.others]) {
      if (member !== null && member !== own[index]) sharers.get(own[index]!)!.push(member);
    }
  }
  return sharers;
}

/** Boxes of one factor make one box for the measures and one for the rest. */
function unite(boxes: readonly Box[]): Box[] {
  const listed = boxes.filter((box) => box.length === 1).flat(2);
  const factors = [listed.filter((member) => member.isMeasure), listed.filter((member) => !member.isMeasure)];
  const united = factors.filter((factor) => factor.length > 0).map((factor) => [factor]);
  const all = [...united, ...boxes.filter((box) => box.length !== 1)];
  return all.length > MAX_BOXES ? [[]] : all;
}

function cross(left: readonly Box[], right: readonly Box[]): Box[] {
  return left.length * right.length > MAX_BOXES ? [[]] : left.flatMap((a) => right.map((b) => [...a, ...b]));
}
