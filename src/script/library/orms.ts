/** How the common ORMs are asked for one row, and for many. */

/** What the first argument may be: a primary key, `{ email }`, or `{ where: { email } }`. */
type Argument = "id" | "conditions" | "options";

export interface Orm {
  readonly packages: readonly string[];
  /** The receiver's text, the name of its declared type, or the call that gives it. */
  readonly stores: RegExp;
  readonly reads: Readonly<Record<string, readonly Argument[]>>;
  /** The reads that it joins into one query, if they start in the same tick. */
  readonly batches?: readonly string[];
  /** The usual name of the primary key. */
  readonly id: string;
  /** The call for many rows, with `%` for its conditions, and the condition that a key is one of a list. */
  readonly batch: readonly [call: string, isAmong: string];
}

const taking = (names: string, ...takes: Argument[]): Orm["reads"] =>
  Object.fromEntries(names.split(" ").map((name) => [name, takes]));

/** `User`, `db.User` and `this.userModel`, but not `UserService`. */
const MODEL = /(?:^|\.)(?!\w*(?:Service|Repo|Repository|Dao|DAO|Cache|Store|Api|Client|Manager)$)[A-Z]\w*$|[mM]odel$/;

export const ORMS: readonly Orm[] = [
  {
    packages: ["@prisma/client", "prisma"],
    stores: /\.[a-z]\w*$/,
    reads: taking("findUnique findUniqueOrThrow findFirst findFirstOrThrow", "options"),
    batches: ["findUnique", "findUniqueOrThrow"],
    id: "id",
    batch: ["findMany({ where: % })", "{ in: … }"],
  },
  {
    packages: ["typeorm", "@nestjs/typeorm"],
    stores: /[rR]epo(?:sitory)?$|(?:\b|[eE]ntity)[mM]anager$/,
    reads: {
      ...taking("findOne findOneOrFail exists", "options"),
      ...taking("findOneBy findOneByOrFail existsBy", "conditions"),
    },
    id: "id",
    batch: ["find({ where: % })", "In(…)"],
  },
  {
    packages: ["@mikro-orm/core", "@mikro-orm/nestjs"],
    stores: /[rR]epo(?:sitory)?$|\bem$|[eE]ntityManager$/,
    reads: taking("findOne findOneOrFail", "id", "conditions"),
    id: "id",
    batch: ["find(%)", "{ $in: … }"],
  },
  {
    packages: ["sequelize", "sequelize-typescript", "@sequelize/core"],
    stores: MODEL,
    reads: { ...taking("findByPk", "id"), ...taking("findOne", "options") },
    id: "id",
    batch: ["findAll({ where: % })", "[…]"],
  },
  {
    packages: ["mongoose", "@nestjs/mongoose"],
    stores: MODEL,
    reads: { ...taking("findById", "id"), ...taking("findOne exists", "conditions") },
    id: "_id",
    batch: ["find(%)", "{ $in: … }"],
  },
];

export const ROW_READS = [...new Set(ORMS.flatMap(({ reads }) => Object.keys(reads)))];

/** An option, or a chained call, that locks the row, picks the first of several, or lets a cache answer. */
export const NO_PLAIN_READ = /^(?:lock|lockMode|order|orderBy|sort|skip|offset|cursor|cache|cacheStrategy)$/;
