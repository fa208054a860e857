const NAMES = ["ann", "bob", "Ann", "cy", "", "dorothea"];
const TAGS = ["a", "b", "admin"];
const EDGE_LISTS = [[], [0], [1], [-2], [2, 2], [1, 2], [2, 1], [1, 2, 3], [3, 2, 1], [-1, -3, -2], [1000, 1000]];
// Java shares boxed integers up to 127, and scripts sort 10 before 9.
const POOLS = [
  [0, 1],
  [0, 1, 2, 3],
  [-3, -2, -1, 0, 1, 2, 3, 4, 5],
  [-200, 1, 9, 10, 18, 65, 1000],
];
// V8 and the JDK sort lists of 64 and more by another algorithm than short ones.
const LENGTHS = [0, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5, 6, 8, 12];
const LONG = 70;

let seed = 1;

function pick(values) {
  seed = (seed * 48271) % 2147483647;
  return values[seed % values.length];
}

function listOf(make, length = pick(LENGTHS)) {
  return Array.from({ length }, (_, index) => make(index));
}

function inputWith(xs, pool, length) {
  const user = (seq) => ({
    id: pick(pool),
    name: pick(NAMES),
    age: pick([pick(pool), pick(pool), 17, 18, 40, 70]),
    active: pick([true, false]),
    tags: listOf(() => pick(TAGS), pick([0, 1, 2])),
    seq,
    nickname: pick([null, pick(NAMES)]),
  });
  return {
    xs,
    ys: listOf(() => pick(pool), length),
    users: listOf(user, length),
    words: listOf(() => pick(NAMES), length),
    k: pick(pool),
  };
}

function randomInput(pool, length) {
  const xs = listOf(() => pick(pool), length);
  return inputWith(xs, pool, length);
}

/** The arguments that each program runs on, the plainest first. They are the same in every run. */
export const INPUTS = [
  ...EDGE_LISTS.map((xs) => inputWith(xs, POOLS[1], xs.length)),
  ...listOf(() => randomInput(pick(POOLS)), 180),
  ...POOLS.map((pool) => randomInput(pool, LONG)),
];
