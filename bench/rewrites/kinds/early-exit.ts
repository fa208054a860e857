import type { Kind } from "../kind.ts";

export const EARLY_EXIT: readonly Kind[] = [
  {
    name: "flag",
    match: "middle",
    script: `
      let found = false;
      for (const item of items) {
        if (item === target) found = true;
      }
      return found;`,
    java: `
      boolean found = false;
      for (int item : items) {
        if (item == target) found = true;
      }
      return found;`,
  },
  {
    name: "flag in forEach",
    match: "middle",
    script: `
      let found = false;
      items.forEach((item) => {
        if (item === target) found = true;
      });
      return found;`,
    java: `
      AtomicBoolean found = new AtomicBoolean(false);
      items.forEach(item -> {
        if (item == target) found.set(true);
      });
      return found.get();`,
  },
  {
    name: "two flags",
    match: "middle",
    script: `
      let found = false;
      let odd = false;
      for (const item of items) {
        if (item === target) found = true;
        if (item % 2 === 1) odd = true;
      }
      return [found, odd];`,
    java: `
      boolean found = false;
      boolean odd = false;
      for (int item : items) {
        if (item == target) found = true;
        if (item % 2 == 1) odd = true;
      }
      return List.of(found, odd);`,
  },
  {
    name: "accumulator",
    match: "middle",
    script: `
      let absent = true;
      for (const item of items) absent &&= item !== target;
      return absent;`,
    java: `
      boolean absent = true;
      for (int item : items) absent &= item != target;
      return absent;`,
  },
  {
    name: "boolean fold",
    match: "middle",
    script: `return items.reduce((found, item) => found || item === target, false);`,
    java: `return items.stream().map(item -> item == target).reduce(false, (a, b) -> a || b);`,
  },
  {
    name: "guarded first match",
    match: "middle",
    script: `
      let first: number | undefined;
      for (const item of items) {
        if (first === undefined && item === target) first = item;
      }
      return first;`,
    java: `
      Integer first = null;
      for (Integer item : items) {
        if (first == null && item == target) first = item;
      }
      return first;`,
  },
  {
    name: "bounded count",
    match: "middle",
    script: `
      let count = 0;
      for (const item of items) {
        if (item === target) count++;
      }
      return count > 0;`,
    java: `
      int count = 0;
      for (int item : items) {
        if (item == target) count++;
      }
      return count > 0;`,
  },
];
