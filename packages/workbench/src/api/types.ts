import type { Table } from '@cubewright/query';
import type { DrillthroughSummary, Explanation, FunctionDescription, Level } from '@cubewright/rolap';
import type { Sharing } from '../saved-views/view-file.ts';

/** A date is its wall clock in ISO 8601. `Infinity`, `NaN` and integers that a double cannot hold are text. */
export type JsonValue = number | string | boolean | null;

export interface JsonElement {
  readonly name: string;
  /** The name as MDX writes it. */
  readonly uniqueName: string;
  readonly caption: string;
  readonly description?: string | undefined;
  /** A hint to user interfaces, not access control. */
  readonly visible: boolean;
}

export interface CatalogsResponse {
  readonly user: {
    readonly name?: string | undefined;
    readonly maySeeSql: boolean;
    readonly mayRefresh?: boolean | undefined;
    /** Relative to the page, if the user has a session. A POST to it ends that, and answers `{ location }`. */
    readonly signOutUrl?: string | undefined;
  };
  /** What the user may do with saved views. Absent if the server keeps none. */
  readonly savedViews?: { readonly maySave: boolean; readonly mayPublish: boolean } | undefined;
  /** As in `StatusResponse`. */
  readonly rightsTag?: string | undefined;
  readonly catalogs: readonly {
    readonly name: string;
    readonly description?: string | undefined;
    readonly cubes: readonly JsonElement[];
    readonly status?: JsonStatus | undefined;
  }[];
}

export interface CubeResponse extends JsonElement {
  readonly measures: readonly JsonMeasure[];
  /** A unique name. Absent when the role sees no measure. */
  readonly defaultMeasure?: string | undefined;
  /** All but Measures. */
  readonly hierarchies: readonly JsonHierarchy[];
  readonly namedSets: readonly JsonNamedSet[];
}

export interface JsonMeasure extends JsonElement {
  readonly isCalculated: boolean;
  readonly formatString?: string | undefined;
  /** The unique names of the hierarchies over whose members its values are known to add up. */
  readonly addsUpAlong?: readonly string[] | undefined;
}

export interface JsonHierarchy extends JsonElement {
  /** The caption of its dimension. */
  readonly dimension: string;
  readonly isTime: boolean;
  /** A unique name. Absent when there is no All member, or the role does not see it. */
  readonly allMember?: string | undefined;
  /** The default member, after its ancestors, unless it is All. A query that leaves the hierarchy out gets its cells. */
  readonly defaultPath?: readonly JsonMember[] | undefined;
  /** From the top, without the All level. */
  readonly levels: readonly JsonLevel[];
  /** The schema's. A hierarchy of nothing else, as of time calculations, lists its All member first. */
  readonly calculatedMembers?: readonly JsonElement[] | undefined;
  /** True where a union of roles shows some branches from another level, or down to another, than the rest. */
  readonly isUneven?: true | undefined;
}

export interface JsonLevel extends JsonElement {
  /** The `depth` of its members; in a parent-child level, of the topmost. */
  readonly depth: number;
  readonly isParentChild: boolean;
  readonly isRagged?: true | undefined;
  readonly periodType?: PeriodType | undefined;
}

/** What the members of a level of time are, such as `months`. */
export type PeriodType = Exclude<Level['type'], 'regular'>;

export interface JsonNamedSet extends JsonElement {
  /** Unique names. */
  readonly hierarchies: readonly string[];
}

export interface JsonMember {
  readonly name: string;
  readonly uniqueName: string;
  readonly caption: string;
  readonly depth: number;
  readonly isAll: boolean;
  readonly isCalculated: boolean;
  /** True when it can have no children. One that is not a leaf may still turn out to have none. */
  readonly isLeaf: boolean;
  /** True for the member of the rows that have no key or no name, whose name is the setting `nullMemberName`. */
  readonly isBlank?: true | undefined;
  readonly periodType?: PeriodType | undefined;
  /** An index into the same response's `members`, lower than its own; null at a root. */
  readonly parent: number | null;
  /** In a hierarchy of time: of two members of one response, the earlier has the lower number. */
  readonly timeOrder?: number | undefined;
}

export interface MembersResponse {
  /** Those that were asked for, and their ancestors. */
  readonly members: readonly JsonMember[];
  /** Indexes into `members` of those that were asked for. */
  readonly matches: readonly number[];
  readonly hasMore: boolean;
}

export interface FindResponse {
  /** Those that were found, and their ancestors. */
  readonly members: readonly JsonMember[];
  /** For each name, an index into `members`. Null if there is no such member, or the role does not see it. */
  readonly found: readonly (number | null)[];
}

export interface FunctionsResponse {
  readonly functions: readonly FunctionDescription[];
}

export interface QueryResponse {
  readonly cube: string;
  /** Those on the axes and in the slicer, and their ancestors. */
  readonly members: readonly JsonMember[];
  readonly axes: readonly JsonAxis[];
  readonly slicer: JsonAxis;
  /** Axis 0 varies fastest. Null is an empty cell with nothing to show. */
  readonly cells: readonly (JsonCell | null)[];
  readonly warnings: readonly JsonWarning[];
  readonly status?: JsonStatus | undefined;
  /** Present when the request had `explain`. */
  readonly explanation?: Explanation | undefined;
}

