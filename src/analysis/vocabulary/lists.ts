import { anyWord, lastWords, oneOf, type Pattern, wordsOf } from "./words.ts";
/** What a name says of a list, or of the element that is taken from one. */
export const OF_LISTS = {
  first: anyWord("first any some earliest latest oldest newest last next nearest closest top best head"),
  only: { test: saysOnly },
  /** The whole name promises the one element of a list: `single`, `getOnlyElement`, `exactlyOne`. */
  "only-element":
    /^(?:get|find|to|take|expect|require|the)?(?:(?:only|single|sole)(?:element|item|result|match|one|entry|row)?|exactlyone|unique(?:element|result|match))(?:of|or(?:null|undefined|default|throw|fail|empty))?$/i,
  ordered: anyWord("sorted ordered ranked reversed"),
  /** A step of another library's pipeline. */
  orders: oneOf("sortBy sortedBy\\w* reverseSorted orderBy skip drop dropWhile"),
  /** Its result may lack elements of its receiver, in whichever library. */
  "leaves-out": oneOf("slice subList skip takeWhile dropWhile"),
  /** Its result is read from its receiver, in whichever library. */
  derives: oneOf("filter boxed slice skip keys entries"),
  unique: oneOf("uniq\\w* dedupe\\w* getEnumConstants Set Map"),
  /** The source code or a configuration decides its length. */
  few: lastWords(`params parameters (?:param|parameter|arg|argument)_(?:types|names) args arguments signature modifiers
    annotations interfaces throws attrs attributes columns flags options alias aliases extensions schemes protocols
    mime_types certs certificates credentials listeners handlers`),
  /** Bulk data, whose length no person or screen limits. */
  thousands: lastWords("rows lines records chunks pages batches samples pixels bytes tokens words logs events files"),
  /** One element of what piles up as a program is used. */
  "piles-up": lastWords(`id uuid item element entry record row entity object node edge vertex user customer client
    member contact employee person student account order invoice transaction product article post comment
    message mail log task job ticket issue commit document asset image photo track word sample
    result hit`),
  /** Whatever the list holds, someone has picked or configured its elements. */
  "hand-picked": anyWord(`allowed restricted supported permitted required ignored excluded enabled disabled default
    scope config configuration settings options opts schema form component cart basket toolbar menu nav tab breadcrumb`),
  /** One element of what a program has a handful of. */
  "one-of-few": lastWords(`role permission perm authority scope group language locale currency country channel type
    kind field prop property key header column status state step profile tool category condition filter rule plugin
    feature label code name class method def definition description translation colou?r pattern prefix suffix parent ancestor input`),
  /** It carries one request's data, which nothing else keeps. */
  request: anyWord("req request input dto body payload params query action"),
  "collection-class": /(?:List|Set|Collection|Queue|Deque)$/,

  // Java
  "gives-array": oneOf(`toCharArray getBytes split \\w*Array list listFiles getDeclared\\w+s getStackTrace
    getEnumConstants getCookies getBeanDefinitionNames getBeanNamesFor\\w+ get(?:Active|Default)Profiles`),
  /** These give arrays in reflection, and mostly lists in other models of a class. */
  "lists-members": /^get(?:Methods|Fields|Constructors|Annotations|(?:Generic)?Interfaces|\w*Parameter\w*s)$/,
  "gives-iterable": anyWord("iterate iterable"),
  "enum-values": /^values$|^[a-z]+Values$/,
  stream: /^stream|Stream$/,
  /** No other class than a stream is likely to have this method. */
  "only-on-streams": oneOf("(?:any|all|none)Match (?:flatM|m)apTo(?:Int|Long|Double)"),

  // TypeScript and JavaScript
  "gives-no-array": oneOf(`keys values entries matchAll querySelectorAll getElementsBy\\w+ childNodes children
    attributes classList`),
  /** A document tree may have a `forEach` of its own, and nothing else of an array. */
  tree: lastWords("node doc document fragment tree content"),
  "no-array": anyWord("iterable iterator iter set map generator"),
  /** Asked of an expression's whole text. */
  iterable:
    /\.(?:(?:keys|values|entries)\(\)|(?:matchAll|querySelectorAll|getElementsBy\w+)\(.*\)|childNodes|classList|searchParams|\w*Iter(?:able|ator)(?:\(\))?)$|(?:Set|Map|Iterable|Iterator)(?:\(\))?$|^(?:set|map|iterable|iterator)$/,
  "array-member": oneOf("length push pop shift unshift splice slice map filter some every find indexOf includes join"),
  "only-on-arrays": oneOf("push pop shift unshift some every join reduce flatMap findIndex"),
  /** Of strings, maps, sets, DOM lists and jQuery objects. */
  "not-on-arrays":
    oneOf(`charAt charCodeAt codePointAt substring substr trim toLowerCase toUpperCase startsWith endsWith
    split get set has size item getNamedItem each eq addClass removeClass hasClass attr css`),
  "one-string": lastWords("text str string"),
  "dom-query": oneOf("querySelectorAll getElementsBy\\w+ getClientRects"),
  "dom-list": oneOf(
    "childNodes children attributes classList cssRules styleSheets selectedOptions addedNodes removedNodes",
  ),
  "jquery-traversal": oneOf("parents parentsUntil children siblings contents nextAll prevAll addBack"),
  "jquery-subset": oneOf("find filter not slice add map closest"),
  /** These two are asked of a whole file. */
  "uses-dom": /\.(?:nodeName|nodeType|parentNode|innerHTML|(?:getAttribute|querySelector|getElementsBy)\w*)\b/,
  "uses-jquery": /(?<![\w$.])\$\(|\bjQuery\b/,
  "not-on-strings": oneOf("push map filter forEach some every find join sort reduce"),
  list: oneOf("list arr array"),
  "list-or-data": /^(?:list|array|arr|data)$/i,
  /** A plural that names one text or one region. */
  "one-whole": /(?:ontents|hars|etters|[bB]ounds)$/,
  /** An observable, or a chain of lodash or Immutable. */
  "starts-library-chain": /^(?:_|lodash|chain|Immutable|List|Seq|fromJS|Rx|Observable|Bluebird)$|\$$/,
  "ends-library-chain": oneOf("value pipe subscribe exec toPromise"),
  /** These two are asked of a receiver's whole text. */
  "utility-library": /^(?:_|\$|lodash|angular)\b/,
  asynchronous: /stream|readable|bluebird|^promise\b|async|\$\$\(|\.all\(by\b/i,
  "set-member": oneOf("size has add delete"),
} satisfies Record<string, Pattern>;

function saysOnly(name: string): boolean {
  const words = wordsOf(name);
  const index = words.findIndex((word) => /^(?:only|single|unique|sole)$/.test(word));
  const isAdjective =
    index === 0 ||
    /^(?:get|find|fetch|load|select|pick|the|expect|require|resolve|lookup)$/.test(words[index - 1] ?? "");
  return index >= 0 && isAdjective && !/^(?:line|quoted?|click|player|page|threaded)$/.test(words[index + 1] ?? "");
}
