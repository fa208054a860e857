/** The rules that `RULE=a,b` names, or else all of them. */
export function selectedRules(plugin) {
  return process.env.RULE?.split(",") ?? Object.keys(plugin.rules);
}