export interface JsonAxis {
  readonly hierarchies: readonly {
    readonly uniqueName: string;
    readonly caption: string;
    readonly type: 'standard' | 'time' | 'measures';
  }[];
  /** Each has an index into `members` for every hierarchy. */
  readonly tuples: readonly (readonly number[])[];
}

export interface JsonCell {
  readonly value: JsonValue;
  readonly isDate?: true | undefined;
  /** Without the hints of a format such as `|#|style=red`. */
  readonly formatted: string;
  readonly formatString?: string | undefined;
  /** Those hints, such as `style` and `arrow`. They are the schema's or the query's own text. */
  readonly hints?: Readonly<Record<string, string>> | undefined;
  readonly error?: Pick<JsonError, 'code' | 'message'> | undefined;
}

export interface SelectResponse extends Omit<Table<Record<string, JsonValue>>, 'warnings'> {
  readonly warnings: QueryResponse['warnings'];
  readonly status?: JsonStatus | undefined;
}

export interface DrillthroughResponse {
  readonly columns: readonly { readonly name: string; readonly type: string }[];
  readonly rows: readonly (readonly JsonValue[])[];
  readonly status?: JsonStatus | undefined;
  /** Whether `maxRows` left rows out. */
  readonly hasMore: boolean;
  readonly warnings: readonly JsonWarning[];
  /** Present when the request had `summary`. */
  readonly summary?:
    | (Omit<DrillthroughSummary, 'columns'> & { readonly columns: readonly JsonColumnSummary[] })
    | undefined;
}

type ColumnSummary = DrillthroughSummary['columns'][number];

export interface JsonColumnSummary extends Omit<ColumnSummary, 'total'> {
  readonly total?: (Omit<NonNullable<ColumnSummary['total']>, 'value'> & { readonly value: JsonValue }) | undefined;
}

/** Says that an answer is probably not what was meant. */
export type JsonWarning = Pick<JsonError, 'code' | 'message' | 'span'>;

/** How current a catalog is. Times are in ISO 8601, by the server's clock. A host that does not say gives none. */
export interface JsonStatus {
  /** When this was taken. It is what to send as `since`. */
  readonly asOf: string;
  readonly schemaLoadedAt: string;
  /** When its data files were read, or its database was opened. */
  readonly dataLoadedAt: string;
  /** When this server was last told to flush its cache, if it has been since then. */
  readonly flushedAt?: string | undefined;
  /** In the answer to a query: when all that was cached of its cube was last dropped, if it has been since the load. */
  readonly refreshedAt?: string | undefined;
  /** Of the latest load or flush. An answer from before may be out of date. */
  readonly changedAt: string;
  /** Present while a reload fails, and the answers are therefore of older files. */
  readonly failure?:
    | {
        readonly since: string;
        /** Only for a user who may see SQL. */
        readonly reason?: string | undefined;
      }
    | undefined;
  /** Present if the catalog has a local copy. */
  readonly localCopy?:
    | {
        /** When the source was read for it. Absent until it has been made. */
        readonly asOf?: string | undefined;
        readonly isRefreshing: boolean;
        /** Of its latest refresh. The reason is only for a user who may see SQL. */
        readonly failure?: { readonly at: string; readonly reason?: string | undefined } | undefined;
      }
    | undefined;
  /** In the answer to a query, if there is a local copy: where that answer was read, and the time that it is of. */
  readonly age?: { readonly readFrom: 'copy' | 'database'; readonly asOf: string } | undefined;
  /** Present if the data files may have been read wrongly, as when a row may or may not be a total. */
  readonly doubts?:
    | {
        readonly count: number;
        /** Only for a user who may see SQL. */
        readonly texts?: readonly string[] | undefined;
      }
    | undefined;
}

export interface StatusResponse {
  readonly status?: JsonStatus | undefined;
  /** Whether the catalog was loaded or flushed after the request's `since`. */
  readonly hasChanged: boolean;
  /** It differs once the user, or their catalogs, roles or permissions, are others. */
  readonly rightsTag?: string | undefined;
}

export interface RefreshResponse {
  /** False if other servers that share the cache could not be told yet. */
  readonly isDelivered: boolean;
}

export interface JsonSavedView {
  readonly id: string;
  readonly name: string;
  readonly catalog: string;
  readonly cube: string;
  readonly sharing: Sharing;
  /** When its `view` was last saved, in ISO 8601. */
  readonly savedAt: string;
  readonly ownerName?: string | undefined;
  /** Whether the user may change and delete it. */
  readonly isOwn: boolean;
}

export interface ViewsResponse {
  /** The user's own, and those listed for everyone whose cubes the user sees. The latest comes first. */
  readonly views: readonly JsonSavedView[];
}

export interface ViewResponse extends JsonSavedView {
  /** As it was saved. */
  readonly view: Readonly<Record<string, unknown>>;
}

export interface JsonError {
  readonly code: string;
  readonly message: string;
  readonly suggestions?: readonly string[] | undefined;
  /** Where in the request's MDX. Offsets are UTF-16 and `end` is exclusive; line and column start at 1. */
  readonly span?:
    | { readonly start: number; readonly end: number; readonly line: number; readonly column: number }
    | undefined;
}
