/**
 * The methods of the built-in classes, a line for each: names joined by `|`, what they give after a colon, their traits,
 * and the year of the edition that added them, if that is later than ES5.
 */
export const METHODS: Readonly<Record<string, string>> = {
  Array: `
    forEach                          terminal consumes calls-each
    map                              stage lazy calls-each maps keeps-size keeps-holes fresh
    flatMap                          stage lazy calls-each expands drops fresh since:2019
    flat                             stage drops fresh since:2019
    filter:same                      stage lazy calls-each tests keeps-elements drops fresh
    some|every:boolean               terminal consumes calls-each tests quantifies stops-early
    find:element                     terminal consumes calls-each tests finds stops-early since:2015
    findLast:element                 terminal calls-each tests finds stops-early since:2023
    findIndex:number                 terminal calls-each tests finds-index stops-early since:2015
    findLastIndex:number             terminal calls-each tests finds-index stops-early since:2023
    includes:boolean                 terminal seeks-value stops-early conventional since:2016
    indexOf|lastIndexOf:number       terminal seeks-value finds-index stops-early conventional
    reduce                           terminal consumes folds
    reduceRight                      terminal folds
    join:string                      terminal
    at:element                       conventional since:2022
    slice:same                       stage keeps-elements cuts fresh keeps-holes conventional
    concat                           stage keeps-holes fresh
    with|toSpliced                   fresh since:2023
    toSorted:same                    stage compares keeps-elements keeps-size reorders fresh since:2023
    toReversed:same                  stage keeps-elements keeps-size reorders fresh conventional since:2023
    keys|values|entries              view keeps-size since:2015
    sort:receiver                    stage compares keeps-elements keeps-size reorders returns-receiver keeps-holes mutates
    reverse:receiver                 stage keeps-elements keeps-size reorders returns-receiver keeps-holes mutates
    fill                             keeps-size returns-receiver mutates since:2015
    copyWithin:receiver              returns-receiver mutates since:2015
    push:number                      mutates adds appends adds-arguments
    unshift:number                   mutates adds adds-arguments
    pop|shift:element                mutates removes
    splice:same                      mutates adds removes`,
  Uint8Array: `
    subarray:same                    shares since:2015`,
  Iterator: `
    take:same                        stage lazy keeps-elements cuts stops-early since:2025
    drop:same                        stage lazy keeps-elements cuts since:2025
    toArray                          terminal consumes keeps-elements keeps-size fresh since:2025`,
  Set: `
    has:boolean                      conventional since:2015
    add:receiver                     mutates adds appends since:2015
    delete|clear                     mutates removes since:2015
    intersection|difference:same     since:2025
    union|symmetricDifference        since:2025
    isSubsetOf|isSupersetOf|isDisjointFrom:boolean  since:2025`,
  Map: `
    get:element                      since:2015
    set                              mutates adds since:2015`,
  String: `
    toLowerCase|toUpperCase|toLocaleLowerCase|toLocaleUpperCase:string  conventional distinctive
    trim|substring|charAt:string     conventional distinctive
    padStart|padEnd:string           conventional distinctive since:2017
    trimStart|trimEnd:string         conventional distinctive since:2019
    slice|substr|toString:string     conventional
    concat|replace:string
    repeat|normalize:string          since:2015
    replaceAll:string                since:2021
    includes|startsWith|endsWith:boolean  conventional since:2015
    indexOf|lastIndexOf|localeCompare|charCodeAt:number  conventional
    codePointAt                      conventional since:2015
    search:number
    split                            fresh conventional
    match                            nullable
    matchAll                         since:2020`,
  Number: `
    toFixed|toString:string          conventional
    toExponential|toPrecision|toLocaleString:string`,
  Date: `
    toISOString                      conventional`,
  Object: `
    valueOf|hasOwnProperty           conventional`,
};
