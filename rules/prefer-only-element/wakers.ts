/** Finds the names that `says(name, "only-element")` may accept. */
export const MAY_SAY_ONLY = /(?:only|single|sole|exactlyOne|unique)(?<=\b\w{4,17})\w*(?=\s*[(<=:])/gi;
