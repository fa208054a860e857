import { parse } from "smol-toml";
import { FileCache } from "#files";

/** By accessor, such as `versions.java`, `google.guava` or `bundles.core`: a version, or each `group:name:version`. */
type Catalog = ReadonlyMap<string, readonly string[]>;

export const catalogs = new FileCache((text): Catalog => {
  const { versions, libraries, bundles } = parse(text);
  const catalog = new Map<string, readonly string[]>();
  const lookUp = (prefix: string, alias: unknown): readonly string[] => catalog.get(prefix + accessorOf(alias)) ?? [];
  const versionOf = (version: unknown): string => {
    const { ref, strictly, require, prefer } = tableOf(version);
    const value = ref === undefined ? (strictly ?? require ?? prefer ?? version) : lookUp("versions.", ref)[0];
    return typeof value === "string" ? value : "";
  };
  for (const [alias, version] of Object.entries(tableOf(versions))) {
    catalog.set(`versions.${accessorOf(alias)}`, [versionOf(version)]);
  }
  for (const [alias, library] of Object.entries(tableOf(libraries))) {
    const { group, name, module, version } = tableOf(library);
    const parts = [typeof module === "string" ? module : [group, name].join(":"), versionOf(version)];
    catalog.set(accessorOf(alias), [typeof library === "string" ? library : parts.join(":")]);
  }
  for (const [alias, members] of Object.entries(tableOf(bundles))) {
    const coordinates = [members].flat().flatMap((member) => lookUp("", member));
    catalog.set(`bundles.${accessorOf(alias)}`, coordinates);
  }
  return catalog;
});

function accessorOf(alias: unknown): string {
  return String(alias).replace(/[-_]/g, ".");
}

function tableOf(value: unknown): Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : {};
}
