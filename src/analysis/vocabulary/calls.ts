import { anyWord, firstWord, lastWords, oneOf, type Pattern, wordsOf } from "./words.ts";

/** What the name of a function or method says that a call does. */
export const OF_CALLS = {
  // It ends the code, or may.
  asserts: oneOf(
    "assert\\w* invariant ok check checkArgument checkState verify require ensure condition isTrue state validate",
  ),
  "checks-argument": /^(?:assert|check|require|ensure|verify|validate|expect|notEmpty)/i,
  "never-returns": oneOf("exit fail abort panic die bail unreachable assertNever assertUnreachable throw\\w*"),
  /** A reducer that is there to fail when it is called. */
  "rejects-second": anyWord("only single sole unique throw\\w* fail\\w* reject\\w* duplicates?"),
  raises: /^(?:raise|fatal)/,
  /** It runs a function to see it throw. */
  "expects-failure": /^(?:assert|expect|catch)/,

  // It only reads.
  /** Every Java object has these, and their contracts leave no room for effects or checked exceptions. */
  universal: oneOf("equals hashCode toString getClass compareTo"),
  "container-query": oneOf("size length name ordinal stream contains containsAll containsKey containsValue"),
  /** A pure method of strings, numbers or collections: what an accessor of unknown type is taken to return. */
  "value-query": oneOf(`startsWith endsWith equalsIgnoreCase compareToIgnoreCase toLowerCase toUpperCase trim strip
    substring charAt indexOf lastIndexOf matches split (?:int|long|double|boolean)Value signum keySet values entrySet
    subList iterator orElse`),
  /** A method of this name has one result type. Any other may be generic, as `getValue` and `getSetting` often are. */
  "gives-one-type":
    lastWords(`\\w*name id uuid code path url uri text title label description message string email version type
    date time age size count length index number amount price int long double boolean case trim`),
  "yes-or-no": firstWord(
    "is are has can should may must needs? supports? accepts? contains includes equals matches exists",
  ),
  asks: firstWord("is has can get contains includes equals match matches exists starts ends"),
  calculates: /^(?:to|as|compute|calculate)[A-Z]/,
  compares: /^(?!is|has|compareDocumentPosition).*(?:[cC]ompar|[cC]mp)|^(?:sort|by[A-Z]|(?:a|de)scending$)/,
  /** Different inputs give different results. */
  "one-to-one": oneOf("indexOf findIndex parseInt parseFloat String BigInt toString"),
  /** It may give the very value that a property has. */
  "aliases-property": oneOf("toString hashCode value \\w+Value"),
  "converts-in-order": oneOf("getTime valueOf toEpochMilli (?:long|double|boolean)Value"),
  "converts-type": oneOf("String toString valueOf parse(?:Int|Long|Float|Double)"),
  "changes-text": oneOf("replace replaceAll replaceFirst substring substr slice padStart padEnd normalize concat"),
  /** It gives the distance between its two arguments. */
  measures: {
    test: (name) =>
      /\b(?:dist|distance)(?: (?:sq|sqr|squared|between|2 ?d?|3 ?d?))?$/.test(wordsOf(name).join(" ")) &&
      !/\b(?:by|compar\w*|cmp|sort\w*|order\w*|asc\w*|desc\w*|signed|\w+est)\b/.test(wordsOf(name).join(" ")),
  },
  geometric: anyWord("point vector sq sqr squared between euclidean manhattan haversine levenshtein hamming edit"),
  unboxes: oneOf("(?:int|long|short)Value"),
  "normalizes-text": oneOf("toLowerCase toUpperCase trim toString"),
  /** It sets its receiver against its one argument. */
  relates: oneOf("compareTo compareToIgnoreCase localeCompare startsWith endsWith isBefore isAfter"),
  "tests-for-elements": /no[nt]_?empty|has(?:Items|Elements|Length)/i,
  "looks-up": /^(?:find|query|fetch|load|search|list|select)/,
  "reads-in-bulk":
    /^(?:(?:find|fetch|load|select|query|retrieve|list)(?:All|Many)|getResultList$|read(?:All)?Lines$|readdir|glob)/,
  /** Its answer is about all that it has been given so far. */
  feeds: anyWord("feed step advance consume tick push write append offer"),
  searches: firstWord("find search lookup locate traverse"),
  equal: oneOf("equals isEqual isSame eq"),
  "tests-equality": /^(?!.*(?:[nN]ot|[uU]n[eE]|Or[A-Z]))(?:.*(?:[eE]qual|[sS]ame(?![a-z]))|eq$|.*[a-z]Eq$)/,
  less: oneOf("before isBefore lt lessThan"),
  greater: oneOf("after isAfter gt greaterThan"),

  // It changes something, or answers differently each time.
  mutates:
    /^(?:add|put|set|remove|retain|clear|append|insert|delete|push|pop|offer|poll|increment|decrement|sort)(?![a-z])/,
  adds: /^(?:add|put|offer)/,
  sets: /^set/,
  removes: /^(?:remove|poll|delete)/,
  "removes-one": {
    test: (name) =>
      firstWord("remove delete off unsubscribe unbind unregister").test(name) &&
      !anyWord("from after following all rest since tail children descendants \\w+s").test(name),
  },
  resizes: /^(?:add|remove|clear)/,
  merges: oneOf("addAll putAll append merge combine"),
  rearranges: firstWord("(?:re)?(?:sort|order|reverse|shuffle|arrange|normalize|canonicalize)"),
  "in-place": { test: (name) => /\bin ?place\b|\bmutat/.test(wordsOf(name).join(" ")) },
  advances: /^(?:next|previous|read(?!Only)|take|random|now|nanoTime|currentTimeMillis)(?![a-z])/,
  "changes-state": /^(?:next|pop|shift|poll|take|read|remove|add|push|put|set|increment|getAnd)(?![a-z])/,
  unsteady: anyWord(`next read poll pop take shift random rand consume advance peek fetch now time increment decrement
    and create try roll sample sampled tick step recv receive scan eat pull dequeue remove toggle`),
  random: oneOf("random(?:Int|Float|Bool|Boolean)? rand rng next(?:Int|Long|Double|Float|Boolean|Gaussian)"),
  acts: firstWord(
    "do run execute submit schedule start launch perform save store write send emit publish download upload del delete remove update register close commit flush reload refresh",
  ),
  /** Its job is to change what it is given. */
  commands: firstWord("(?:re|pre|post)?process handle apply update prepare adjust populate fill init(?:ialize)?"),
  "acts-on-demand": /If(?:Needed|Necessary|Absent)$/,

  // What it is there for.
  /** It only watches or checks what comes by. */
  observes:
    /^(?:print|log|trace|debug|info|warn|error|fine|severe|assert|check|require|verify|validate|(?:getAnd)?[iI]ncrement)/,
  "takes-canonical-form": /stringify|equal|hash|same|^String$/i,
  sends: oneOf("json send stringify save resolve"),
  "gives-nothing": oneOf("log warn error forEach"),
  /** A step after which the promises that a callback gave may have been waited for. */
  awaits: oneOf("then catch pipe toArray subscribe"),
  mocks: oneOf("verify when then should"),
  "makes-mock": oneOf("mock spy (?:create|nice|strict)\\w*Mock"),
  /** Its argument is a mock, or a call on one. */
  stubs: oneOf("when given"),
  /** It runs its function again when something that the function has read changes. */
  "tracks-reads": oneOf("watchEffect watch autorun reaction computed effect \\$effect createEffect createMemo"),
  /** It is there for the value that it gives. */
  "builds-value": firstWord("new to as of from get map convert transform build parse format value copy clone"),
  "wraps-component": oneOf("memo forwardRef observer useCallback"),
  "takes-spent-stream": /close|release|dispose|assert|verify|check|require|^(?:log|trace|debug|info|warn|error)$/i,
  "asks-of-all": oneOf("allMatch noneMatch every"),
  "reads-table": oneOf("get has contains containsKey includes getIfPresent"),
  "falls-back": oneOf("or orElse orElseGet ifPresentOrElse"),
  "adds-row": firstWord("save create insert persist upsert"),
  "changes-row": firstWord("update delete remove destroy increment decrement"),
  /** Asked of a file's path: it is a migration, or fills a database with its first rows. */
  "runs-once": /(?:^|[\\/])(?:migrations?|seed(?:er)?s?)[\\/]|(?:(?:^|[\\/._-])(?:migrat|seed)|Migrat|Seed)[^\\/]*$/,
  reverses: anyWord("reverse reversed backwards?"),
  "speaks-of-order": anyWord("(?:sort|order|desc|rank|alpha|lexi|natural|chrono|numeric|compar)\\w* by test should"),

  // These are asked of the call's whole text.
  logs: /^(?:this\.)?(?:_*log(?:ger|ging)?|console|System\.(?:out|err)|debug|info|warn|alert|print\w*)\b/i,
  harmless: /^(?:console\.|System\.(?:out|err)\.|log(?:ger)?\b|(?:Objects\.)?requireNonNull\()/i,
  assertion: /^(?:await )?(?:[\w$]+\.)*(?:assert|expect|check|verify|ensure|invariant|require|should)/i,
  "draws-at-random": /^(?:Math\.random|UUID\.randomUUID|.*\.next(?:Int|Long|Double|Float|Boolean|Gaussian))\(/,
  groups: /\b(?:group(?:ing)?By\w*|chunk)\s*\(/,
} satisfies Record<string, Pattern>;
