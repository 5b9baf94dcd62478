import { MdxError, nearestNames } from '@cubewright/mdx-parser';

/** `place` is a path into the query, such as `filters[1].field`. */
export function mistake(place: string, message: string, suggestions: readonly string[] = []): MdxError {
  return new MdxError({ code: 'MDX_INVALID_SELECT', message: `${place}: ${message}`, suggestions });
}

export function unknownName(place: string, what: string, written: string, known: readonly string[]): MdxError {
  const message = `${place}: there is no ${what} ${written}.`;
  // A name is as near as its last part, which is all that some write.
  const byLastPart = new Map(known.toReversed().map((each) => [lastPartOf(each), each]));
  const near = [
    ...nearestNames(written, known),
    ...nearestNames(lastPartOf(written), byLastPart.keys()).map((part) => byLastPart.get(part)!),
  ];
  return new MdxError({ code: 'MDX_UNKNOWN_NAME', message, suggestions: [...new Set(near)].slice(0, 3) });
}

function lastPartOf(name: string): string {
  return name.replace(/^.*\[|\]$/gs, '');
}
