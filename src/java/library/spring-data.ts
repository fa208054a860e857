/** The repositories of Spring Data, whose methods say by their names what they ask for. */

const INTERFACES =
  `Repository CrudRepository ListCrudRepository PagingAndSortingRepository ListPagingAndSortingRepository
  JpaRepository MongoRepository CassandraRepository Neo4jRepository ElasticsearchRepository`.split(/\s+/);

export function isRepositoryInterface(className: string): boolean {
  const [, simpleName = ""] = /^org\.springframework\.data\.(?:\w+\.)?repository\.(\w+)$/.exec(className) ?? [];
  return INTERFACES.includes(simpleName);
}

/** Those that a repository inherits. `getReferenceById`, `getById` and `getOne` give a proxy, and ask nothing yet. */
export const READS_BY_ID: ReadonlySet<string> = new Set(["findById", "existsById"]);

export const DERIVED_QUERY = /\b(?:find|get|read|query|exists)\w*By[A-Z]\w*/;

/** The first row of several, or another test than equality. */
const NO_EQUALITY =
  /(?:First|Top)\d*\w*By|OrderBy|[a-z\d](?:Or[A-Z]|(?:In|Not|Like|Between|Before|After|Than|ThanEqual|With|Containing|Contains|Regex|Near|Within|IgnoreCase)(?:And[A-Z]|$))/;

/** `Code` and `Store` for `findByCodeAndStore`. */
export function propertiesAskedBy(method: string): string[] | undefined {
  if (NO_EQUALITY.test(method)) return undefined;
  return /By([A-Z]\w*)$/.exec(method)?.[1]?.split(/And(?=[A-Z])/);
}

/** In the declaration of a method: it locks the row, or a cache may answer. */
export const NO_PLAIN_QUERY = /@(?:Lock|Cacheable)\b|\bfor update\b|CACHEABLE|hibernate\.cacheable/i;
