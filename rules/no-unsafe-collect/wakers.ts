export const MAY_MAKE_UNMODIFIABLE =
  /[uU]nmodifiable|Immutable|\.\s*toList\(\s*\)\s*[;.:]|\b(?:List|Set|Map)\s*\.\s*(?:<.*>)?(?:of|copyOf)|asList|empty(?:List|Set|Map)|singleton|\.\s*toList\(\s*\)\s*[,)]/;

export const MAY_CHANGE =
  /\.\s*(?:(?:add|put|remove|retain|replace|compute|poll|offer)\w*|set|clear|merge|sort|reverse|shuffle|swap|rotate|fill|copy|push|pop)\s*[(/]/;
