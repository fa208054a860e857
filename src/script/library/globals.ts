const TYPED_ARRAYS = "Int8 Uint8 Uint8Clamped Int16 Uint16 Int32 Uint32 Float32 Float64".split(" ");

/** Global functions, as `METHODS` lists methods, by the path that leads to them. */
export const FUNCTIONS: Readonly<Record<string, string>> = {
  "": `
    String|encodeURIComponent|decodeURIComponent:string
    Number|parseInt|parseFloat:number
    Boolean|isNaN|isFinite:boolean
    encodeURI|decodeURI|structuredClone
    BigInt                           since:2020`,
  Array: `
    isArray:boolean
    of                               of-arguments fresh since:2015
    from                             of-argument walks-argument fresh since:2015
    fromAsync                        walks-argument acts since:2026`,
  ArrayBuffer: "isView since:2015",
  Object: `
    keys                             of-argument fresh
    values|entries                   of-argument fresh since:2017
    getOwnPropertyNames              fresh
    getPrototypeOf|getOwnPropertyDescriptor|isFrozen
    getOwnPropertySymbols            since:2015
    is:boolean                       since:2015
    hasOwn:boolean                   since:2022
    fromEntries                      walks-argument since:2019
    groupBy                          walks-argument since:2024
    freeze                           of-argument mutates-argument
    defineProperty|defineProperties  mutates-argument
    assign|setPrototypeOf            mutates-argument since:2015`,
  "Object.prototype.hasOwnProperty": "call",
  "Object.prototype.toString": "call",
  Map: "groupBy walks-argument since:2024",
  Promise: `
    all|race                         walks-argument acts since:2015
    allSettled                       walks-argument acts since:2020
    any                              walks-argument acts since:2021`,
  Reflect: `
    has|ownKeys                      since:2015
    set|deleteProperty|defineProperty  mutates-argument since:2015`,
  JSON: "stringify|parse",
  Date: `
    parse|UTC:number
    now:number                       acts`,
  String: `
    fromCharCode:string
    fromCodePoint:string             since:2015`,
  Number: `
    isNaN|isFinite|isInteger|isSafeInteger:boolean  since:2015
    parseInt|parseFloat:number       since:2015`,
  Math: `
    abs|ceil|floor|round|min|max|pow|sqrt|exp|log|sin|cos|tan|asin|acos|atan|atan2:number
    sign|trunc|cbrt|hypot|log2|log10|log1p|expm1|imul|clz32|fround|sinh|cosh|tanh|asinh|acosh|atanh:number  since:2015
    random:number                    acts`,
  Buffer: "isBuffer|byteLength|compare",
};

/** Classes whose constructors do nothing but read their arguments. */
export const CONSTRUCTORS = `
    Set|Map|WeakSet|WeakMap          walks-argument since:2015
    Array|Date|RegExp|Error|TypeError|RangeError|SyntaxError|URL|URLSearchParams
    ${TYPED_ARRAYS.map((name) => `${name}Array`).join("|")}  since:2015`;

/** The pure functions of Node's `path` module. */
export const PATH_FUNCTIONS = "basename|dirname|extname|isAbsolute|join|normalize|parse|relative|resolve";
